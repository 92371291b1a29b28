kind: beam

quantities:
  fyv: {clause: C.11.4.2}
  fyl: {clause: "C.11.4.2, C.11.5.3.4"}
  shear_depth: {clause: C.11.2.3}
  v_s: {clause: C.11.4.7.1}
  bent_group_shear: {clause: C.11.4.7.5}
  bent_shear: {clause: C.11.4.7.6}
  stirrup_stress: {clause: "C.11.4.7.2, C.11.4.7.4"}
  deep_in_shear:
    clause: C.10.7.1, C.10.7.2
    formula: deep_in_bending
  v_c:
    clause: C.11.2.1, C.11.2.2.3
    formula: basic_shear * (1 + axial_stress / (14 MPa) if axial >= 0 else max(1 + 0.29 * axial_stress / (1 MPa), 0))
  max_steel_shear:
    clause: C.11.4.7.9
    formula: 0.66 * root_fc
  spacing_factor:
    clause: C.11.4.5.3
    formula: 0.5 if v_s > 0.33 * root_fc else 1
  shallow:
    clause: C.11.4.6.1(d), (e)
    formula: outer_depth <= 250 mm or (flanged and outer_depth <= min(max(2.5 * flange_depth, web_width / 2), 600 mm))
  least_stirrups:
    clause: C.11.4.6.3, C.11.5.5.2
    formula: max(0.062 * sqrt(concrete * 1 MPa), 0.35 MPa) * web_width / fyv

checks:
  beam.shear_stress:
    clause: C.11.1.1, C.11.4.7.9
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.2754}}
      - {like: nsr_beam, given: {shear: -480 kN}, expect: {verdict: FAIL, utilisation: 1.102}}
      - {like: nsr_beam, given: {concrete: 80 MPa}, expect: {verdict: PASS, utilisation: 0.1756}}
      - {like: nsr_beam, given: {axial: 300 kN}, expect: {verdict: PASS, utilisation: 0.2676}}
      - {like: nsr_beam, given: {axial: -200 kN}, expect: {verdict: PASS, utilisation: 0.2991}}
      - {like: nsr_beam, given: {axial: -700 kN}, expect: {verdict: PASS, utilisation: 0.3463}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.1581}}
      - {like: nsr_box, expect: {verdict: PASS, utilisation: 0.3436}}
      - {like: nsr_beam, given: {clear_span: 2 m}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {clear_span: 2 m, shear: 600 kN}, expect: {verdict: FAIL, utilisation: 1.377}}
  beam.stirrups:
    clause: C.11.4.7, C.11.5.3.8
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.2339}}
      - {like: theran, expect: {verdict: FAIL, utilisation: 1.167}}
      - {like: nsr_beam, given: {shear: 280 kN, stirrup_steel: 500 MPa}, expect: {verdict: FAIL, utilisation: 1.451}}
      - {like: nsr_beam, given: {shear: 280 kN, stirrup_steel: 280 MPa, legs: 4},
         expect: {verdict: FAIL, utilisation: 1.088}}
      - {like: nsr_beam, given: {shear: 50 kN}, expect: {verdict: PASS, utilisation: 0}}
      - {like: nsr_beam, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {shear: 250 kN, stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.8645}}
      - {like: nsr_beam, given: {shear: 250 kN, bent_bars: 1#5}, expect: {verdict: PASS, utilisation: 0.8854}}
      - {like: nsr_beam, given: {shear: 330 kN, bent_bars: 2#7}, expect: {verdict: PASS, utilisation: 0.8328}}
      - {like: nsr_beam, given: {shear: 280 kN, bent_bars: 1#5, bent_spacing: 40 cm, steel: 500 MPa,
                 bent_angle: 60 deg}, expect: {verdict: PASS, utilisation: 0.7328}}
      - {like: nsr_beam, given: {shear: 110 kN, bent_bars: 2#7}, expect: {verdict: PASS, utilisation: 0}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 1.7}, expect: {verdict: PASS, utilisation: 0.771}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 1.75}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 0.58}, expect: {verdict: FAIL, utilisation: 1.808}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 0.57}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {torsion: 40 kN·m, torsion_type: compatibility},
         expect: {verdict: FAIL, utilisation: 1.075}}
      - {like: nsr_beam, given: {torsion: 10 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.6904}}
      - {like: nsr_box, given: {torsion: 200 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.8547}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.4626}}
      - {like: nsr_beam, given: {torsion: 40 kN·m, torsion_type: compatibility, axial: -150 kN},
         expect: {verdict: PASS, utilisation: 0.9804}}
      - {like: nsr_beam, given: {shear: 200 kN, axial: 400 kN}, expect: {verdict: PASS, utilisation: 0.713}}
  beam.min_stirrups:
    clause: C.11.4.6, C.11.5.5.2
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.2641}}
      - {like: nsr_beam, given: {stirrups: "#2 c/30"}, expect: {verdict: FAIL, utilisation: 1.172}}
      - {like: nsr_beam, given: {concrete: 42 MPa}, expect: {verdict: PASS, utilisation: 0.3032}}
      - {like: nsr_beam, given: {shear: 43 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {shear: 46 kN}, expect: {verdict: PASS, utilisation: 0.2641}}
      - {like: nsr_beam, given: {shear: 10 kN, torsion: 8 kN·m}, expect: {verdict: PASS, utilisation: 0.2641}}
      - {like: nsr_beam, given: {depth: 25 cm, shear: 30 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {depth: 27 cm, shear: 30 kN}, expect: {verdict: PASS, utilisation: 0.2641}}
      - {like: nsr_beam, given: {depth: 25 cm, shear: 60 kN}, expect: {verdict: PASS, utilisation: 0.2641}}
      - {like: nsr_beam, given: {width: 80 cm, depth: 39 cm, shear: 110 kN},
         expect: {verdict: PASS, utilisation: 0.7042}}
      - {like: nsr_beam, given: {width: 80 cm, depth: 42 cm, shear: 110 kN},
         expect: {verdict: PASS, utilisation: 0.7042}}
      - {like: nsr_tee, given: {depth: 35 cm, flange_depth: 14 cm, shear: 45 kN}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {depth: 37 cm, flange_depth: 14 cm, shear: 45 kN},
         expect: {verdict: PASS, utilisation: 0.2641}}
      - {like: nsr_tee, given: {width: 80 cm, depth: 39 cm, shear: 110 kN}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {width: 80 cm, depth: 42 cm, shear: 110 kN},
         expect: {verdict: PASS, utilisation: 0.7042}}
      - {like: nsr_tee, given: {depth: 60 cm, flange_depth: 30 cm, shear: 70 kN}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {depth: 63 cm, flange_depth: 30 cm, shear: 70 kN},
         expect: {verdict: PASS, utilisation: 0.2641}}
  beam.stirrup_spacing:
    clause: C.11.4.5
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.6803}}
      - {like: nsr_beam, given: {stirrups: "#3 c/25"}, expect: {verdict: FAIL, utilisation: 1.134}}
      - {like: nsr_beam, given: {shear: 255 kN}, expect: {verdict: PASS, utilisation: 0.6803}}
      - {like: nsr_beam, given: {shear: 270 kN}, expect: {verdict: FAIL, utilisation: 1.361}}
      - {like: nsr_beam, given: {depth: 140 cm}, expect: {verdict: PASS, utilisation: 0.25}}
      - {like: nsr_beam, given: {stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.3402}}
      - {like: nsr_beam, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.stirrup_angle:
    clause: C.11.4.1.2
    evidence: code
    source: NSR-10
  beam.bent_angle:
    clause: C.11.4.1.2
    evidence: code
    source: NSR-10
  beam.bent_spacing:
    clause: C.11.4.5.2, C.11.4.7.7
    evidence: code
    source: NSR-10
