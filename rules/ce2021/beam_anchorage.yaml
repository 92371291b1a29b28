# Anchorage and laps of the tension bars, checked only where the schedule states them.
kind: beam

fields:
  anchorage_length:
    title: {es: Longitud de anclaje, en: Anchorage length}
    symbol: l_b
    unit: cm
    aliases: [anclaje, lb, lbd, anchorage]
    min: 0
    plausible: [3 cm, 600 cm]
  anchorage_type:
    type: choice
    title: {es: Tipo de anclaje, en: Anchorage type}
    default: straight
    choices:
      straight: {es: prolongación recta, en: straight, aliases: [recta, recto]}
      hook: {es: patilla o gancho, en: bend or hook, aliases: [patilla, gancho, hooked, bend]}
  lap_length:
    title: {es: Longitud de solape, en: Lap length}
    symbol: l_s
    unit: cm
    aliases: [solape, solapo, empalme, lap]
    min: 0
    plausible: [5 cm, 800 cm]
  lap_share:
    title: {es: Barras solapadas en una sección, en: Bars lapped at one section}
    symbol: ρ_1
    unit: "%"
    aliases: [porcentaje solapado]
    default: 100 %
    above: 0
    max: 100 %

quantities:
  anchored_bar:
    symbol: φ
    title: {es: Barra que se ancla, en: Bar that is anchored}
    formula: bottom_bars.diameter if free_end else tension_diameter
    unit: mm
  poor_bond:
    title: {es: La adherencia es deficiente, en: The bond is poor}
    formula: not sagging and not free_end and outer_depth > 250 mm
  bond_strength:
    symbol: f_bd
    title: {es: Tensión última de adherencia, en: Ultimate bond stress}
    clause: A19 (8.2)
    # 2.03 MPa is f_ctd of a 60 MPa concrete, beyond which bond does not rise.
    formula: 2.25 * (0.7 if poor_bond else 1) * min((132 mm - anchored_bar) / (100 mm), 1) * min(fctd, 2.03 MPa)
    unit: MPa
  anchored_stress:
    symbol: σ_sd
    title: {es: Tensión que se ancla, en: Stress that is anchored}
    formula: min(max(end_force, shifted_tension) / bottom_bars.area, fyd) if free_end else fyd
    unit: MPa
  yield_length:
    symbol: l_b,rqd
    title: {es: Longitud básica para el límite elástico, en: Basic length for the yield strength}
    clause: A19 (8.3)
    formula: anchored_bar / 4 * fyd / bond_strength
    unit: cm
  bond_cover:
    symbol: c_d
    title: {es: Recubrimiento o media luz entre barras, en: Cover or half the gap between bars}
    formula: min(bar_cover, (bottom_gap if free_end else tension_gap) / 2)
    unit: cm
  straight_factor:
    symbol: α_2
    title: {es: Efecto del recubrimiento en una barra recta, en: Effect of the cover on a straight bar}
    clause: Tabla A19.8.2
    formula: min(max(1 - 0.15 * (bond_cover - anchored_bar) / anchored_bar, 0.7), 1)
  shape_factor:
    symbol: α_1 α_2
    title: {es: Efecto de la forma y el recubrimiento, en: Effect of shape and cover}
    clause: Tabla A19.8.2
    formula: straight_factor if anchorage_type == "straight" else 0.7 if bond_cover > 3 * anchored_bar else 1
  anchorage_needed:
    symbol: l_bd
    title: {es: Longitud neta de anclaje, en: Design anchorage length}
    clause: A19 (8.4), (8.6)
    formula: max(shape_factor * yield_length * anchored_stress / fyd, 10 * anchored_bar, 100 mm)
    unit: cm
  lap_factor:
    symbol: α_6
    title: {es: Efecto de las barras solapadas a la vez, en: Effect of the bars lapped together}
    clause: A19 8.7.3
    formula: min(max(sqrt(lap_share / (25 %)), 1), 1.5)
  lap_needed:
    symbol: l_0
    title: {es: Longitud de solape necesaria, en: Lap length needed}
    clause: A19 (8.10), (8.11)
    formula: max(straight_factor * lap_factor * yield_length, 15 * anchored_bar, 200 mm)
    unit: cm

checks:
  beam.anchorage:
    clause: A19 8.4.4, 9.2.1.4(3)
    title: {es: Longitud de anclaje, en: Anchorage length}
    evidence: unverified
    when: given(anchorage_length) and anchored_bar > 0
    not_applicable: {es: no se indica una longitud de anclaje, en: no anchorage length is stated}
    require: anchorage_length >= anchorage_needed
    unit: cm
    examples:
      - {like: ce_beam, given: {anchorage_length: 80 cm}, expect: {verdict: PASS, utilisation: 0.8728}}
      - {like: ce_beam, given: {anchorage_length: 40 cm}, expect: {verdict: FAIL, utilisation: 1.746}}
      - {like: ce_beam, given: {anchorage_length: 80 cm, moment: -30 kN·m},
         expect: {verdict: PASS, utilisation: 0.6054}}
      - {like: ce_beam, given: {anchorage_length: 80 cm, moment: -10 kN·m, depth: 25 cm},
         expect: {verdict: PASS, utilisation: 0.4238}}
      - {like: ce_beam, given: {anchorage_length: 80 cm, moment: -10 kN·m, depth: 27 cm},
         expect: {verdict: PASS, utilisation: 0.6054}}
      - {like: ce_beam, given: {anchorage_length: 150 cm, bottom_bars: 2Ø40},
         expect: {verdict: FAIL, utilisation: 1.17}}
      - {like: ce_beam, given: {anchorage_length: 80 cm, concrete: 80 MPa},
         expect: {verdict: PASS, utilisation: 0.5141}}
      - {like: ce_beam, given: {anchorage_length: 80 cm, anchorage_type: hook},
         expect: {verdict: FAIL, utilisation: 1.009}}
      - {like: ce_beam, given: {anchorage_length: 40 cm, anchorage_type: hook, bottom_bars: 2Ø12},
         expect: {verdict: PASS, utilisation: 0.8475}}
      - {like: ce_beam, given: {anchorage_length: 60 cm, anchorage_type: hook, bottom_bars: 2Ø14},
         expect: {verdict: PASS, utilisation: 0.9417}}
      - {like: ce_beam, given: {anchorage_length: 80 cm, bottom_bars: 6Ø20},
         expect: {verdict: FAIL, utilisation: 1.009}}
      - {like: ce_beam, given: {anchorage_length: 40 cm, bottom_bars: 2Ø10},
         expect: {verdict: PASS, utilisation: 0.7063}}
      - {like: ce_beam, given: {anchorage_length: 25 cm, position: end_support, moment: 0 kN·m},
         expect: {verdict: PASS, utilisation: 0.8}}
      - {like: ce_beam, given: {anchorage_length: 25 cm, position: end_support, moment: 0 kN·m, shear: 10 kN,
                 bottom_bars: 2Ø8}, expect: {verdict: PASS, utilisation: 0.4}}
      - {like: ce_beam, given: {anchorage_length: 50 cm, position: end_support, moment: 0 kN·m, bottom_bars: 2Ø12,
                 cot_theta: 2}, expect: {verdict: PASS, utilisation: 0.678}}
      - {like: ce_beam, given: {anchorage_length: 50 cm, position: end_support, moment: 50 kN·m},
         expect: {verdict: PASS, utilisation: 0.6063}}
      - {like: ce_beam, given: {anchorage_length: 50 cm, position: end_support, moment: -5 kN·m,
                 peak_moment: 120 kN·m, bottom_bars: 5Ø12, shear: 250 kN}, expect: {verdict: PASS, utilisation: 0.483}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.lap:
    clause: A19 8.7.3
    title: {es: Longitud de solape, en: Lap length}
    evidence: unverified
    when: given(lap_length) and anchored_bar > 0
    not_applicable: {es: no se indica un solape, en: no lap is stated}
    require: lap_length >= lap_needed
    unit: cm
    examples:
      - {like: ce_beam, given: {lap_length: 120 cm}, expect: {verdict: PASS, utilisation: 0.8728}}
      - {like: ce_beam, given: {lap_length: 80 cm}, expect: {verdict: FAIL, utilisation: 1.309}}
      - {like: ce_beam, given: {lap_length: 80 cm, lap_share: 20 %}, expect: {verdict: PASS, utilisation: 0.8728}}
      - {like: ce_beam, given: {lap_length: 120 cm, lap_share: 50 %}, expect: {verdict: PASS, utilisation: 0.8229}}
      - {like: ce_beam, given: {lap_length: 40 cm, lap_share: 20 %, concrete: 60 MPa, bottom_bars: 2Ø16, cover: 5 cm,
                 steel: B400S}, expect: {verdict: PASS, utilisation: 0.6}}
      - {like: ce_beam, given: {lap_length: 40 cm, lap_share: 20 %, concrete: 50 MPa, bottom_bars: 2Ø8},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {like: ce_beam, expect: {verdict: N/A}}
      - {like: ce_beam, given: {lap_length: 120 cm, lap_share: 56 %}, expect: {verdict: PASS, utilisation: 0.8708}}
