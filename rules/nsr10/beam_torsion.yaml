kind: beam

quantities:
  torsion_overhang: {clause: C.13.2.4}
  tube_wall: {clause: C.11.5.3.3}
  torsion_stirrups: {clause: C.11.5.3.6}
  truss_bars: {clause: C.11.5.3.7}
  compression_relief: {clause: C.11.5.3.9}
  axial_torsion_factor:
    symbol: k_N
    title: {es: Efecto de la fuerza axial en la torsión de fisuración, en: Effect of the axial force on the cracking torque}
    clause: C.11.5.1(c)
    formula: sqrt(max(1 + axial_stress / (0.33 * root_fc), 0))
  torsion_threshold:
    clause: C.11.5.1
    formula: phi_shear * 0.083 * root_fc * (solid_share * A_cp)**2 / p_cp * axial_torsion_factor
  cracked_torque:
    clause: C.11.5.2.2
    formula: phi_shear * 0.33 * root_fc * A_cp**2 / p_cp * axial_torsion_factor
  least_torsion_bars:
    clause: C.11.5.5.3
    formula: (0.42 * root_fc * A_cp - max(torsion_stirrups * fyv, 0.175 MPa * web_width) * core_perimeter) / fyl
  least_torsion_bar:
    formula: max(0.042 * stirrups.spacing, 9.5 mm)

checks:
  beam.shear_torsion:
    clause: C.11.5.3.1
    evidence: code
    source: NSR-10
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.8455}}
      - {like: nsr_beam, given: {torsion: 50 kN·m}, expect: {verdict: FAIL, utilisation: 1.511}}
      - {like: nsr_beam, given: {torsion: 4.6 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {torsion: 4.75 kN·m}, expect: {verdict: PASS, utilisation: 0.3094}}
      - {like: nsr_box, expect: {verdict: PASS, utilisation: 0.7169}}
      - {like: nsr_box, given: {void_width: 20 cm, void_depth: 30 cm}, expect: {verdict: PASS, utilisation: 0.5094}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.259}}
      - {like: nsr_round, given: {void_diameter: 30 cm}, expect: {verdict: PASS, utilisation: 0.5213}}
      - {like: nsr_box, given: {torsion: 13.5 kN·m}, expect: {verdict: PASS, utilisation: 0.3996}}
      - {like: nsr_box, given: {torsion: 12.5 kN·m}, expect: {verdict: PASS, utilisation: 0.3955}}
      - {like: nsr_beam, given: {torsion: 3.5 kN·m, axial: -150 kN}, expect: {verdict: PASS, utilisation: 0.313}}
      - {like: nsr_beam, given: {torsion: 0.5 kN·m, axial: -400 kN}, expect: {verdict: PASS, utilisation: 0.3277}}
      - {like: nsr_tee, given: {torsion: 60 kN·m}, expect: {verdict: FAIL, utilisation: 1.569}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 15 cm, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.8502}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 15 cm, shape: L, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.7169}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 15 cm, flange_width: 60 cm,
                 torsion_type: compatibility}, expect: {verdict: PASS, utilisation: 0.6741}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 3 cm, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.5927}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 10 cm, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.6419}}
      - {like: nsr_round, given: {void_diameter: 30 cm, torsion: 90 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.6959}}
  beam.torsion_bars:
    clause: C.11.5.3.7, C.11.5.5.3
    evidence: code
    source: NSR-10
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.9296}}
      - {like: theran, given: {moment: -173.34 kN·m}, expect: {verdict: FAIL, utilisation: 1.088}}
      - {like: nsr_beam, given: {torsion: 8 kN·m}, expect: {verdict: PASS, utilisation: 0.9641}}
      - {like: nsr_beam, given: {torsion: 5.5 kN·m, width: 40 cm, depth: 30 cm},
         expect: {verdict: FAIL, utilisation: 1.36}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 1.5, stirrup_steel: 280 MPa},
         expect: {verdict: FAIL, utilisation: 1.145}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, steel: 500 MPa}, expect: {verdict: PASS, utilisation: 0.8502}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, axial: -200 kN, moment: 5 kN·m},
         expect: {verdict: PASS, utilisation: 0.8535}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.flexure_torsion:
    clause: C.11.5.3.8
    evidence: code
    source: NSR-10
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.9608}}
      - {like: theran, given: {moment: -173.34 kN·m}, expect: {verdict: FAIL, utilisation: 1.189}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 420 kN·m, bottom_bars: 4#9 ++ 2#9, top_bars: 3#8},
         expect: {verdict: PASS, utilisation: 0.941}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.831}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_other_face:
    clause: C.11.5.3.9
    evidence: code
    source: NSR-10
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0}}
      - {like: theran, given: {moment: -10 kN·m}, expect: {verdict: PASS, utilisation: 0.6367}}
      - {like: theran, given: {moment: 0 kN·m, torsion: 35 kN·m, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.2633}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 30 kN·m, axial: -100 kN},
         expect: {verdict: PASS, utilisation: 0.51}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 5 kN·m, axial: -200 kN},
         expect: {verdict: FAIL, utilisation: 1.252}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 10 kN·m, axial: 100 kN},
         expect: {verdict: PASS, utilisation: 0.5237}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_spacing:
    clause: C.11.5.6.1
    evidence: code
    source: NSR-10
  beam.closed_stirrups:
    clause: C.11.5.4.1
    evidence: code
    source: NSR-10
  beam.torsion_corner_bars:
    clause: C.11.5.6.2
    evidence: code
    source: NSR-10
  beam.torsion_bar_spacing:
    clause: C.11.5.6.2
    evidence: code
    source: NSR-10
  beam.torsion_bar_diameter:
    clause: C.11.5.6.2
    evidence: code
    source: NSR-10
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.748}}
      - {like: theran, given: {side_bars: 2#3, stirrups: "#3 c/25"}, expect: {verdict: FAIL, utilisation: 1.105}}
      - {like: theran, given: {bottom_bars: 2#2, side_bars: 0}, expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_wall:
    clause: C.11.5.4.4
    evidence: code
    source: NSR-10
