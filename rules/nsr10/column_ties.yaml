kind: column

quantities:
  confining_steel:
    clause: C.10.9.3, C.21.1.5.4
    formula: min(stirrup_steel, 700 MPa)
  shear_steel: {clause: C.11.4.2}
  most_tie_stress: {clause: C.11.4.7.9, formula: 0.66 * root_fc}
  close_tie_stress: {clause: C.11.4.5.3, formula: 0.33 * root_fc}
  least_tie_stress: {clause: C.11.4.6.3, formula: "max(0.062 * root_fc, 0.35 MPa)"}
  tie_stress: {clause: C.11.4.7.2}
  needs_ties: {clause: C.11.4.6.1}
  shear_pitch: {clause: C.11.4.5}
  tie_stress_y: {clause: C.11.4.7.2}
  needs_ties_y: {clause: C.11.4.6.1}
  shear_pitch_y: {clause: C.11.4.5}

checks:
  column.tie_diameter:
    clause: C.7.10.4.2, C.7.10.5.1
    evidence: code
    source: NSR-10
    examples:
      - {like: tied, expect: {verdict: PASS, utilisation: 1}}
      - {like: framed, given: {bars: 8#14}, expect: {verdict: FAIL, utilisation: 1.263}}
  column.tie_spacing:
    clause: C.7.10.5.2
    evidence: code
    source: NSR-10
    examples:
      - {like: slender, given: {stirrups: "#2 c/28"}, expect: {verdict: PASS, utilisation: 0.9333}}
      - {like: framed, given: {stirrups: "#2 c/28"}, expect: {verdict: PASS, utilisation: 0.9115}}
      - {like: slender, given: {bars: 12#4, end_stirrups: "#4 c/12", stirrups: "#4 c/30"}, expect: {verdict: FAIL,
         utilisation: 1.476}}
  column.held_bars:
    clause: C.7.10.5.3
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {width: 60 cm, depth: 60 cm, cover: 2.5 cm}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: slender, given: {width: 52 cm, depth: 120 cm, bars: 8#11}, expect: {verdict: FAIL, utilisation: 1.5}}
  column.held_bars_y:
    clause: C.7.10.5.3
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: tied, given: {bars: 8#11}, expect: {verdict: PASS, utilisation: 0.5}}
      - {like: tied, given: {bars: 8#10, legs_y: 2}, expect: {verdict: FAIL, utilisation: 1.5}}
  column.spiral_ratio:
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.947}}
      - {like: spiral, given: {diameter: 35 cm}, expect: {verdict: FAIL, utilisation: 1.006}}
  column.spiral_pitch:
    clause: C.7.10.4.3
    evidence: code
    source: NSR-10
    require: tie_pitch - tie_bar <= 75 mm
    examples:
      - {like: spiral, given: {end_stirrups: "#2 c/8"}, expect: {verdict: PASS, utilisation: 0.9813}}
      - {like: spiral, given: {end_stirrups: Ø12 c/9}, expect: {verdict: FAIL, utilisation: 1.073}}
  column.spiral_gap:
    clause: C.7.10.4.3
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, given: {end_stirrups: "#4 c/12"}, expect: {verdict: PASS, utilisation: 0.624}}
      - {like: spiral, given: {aggregate_size: 12 mm, end_stirrups: Ø12 c/9, stirrups: "#3 c/20"},
         expect: {verdict: PASS, utilisation: 0.3205}}
      - {like: spiral, given: {stirrups: "#3 c/3.2"}, expect: {verdict: FAIL, utilisation: 1.123}}
  column.shear:
    clause: C.11.1.1, C.11.2, C.11.4.7
    evidence: code
    source: NSR-10
    examples:
      - {like: tied, given: {shear: ""}, expect: {verdict: PASS, utilisation: 0.4324}}
      - {like: spiral, given: {shear: 600 kN}, expect: {verdict: FAIL, utilisation: 1.015}}
  column.shear_y:
    clause: C.11.1.1, C.11.2, C.11.4.7
    evidence: code
    source: NSR-10
    examples:
      - {like: slender, given: {moment_y: 130 kN·m, width: 19 cm}, expect: {verdict: PASS, utilisation: 0.7013}}
      - {like: tied, given: {shear_y: 450 kN}, expect: {verdict: FAIL, utilisation: 1.152}}
  column.shear_spacing:
    clause: C.11.4.5
    evidence: code
    source: NSR-10
    examples:
      - {like: tied, given: {moment_y: 130 kN·m}, expect: {verdict: PASS, utilisation: 0.8839}}
      - {like: framed, given: {end_stirrups: "#4 c/10", moment_y: 130 kN·m, bars: 6#8, shear: "", concrete: 21 MPa},
         expect: {verdict: PASS, utilisation: 0.7736}}
      - {like: framed, given: {width: 130 cm, depth: 130 cm, shear_y: 260 kN, cover: 2.5 cm, shear: 600 kN,
         stirrups: "#3 c/3.2", legs_y: 5}, expect: {verdict: PASS, utilisation: 0.15}}
      - {like: spiral, expect: {verdict: N/A}}
      - {like: framed, given: {stirrups: "#2 c/28"}, expect: {verdict: FAIL, utilisation: 1.137}}
      - {like: framed, given: {shear: 600 kN}, expect: {verdict: FAIL, utilisation: 1.226}}
      - {like: tied, given: {shear_y: 450 kN}, expect: {verdict: FAIL, utilisation: 1.768}}
      - {like: tied, given: {shear: 600 kN, moment_y: 130 kN·m}, expect: {verdict: INCOMPLETE}}
      - {like: slender, given: {cover: 5 cm, moment_y: 130 kN·m}, expect: {verdict: INCOMPLETE}}
      - {like: spiral, given: {steel: 280 MPa, cover: 2.5 cm, diameter: 24 cm, axial: 330 kN}, expect: {verdict: FAIL,
         utilisation: 1.042}}
  column.min_shear_steel:
    clause: C.11.4.6
    evidence: code
    source: NSR-10
    examples:
      - {like: tied, given: {stirrups: "#2 c/28"}, expect: {verdict: PASS, utilisation: 0.9722}}
      - {like: framed, given: {steel: 280 MPa, shear: 600 kN, moment_y: -40 kN·m, concrete: 42 MPa},
         expect: {verdict: PASS, utilisation: 0.3411}}
      - {like: framed, given: {stirrups: "#2 c/28", shear_y: -120 kN, moment_y: 15 kN·m}, expect: {verdict: FAIL,
         utilisation: 1.003}}
