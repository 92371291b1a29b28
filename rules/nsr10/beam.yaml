kind: beam

not_checked:
  - es: La exención de estribos mínimos de las viguetas (C.11.4.6.1(c)) no se aplica
    en: The exemption of joists from the least stirrups (C.11.4.6.1(c)) is not taken

quantities:
  effective_flange:
    clause: C.8.12
  deep_in_bending:
    formula: given(span) and supported_span <= 4 * outer_depth
  design_steel_stress:
    clause: C.9.3.2.1
  flange_in_tension:
    formula: flanged and not flange_compressed and support in ("simple", "cantilever")
  flange_least_steel:
    formula: least_ratio * min(2 * web_width, flange_width) * tension_depth

checks:
  beam.flexure:
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {moment: 140 kN·m}, expect: {verdict: FAIL, utilisation: 1.045}}
      - {like: nsr_beam, given: {moment: -40 kN·m, top_bars: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {moment: -60 kN·m, steel: Grado 40}, expect: {verdict: FAIL, utilisation: 1.272}}
      - {like: nsr_beam, given: {axial: 400 kN}, expect: {verdict: PASS, utilisation: 0.4846}}
      - {like: nsr_beam, given: {axial: 200 kN, bottom_bars: 4#9 ++ 2#9, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.9329}}
      - {like: nsr_beam, given: {axial: -150 kN, moment: 60 kN·m}, expect: {verdict: PASS, utilisation: 0.5774}}
      - {like: nsr_beam, given: {axial: -600 kN, moment: 10 kN·m}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {axial: 430 kN}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {axial: 20 kN, bottom_bars: 5#10 ++ 5#10, top_bars: 0, concrete: 21 MPa},
         expect: {verdict: PASS, utilisation: 0.4062}}
      - {like: nsr_beam, given: {steel: 600 MPa, concrete: 42 MPa, bottom_bars: 4#9 ++ 4#9, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.68}}
      - {like: nsr_beam, given: {concrete: 70 MPa, bottom_bars: 4#11 ++ 4#11, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.464}}
      - {like: nsr_beam, given: {bottom_bars: 4#9 ++ 2#9, steel: Grado 60, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.8407}}
      - {like: nsr_tee, expect: {verdict: PASS, utilisation: 0.8222}}
      - {like: nsr_tee, given: {span: 4 m}, expect: {verdict: PASS, utilisation: 0.848}}
      - {like: nsr_tee, given: {shape: L}, expect: {verdict: FAIL, utilisation: 1.079}}
      - {like: nsr_tee, given: {shape: L, span: 3.6 m}, expect: {verdict: FAIL, utilisation: 1.139}}
      - {like: nsr_tee, given: {flange_width: 100 cm, span: ""}, expect: {verdict: PASS, utilisation: 0.848}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.4759}}
      - {like: nsr_box, expect: {verdict: PASS, utilisation: 0.5797}}
      - {like: nsr_beam, given: {clear_span: 2 m}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {clear_span: 2.1 m}, expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {span: 0.95 m, support: cantilever}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {span: 1.05 m, support: cantilever}, expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {span: 2.45 m}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {clear_span: 0.6 m, moment: 200 kN·m}, expect: {verdict: FAIL, utilisation: 1.493}}
      - {like: nsr_beam, given: {span: 0.9 m, support: both_ends_continuous}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {steel: 600 MPa}, expect: {verdict: PASS, utilisation: 0.5803}}
      - {like: nsr_beam, given: {axial: 60 kN, bottom_bars: 3#10 ++ 2#10, top_bars: 0, moment: 300 kN·m},
         expect: {verdict: FAIL, utilisation: 1.011}}
      - {like: nsr_beam, given: {bottom_bars: 0, axial: 200 kN, moment: 20 kN·m}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {axial: -200 kN, bottom_bars: 4#10 ++ 2#10, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.7889}}
      - {like: nsr_beam, given: {bottom_bars: 0, top_bars: 0, axial: -50 kN, moment: 0 kN·m}, expect: {verdict: FAIL}}
  beam.axial_tension:
    source: NSR-10
  beam.min_steel:
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.5175}}
      - {like: nsr_beam, given: {bottom_bars: 2#4}, expect: {verdict: FAIL, utilisation: 1.722}}
      - {like: nsr_beam, given: {bottom_bars: 2#4, moment: 20 kN·m}, expect: {verdict: PASS, utilisation: 0.6206}}
      - {like: nsr_beam, given: {concrete: 42 MPa}, expect: {verdict: PASS, utilisation: 0.5989}}
      - {like: nsr_tee, given: {moment: -300 kN·m}, expect: {verdict: FAIL, utilisation: 2.726}}
      - {like: nsr_tee, given: {moment: -300 kN·m, flange_width: 45 cm, concrete: 35 MPa},
         expect: {verdict: FAIL, utilisation: 2.16}}
      - {like: nsr_tee, given: {moment: -300 kN·m, support: both_ends_continuous},
         expect: {verdict: FAIL, utilisation: 1.363}}
      - {like: nsr_beam, given: {moment: 0 kN·m, bottom_bars: 0}, expect: {verdict: PASS}}
      - {like: nsr_tee, given: {moment: -300 kN·m, concrete: 35 MPa}, expect: {verdict: FAIL, utilisation: 2.88}}
  beam.max_steel:
    clause: C.10.3.5
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.2725}}
      - {like: nsr_beam, given: {bottom_bars: 4#10 ++ 2#10}, expect: {verdict: FAIL, utilisation: 1.594}}
      - {like: nsr_beam, given: {bottom_bars: 4#10 ++ 2#10, top_bars: 4#8}, expect: {verdict: FAIL, utilisation: 1.061}}
      - {like: nsr_tee, expect: {verdict: PASS, utilisation: 0.7635}}
      - {like: nsr_tee, given: {flange_depth: 30 cm, flange_width: 60 cm}, expect: {verdict: PASS, utilisation: 0.7564}}
      - {like: nsr_beam, given: {depth: 25 cm, bottom_bars: 4#6, concrete: 42 MPa},
         expect: {verdict: PASS, utilisation: 0.6549}}
      - {like: nsr_beam, given: {axial: 300 kN, bottom_bars: 4#8}, expect: {verdict: PASS, utilisation: 0.9173}}
      - {like: nsr_beam, given: {axial: -100 kN, bottom_bars: 4#8}, expect: {verdict: PASS, utilisation: 0.6569}}
      - {like: nsr_beam, given: {steel: 280 MPa, top_bars: 3#6}, expect: {verdict: PASS, utilisation: 0.1722}}
      - {like: nsr_beam, given: {depth: 16 cm, cover: 5 cm, moment: 10 kN·m},
         expect: {verdict: FAIL, utilisation: 1.513}}
  beam.compression_ties:
    clause: C.7.11.1, C.7.10.5.2
    evidence: code
    source: NSR-10
  beam.compression_tie_diameter:
    clause: C.7.11.1, C.7.10.5.1
    evidence: code
    source: NSR-10
