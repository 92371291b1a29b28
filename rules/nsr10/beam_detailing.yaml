kind: beam

remove: [beam.bar_distribution, beam.skin_steel, crack_axis, equivalent_bars, crack_parameter, skin_needed, skin_placed]

quantities:
  indoor_cover:
    formula: 40 mm
  soil_cover:
    formula: 75 mm
  service_stress:
    formula: 2 / 3 * fy
  crack_spacing:
    symbol: s_máx
    title: {es: Separación máxima por fisuración, en: Greatest spacing for cracking}
    clause: Ec. C.10-4
    formula: max(min(380 mm * 280 MPa / service_stress - 2.5 * bar_cover, 300 mm * 280 MPa / service_stress), 0)
    unit: cm
  needs_skin:
    formula: outer_depth > 900 mm

checks:
  beam.cover:
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {cover: 3 cm}, expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: nsr_beam, given: {cover: 3 cm, stirrups: "#4 c/15"}, expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: nsr_beam, given: {exposure: exterior}, expect: {verdict: FAIL, utilisation: 1.012}}
      - {like: nsr_beam, given: {exposure: humid, bottom_bars: 3#5}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {exposure: exterior, bottom_bars: 3Ø16}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {exposure: exterior, bottom_bars: 3Ø17}, expect: {verdict: FAIL, utilisation: 1.012}}
      - {like: nsr_beam, given: {exposure: soil, cover: 7.5 cm}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {exposure: aggressive, cover: 6 cm}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {exposure: aggressive, cover: 3 cm}, expect: {verdict: FAIL, utilisation: 1.35}}
      - {like: nsr_beam, given: {exposure: exterior, stirrups: Ø17 c/15, bottom_bars: 3#5},
         expect: {verdict: FAIL, utilisation: 1.25}}
  beam.bar_spacing:
    clause: C.7.6.1, C.3.3.2
    evidence: code
    source: NSR-10
  beam.cracking:
    clause: C.10.6.4
    evidence: code
    source: NSR-10
    when: in_flexural_tension
    not_applicable: {es: no hay barras a tracción por flexión, en: there are no bars in tension from bending}
    require: (tension_gap + tension_diameter if bars_in_row > 1 else outer_width) <= crack_spacing
    or_else:
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.3549}}
      - {like: nsr_beam, given: {width: 45 cm, bottom_bars: 2#8}, expect: {verdict: FAIL, utilisation: 1.271}}
      - {like: nsr_beam, given: {cover: 2 cm}, expect: {verdict: PASS, utilisation: 0.3698}}
      - {like: nsr_beam, given: {bottom_bars: 1#8, width: 25 cm}, expect: {verdict: PASS, utilisation: 0.9756}}
      - {like: nsr_beam, given: {steel: 500 MPa, moment: -40 kN·m}, expect: {verdict: PASS, utilisation: 0.947}}
      - {like: nsr_beam, given: {moment: 0 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {cover: 12 cm, width: 50 cm, steel: 550 MPa}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {bottom_bars: 2#6, width: 25 cm}, expect: {verdict: PASS, utilisation: 0.5147}}
  beam.skin_spacing:
    evidence: code
    source: NSR-10
    require: side_spacing <= crack_spacing
    examples:
      - {like: nsr_beam, given: {depth: 92 cm, side_bars: 10#3}, expect: {verdict: PASS, utilisation: 0.5216}}
      - {like: nsr_beam, given: {depth: 120 cm, side_bars: 2#3}, expect: {verdict: FAIL, utilisation: 2.111}}
      - {like: nsr_beam, given: {depth: 200 cm, side_bars: 12#4}, expect: {verdict: FAIL, utilisation: 1.049}}
      - {like: nsr_beam, given: {depth: 90 cm}, expect: {verdict: N/A}}
