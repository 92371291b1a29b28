# Anchorage and lap lengths, checked only where the schedule states them.
#
# A kind that includes this group gives `anchored_diameter` its formula, and changes the three quantities after it
# where they do not suit it.
group: anchorage
include: [materials]

fields:
  anchorage_length:
    title: {es: Longitud de anclaje, en: Anchorage length}
    symbol: l_a
    unit: cm
    aliases: [anclaje, anchorage, longitud de desarrollo, development length]
    min: 0
    plausible: [3 cm, 600 cm]
  anchorage_type:
    type: choice
    title: {es: Tipo de anclaje, en: Anchorage type}
    default: straight
    choices:
      straight: {es: recto, en: straight, aliases: [recta, prolongación recta]}
      hook: {es: con gancho, en: hooked, aliases: [gancho, patilla, escuadra]}
  lap_length:
    title: {es: Longitud de empalme, en: Lap length}
    symbol: l_e
    unit: cm
    aliases: [empalme, traslapo, traslape, solape, lap, splice length]
    min: 0
    plausible: [5 cm, 800 cm]
  lap_share:
    title: {es: Barras empalmadas en una sección, en: Bars lapped at one section}
    unit: "%"
    aliases: [porcentaje empalmado]
    default: 100 %
    above: 0
    max: 100 %
  bond:
    type: choice
    title: {es: Zona de adherencia, en: Bond position}
    aliases: [adherencia]
    default: '"poor" if poor_bond else "good"'
    default_text:
      es: zona II para las barras superiores de piezas de más de 25 cm; zona I para las demás
      en: position II for the top bars of members over 25 cm deep; position I for the rest
    choices:
      good: {es: zona I, en: position I, aliases: [I, buena]}
      poor: {es: zona II, en: position II, aliases: [II, mala, deficiente]}

tables:
  bond_stresses:
    title: {es: Tensión admisible de adherencia en zona I (18.4), en: Allowable bond stress in position I (18.4)}
    source: DIN 1045 (1978), from memory
    columns: {concrete: MPa, ribbed: MPa, plain: MPa}
    rows:
      - [13, 1.4, 0.6]
      - [17, 1.6, 0.65]
      - [21, 1.8, 0.7]
      - [30, 2.2, 0.8]
      - [38, 2.6, 0.9]
      - [47, 3.0, 1.0]
  lap_factors:
    title: {es: Coeficiente de empalme (18.6.3.2), en: Lap factor (18.6.3.2)}
    source: DIN 1045 (1978), from memory
    columns: {lap_share: "%", below_16: 1, from_16: 1}
    rows: [[20, 1.2, 1.4], [50, 1.4, 1.8], [100, 1.6, 2.2]]

quantities:
  anchored_diameter:
    symbol: d_s
    title: {es: Diámetro de la barra anclada, en: Diameter of the anchored bar}
    unit: mm
  anchored_use:
    symbol: A_s,nec/A_s
    title: {es: Armadura necesaria sobre armadura colocada, en: Steel needed over steel placed}
    formula: 1
  anchored_in_tension:
    title: {es: La barra está traccionada, en: The bar is in tension}
    formula: "true"
  poor_bond:
    title: {es: La barra queda en la parte alta del hormigonado, en: The bar lies high in the pour}
    formula: "false"

  bond_stress:
    symbol: τ_1
    title: {es: Tensión admisible de adherencia, en: Allowable bond stress}
    clause: "18.4"
    formula: >
      (lookup(bond_stresses.ribbed, tabulated_class) if ribbed else lookup(bond_stresses.plain, tabulated_class))
      * class_factor * (1 if bond == "good" else 0.5)
    unit: MPa
  basic_anchorage:
    symbol: l_0
    title: {es: Longitud básica de anclaje, en: Basic anchorage length}
    clause: 18.5.2.1
    formula: steel * anchored_diameter / (7 * bond_stress)
    unit: cm
  hook_counts:
    title: {es: El gancho cuenta, en: The hook counts}
    formula: anchorage_type == "hook" and anchored_in_tension
    scope:
      - require: ribbed or hook_counts or not anchored_in_tension
        else:
          es: las barras lisas traccionadas se anclan con gancho; indique el tipo de anclaje
          en: plain bars in tension are anchored by hooks; state the anchorage type
  hook_mandrel:
    symbol: d_br
    title: {es: Diámetro del mandril del gancho, en: Mandrel diameter of the hook}
    clause: "18.3"
    formula: (4 if anchored_diameter < 20 mm else 7) * anchored_diameter
    unit: mm
  needed_anchorage:
    symbol: l_1
    title: {es: Longitud de anclaje necesaria, en: Anchorage length needed}
    clause: 18.5.2.2
    formula: >
      max(0.7 * basic_anchorage * anchored_use, hook_mandrel / 2 + anchored_diameter) if hook_counts
      else max(basic_anchorage * anchored_use, 10 * anchored_diameter)
    unit: cm
  good_bond_lap_factor:
    symbol: α_eI
    title: {es: Coeficiente de empalme en zona I, en: Lap factor in position I}
    clause: 18.6.3.2
    formula: >
      step(lap_factors.below_16, lap_share) if anchored_diameter < 16 mm else step(lap_factors.from_16, lap_share)
  lap_factor:
    symbol: α_e
    title: {es: Coeficiente de empalme, en: Lap factor}
    clause: 18.6.3.2
    formula: good_bond_lap_factor if bond == "good" else max(0.75 * good_bond_lap_factor, 1)
  needed_lap:
    symbol: l_e
    title: {es: Longitud de empalme necesaria, en: Lap length needed}
    clause: 18.6.3
    formula: >
      max(lap_factor * needed_anchorage, 20 cm, 1.5 * hook_mandrel if hook_counts else 15 * anchored_diameter)
      if anchored_in_tension else basic_anchorage
    unit: cm

checks:
  anchorage:
    clause: 18.5.2
    title: {es: Longitud de anclaje, en: Anchorage length}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: given(anchorage_length)
    not_applicable: {es: la planilla no indica el anclaje, en: the schedule states no anchorage}
    require: anchorage_length >= needed_anchorage
    unit: cm
    examples:
      - {kind: beam, like: anchored, expect: {verdict: PASS, utilisation: 0.8902}}
      - {kind: beam, like: anchored, given: {anchorage_type: hook}, expect: {verdict: PASS, utilisation: 0.6231}}
      - {kind: beam, like: anchored, given: {moment: -10 kN·m}, expect: {verdict: FAIL, utilisation: 1.474}}
      - {kind: beam, like: anchored, given: {moment: -10 kN·m, depth: 25 cm},
         expect: {verdict: PASS, utilisation: 0.7407}}
      - {kind: beam, like: anchored, given: {moment: -10 kN·m, depth: 25.3 cm},
         expect: {verdict: FAIL, utilisation: 1.481}}
      - {kind: beam, like: anchored, given: {shear: 0 kN, moment: 1 kN·m}, expect: {verdict: PASS, utilisation: 0.3556}}
      - {kind: beam, like: anchored, given: {shear: 10 kN, moment: 10 kN·m, torsion: 4 kN·m},
         expect: {verdict: PASS, utilisation: 0.421}}
      - {kind: beam, like: anchored, given: {bottom_bars: 0}, expect: {anchored_use: 1}}
      - {kind: beam, like: idle, expect: {verdict: PASS, utilisation: 0.6}}
      - {kind: beam, like: idle, given: {bottom_bars: 2Ø20}, expect: {verdict: FAIL, utilisation: 1.125}}
      - {kind: beam, like: anchored, given: {steel: AL 220}, expect: {verdict: INCOMPLETE}}
      - {kind: beam, like: plain, expect: {verdict: N/A}}
  lap:
    clause: 18.6.3
    title: {es: Longitud de empalme, en: Lap length}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: given(lap_length)
    not_applicable: {es: la planilla no indica empalmes, en: the schedule states no laps}
    require: lap_length >= needed_lap
    unit: cm
    examples:
      - {kind: beam, like: anchored, expect: {verdict: FAIL, utilisation: 1.102}}
      - {kind: beam, like: anchored, given: {lap_share: 50 %}, expect: {verdict: PASS, utilisation: 0.9013}}
      - {kind: beam, like: anchored, given: {lap_share: 20 %}, expect: {verdict: PASS, utilisation: 0.701}}
      - {kind: beam, like: anchored, given: {bottom_bars: 3Ø12, lap_share: 50.5 %},
         expect: {verdict: PASS, utilisation: 0.8}}
      - {kind: beam, like: anchored, given: {bottom_bars: 3Ø12, lap_share: 20.2 %},
         expect: {verdict: PASS, utilisation: 0.7}}
      - {kind: beam, like: anchored, given: {bottom_bars: 3Ø12, lap_share: 20 %},
         expect: {verdict: PASS, utilisation: 0.6}}
      - {kind: beam, like: anchored, given: {bond: poor}, expect: {verdict: FAIL, utilisation: 1.652}}
      - {kind: beam, like: anchored, given: {bottom_bars: 3Ø12, lap_share: 20 %, bond: poor},
         expect: {verdict: PASS, utilisation: 1}}
      - {kind: beam, like: idle, expect: {verdict: PASS, utilisation: 0.8}}
      - {kind: beam, like: idle, given: {bottom_bars: 2Ø25}, expect: {verdict: FAIL, utilisation: 1.05}}
      - {kind: beam, like: idle, given: {anchorage_type: straight, lap_share: 20 %},
         expect: {verdict: PASS, utilisation: 0.96}}
      - {kind: beam, like: plain, expect: {verdict: N/A}}

examples:
  ribbed_h11: {kind: beam, given: {concrete: H-11, steel: ADN 420, bond: good}, expect: {bond_stress: 1.05 MPa}}
  plain_h11: {kind: beam, given: {concrete: H-11, steel: AL 220, bond: good}, expect: {bond_stress: 0.45 MPa}}
  ribbed_h13: {kind: beam, given: {concrete: H-13, steel: ADN 420, bond: good}, expect: {bond_stress: 1.4 MPa}}
  plain_h13: {kind: beam, given: {concrete: H-13, steel: AL 220, bond: good}, expect: {bond_stress: 0.6 MPa}}
  ribbed_h17: {kind: beam, given: {concrete: H-17, steel: ADN 420, bond: good}, expect: {bond_stress: 1.6 MPa}}
  plain_h17: {kind: beam, given: {concrete: H-17, steel: AL 220, bond: good}, expect: {bond_stress: 0.65 MPa}}
  ribbed_h21: {kind: beam, given: {concrete: H-21, steel: ADN 420, bond: good}, expect: {bond_stress: 1.8 MPa}}
  plain_h21: {kind: beam, given: {concrete: H-21, steel: AL 220, bond: good}, expect: {bond_stress: 0.7 MPa}}
  ribbed_h30: {kind: beam, given: {concrete: H-30, steel: ADN 420, bond: good}, expect: {bond_stress: 2.2 MPa}}
  plain_h30: {kind: beam, given: {concrete: H-30, steel: AL 220, bond: good}, expect: {bond_stress: 0.8 MPa}}
  ribbed_h38: {kind: beam, given: {concrete: H-38, steel: ADN 420, bond: good}, expect: {bond_stress: 2.6 MPa}}
  plain_h38: {kind: beam, given: {concrete: H-38, steel: AL 220, bond: good}, expect: {bond_stress: 0.9 MPa}}
  ribbed_h47: {kind: beam, given: {concrete: H-47, steel: ADN 420, bond: good}, expect: {bond_stress: 3.0 MPa}}
  plain_h47: {kind: beam, given: {concrete: H-47, steel: AL 220, bond: good}, expect: {bond_stress: 1.0 MPa}}
