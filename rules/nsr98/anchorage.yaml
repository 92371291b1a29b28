# Development and laps. Whoever includes this defines `anchored_bar` (its diameter), `anchored_cover` (clear, to that
# bar), `anchored_gap` (clear, between bars) and `anchored_top_bar` (over 300 mm of concrete is cast below it), and may
# replace `anchored_in_stirrups`.
group: anchorage
include: [materials]

fields:
  anchorage_length:
    title: {es: Longitud de anclaje, en: Anchorage length}
    symbol: l_anc
    unit: cm
    aliases: [anclaje, longitud de desarrollo, ld, development length, embedment]
    min: 0
    plausible: [3 cm, 600 cm]
  anchorage_type:
    type: choice
    title: {es: Tipo de anclaje, en: Anchorage type}
    default: straight
    choices:
      straight: {es: recto, en: straight, aliases: [recta, barra recta]}
      hook: {es: gancho estándar, en: standard hook, aliases: [gancho, con gancho, hooked]}
      covered_hook: {es: gancho con recubrimiento amplio, en: hook with ample cover, aliases: [gancho recubierto]}
      compression: {es: a compresión, en: in compression, aliases: [compresión]}
  lap_length:
    title: {es: Longitud de traslapo, en: Lap length}
    symbol: l_tr
    unit: cm
    aliases: [traslapo, traslape, empalme, longitud de empalme, lap, splice length]
    min: 0
    plausible: [5 cm, 800 cm]
  lap_type:
    type: choice
    title: {es: Clase de traslapo, en: Lap class}
    aliases: [tipo de traslapo, clase de empalme]
    default: B
    choices:
      A: {es: clase A, en: class A}
      B: {es: clase B, en: class B}
      compression: {es: a compresión, en: in compression, aliases: [compresión]}

quantities:
  anchored_in_stirrups:
    title: {es: Hay estribos mínimos a lo largo de la barra, en: The least stirrups run along the bar}
    formula: "false"
  bond_ratio:
    symbol: f_y/√f'c
    title: {es: Fluencia sobre raíz de la resistencia, en: Yield strength over the root of the concrete's}
    formula: fy / root_fc
    assumes:
      es: las barras son corrugadas, sin epóxico y no van en paquetes; se desarrolla toda su fluencia
      en: the bars are deformed, uncoated and not bundled; their whole yield strength is developed
    scope:
      - require: steel > 240 MPa
        else:
          es: el anclaje de barras lisas no se verifica
          en: the anchorage of plain bars is not checked
  small_bar:
    title: {es: La barra es N° 6 o menor, en: The bar is No. 6 or smaller}
    formula: anchored_bar <= 19.1 mm
  well_spaced:
    title: {es: La separación y el recubrimiento son amplios, en: Spacing and cover are ample}
    clause: C.12.2.2
    formula: >
      anchored_cover >= anchored_bar
      and (anchored_gap >= 2 * anchored_bar or (anchored_gap >= anchored_bar and anchored_in_stirrups))
  simplified_bond:
    symbol: k_1
    title: {es: Coeficiente del método simplificado, en: Coefficient of the simplified method}
    clause: C.12.2.2
    formula: (12 / 25 if small_bar else 3 / 5) if well_spaced else (18 / 25 if small_bar else 9 / 10)
  confinement:
    symbol: c/d_b
    title: {es: "Confinamiento, sin contar los estribos", en: "Confinement, without counting the stirrups"}
    clause: C.12.2.3
    formula: min(0.5 + max(min(anchored_cover, anchored_gap / 2), 0) / anchored_bar, 2.5)
  general_bond:
    symbol: k_2
    title: {es: Coeficiente del método general, en: Coefficient of the general method}
    clause: C.12.2.3
    formula: 0.9 * (0.8 if small_bar else 1) / confinement
  bond_length:
    symbol: l_d0
    title: {es: Longitud de desarrollo antes del mínimo, en: Development length before its minimum}
    clause: C.12.2.2 a C.12.2.4
    formula: min(simplified_bond, general_bond) * (1.3 if anchored_top_bar else 1) * bond_ratio * anchored_bar
    unit: cm
  development_length:
    symbol: l_d
    title: {es: Longitud de desarrollo a tracción, en: Development length in tension}
    clause: C.12.2.1
    formula: max(bond_length, 300 mm)
    unit: cm
  basic_hook_length:
    symbol: l_hb
    title: {es: Longitud básica con gancho, en: Basic length with a hook}
    clause: C.12.5.2
    formula: 100 / 420 * bond_ratio * anchored_bar
    unit: cm
  hook_length:
    symbol: l_dh
    title: {es: Longitud de desarrollo con gancho, en: Development length with a hook}
    clause: C.12.5.1, C.12.5.3
    formula: >
      max(basic_hook_length * (0.7 if anchorage_type == "covered_hook" and anchored_bar <= 35.8 mm else 1),
      8 * anchored_bar, 150 mm)
    unit: cm
  compression_length:
    symbol: l_dc
    title: {es: Longitud de desarrollo a compresión, en: Development length in compression}
    clause: C.12.3
    formula: max(bond_ratio * anchored_bar / 4, 0.04 * fy / (1 MPa) * anchored_bar, 200 mm)
    unit: cm
  full_anchorage:
    symbol: l_req
    title: {es: Longitud que desarrolla la fluencia, en: Length that develops the yield strength}
    formula: >
      development_length if anchorage_type == "straight"
      else compression_length if anchorage_type == "compression" else hook_length
    unit: cm
  anchorage_needed:
    symbol: l_req
    title: {es: Anclaje requerido, en: Anchorage needed}
    formula: full_anchorage
    unit: cm

  tension_lap:
    symbol: l_st
    title: {es: Traslapo a tracción, en: Lap in tension}
    clause: C.12.15.1
    formula: (1 if lap_type == "A" else 1.3) * development_length
    unit: cm
  compression_lap_ratio:
    symbol: l_sc/d_b
    title: {es: Traslapo a compresión en diámetros, en: Compression lap in diameters}
    clause: C.12.16.1
    formula: 0.07 * fy / (1 MPa) if fy <= 420 MPa else 0.13 * fy / (1 MPa) - 24
  compression_lap:
    symbol: l_sc
    title: {es: Traslapo a compresión, en: Lap in compression}
    clause: C.12.16.1
    formula: max(compression_lap_ratio * anchored_bar, 300 mm) * (4 / 3 if concrete < 20 MPa else 1)
    unit: cm
  lap_needed:
    symbol: l_s
    title: {es: Traslapo requerido, en: Lap needed}
    formula: compression_lap if lap_type == "compression" else tension_lap
    unit: cm

checks:
  anchorage:
    clause: C.12.2, C.12.3, C.12.5
    title: {es: Longitud de anclaje, en: Anchorage length}
    evidence: unverified
    source: the subjects and least lengths are in Decreto 33 de 1998; its public text lacks the equations
    when: given(anchorage_length) and anchored_bar > 0
    not_applicable: {es: no se indica una longitud de anclaje, en: no anchorage length is stated}
    require: anchorage_length >= anchorage_needed
    unit: cm
    examples:
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm}, expect: {verdict: PASS, utilisation: 0.6549}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm}, expect: {verdict: FAIL, utilisation: 1.146}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, moment: -40 kN·m},
         expect: {verdict: PASS, utilisation: 0.675}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, moment: -20 kN·m, depth: 36 cm},
         expect: {verdict: PASS, utilisation: 0.5192}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, moment: -20 kN·m, depth: 38 cm},
         expect: {verdict: PASS, utilisation: 0.675}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#7},
         expect: {verdict: FAIL, utilisation: 1.068}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5#6},
         expect: {verdict: PASS, utilisation: 0.735}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5#6, stirrups: "#2 c/30"},
         expect: {verdict: PASS, utilisation: 0.8956}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 3#8, cover: 1 cm},
         expect: {verdict: FAIL, utilisation: 1.446}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 3#6, cover: 0.5 cm},
         expect: {verdict: PASS, utilisation: 0.8756}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#8, width: 28 cm},
         expect: {verdict: FAIL, utilisation: 1.222}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5Ø20},
         expect: {verdict: PASS, utilisation: 0.9621}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4Ø21},
         expect: {verdict: FAIL, utilisation: 1.01}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.303}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 2#5, cover: 5 cm},
         expect: {verdict: PASS, utilisation: 0.3671}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#6, width: 29.5 cm,
                 stirrups: "#2 c/30"}, expect: {verdict: PASS, utilisation: 0.6901}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#6, width: 27.5 cm,
                 stirrups: "#2 c/30"}, expect: {verdict: PASS, utilisation: 0.7747}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5#6, width: 29.5 cm},
         expect: {verdict: PASS, utilisation: 0.735}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: hook},
         expect: {verdict: PASS, utilisation: 0.9024}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 30 cm, anchorage_type: covered_hook},
         expect: {verdict: PASS, utilisation: 0.8422}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 60 cm, anchorage_type: covered_hook, bottom_bars: 2#11},
         expect: {verdict: PASS, utilisation: 0.7893}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 60 cm, anchorage_type: covered_hook, bottom_bars: 2Ø38},
         expect: {verdict: FAIL, utilisation: 1.197}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 30 cm, anchorage_type: covered_hook, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 30 cm, anchorage_type: covered_hook, concrete: 70 MPa,
                 steel: 280 MPa, bottom_bars: 2#8}, expect: {verdict: PASS, utilisation: 0.6773}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: compression},
         expect: {verdict: PASS, utilisation: 0.9475}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: compression, concrete: 49 MPa},
         expect: {verdict: PASS, utilisation: 0.8022}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: compression, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 20 cm, position: end_support, moment: 0 kN·m},
         expect: {verdict: PASS, utilisation: 0.75}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 20 cm, position: end_support, moment: 0 kN·m,
                 seismic: DMI}, expect: {verdict: FAIL, utilisation: 2.292}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, steel: 240 MPa}, expect: {verdict: INCOMPLETE}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, steel: 260 MPa},
         expect: {verdict: PASS, utilisation: 0.4286}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 120 cm, bottom_bars: 7#6},
         expect: {verdict: PASS, utilisation: 0.9096}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 150 cm, bottom_bars: 5#8},
         expect: {verdict: FAIL, utilisation: 1.21}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 150 cm, bottom_bars: 4#7, width: 32.6 cm,
                 stirrups: "#2 c/30"}, expect: {verdict: PASS, utilisation: 0.6674}}
  lap:
    clause: C.12.15.1, C.12.16.1
    title: {es: Longitud de traslapo, en: Lap length}
    evidence: unverified
    source: the lap factors are in Decreto 33 de 1998; its public text lacks the equations of l_d
    when: given(lap_length) and anchored_bar > 0
    not_applicable: {es: no se indica un traslapo, en: no lap is stated}
    require: lap_length >= lap_needed
    unit: cm
    examples:
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm}, expect: {verdict: PASS, utilisation: 0.6622}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 55 cm, lap_type: A},
         expect: {verdict: PASS, utilisation: 0.8336}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 40 cm}, expect: {verdict: FAIL, utilisation: 1.49}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 50 cm, bottom_bars: 2#3, cover: 5 cm, concrete: 42 MPa},
         expect: {verdict: PASS, utilisation: 0.78}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 60 cm, lap_type: compression},
         expect: {verdict: PASS, utilisation: 0.9359}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm, lap_type: compression, steel: 450 MPa},
         expect: {verdict: PASS, utilisation: 0.7322}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 60 cm, lap_type: compression, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm, lap_type: compression, concrete: 19 MPa},
         expect: {verdict: PASS, utilisation: 0.8319}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm, lap_type: compression, concrete: 21 MPa},
         expect: {verdict: PASS, utilisation: 0.6239}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
  lap_bar:
    clause: C.12.14.2.1
    title: {es: Mayor barra que puede traslaparse, en: Largest bar that may be lapped}
    evidence: code
    source: Decreto 33 de 1998
    when: given(lap_length)
    not_applicable: {es: no se indica un traslapo, en: no lap is stated}
    require: anchored_bar <= 35.8 mm
    unit: mm
    examples:
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm}, expect: {verdict: PASS, utilisation: 0.5335}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 200 cm, bottom_bars: 2#14},
         expect: {verdict: FAIL, utilisation: 1.201}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
