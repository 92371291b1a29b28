kind: punching

quantities:
  stirrup_stress: {clause: "C.11.11.3.1, C.11.4.2"}
  reinforced_strength: {clause: "C.11.11.3.1, C.11.11.3.2"}

checks:
  punching.shear:
    clause: C.11.11.2.1, C.11.11.3, C.11.11.7.2
    evidence: code
    source: NSR-10
    examples:
      - {like: outer, given: {moment_y: 150 kN·m, column_y: 100 cm}, expect: {verdict: PASS, utilisation: 0.9686}}
      - {like: linked, given: {stirrup_steel: 500 MPa, concrete: 35 MPa}, expect: {verdict: PASS, utilisation: 0.787}}
      - {like: linked, given: {column_x: 120 cm, column_y: 140 cm}, expect: {verdict: PASS, utilisation: 0.6222}}
      - {like: outer, given: {column_x: 150 cm, concrete: 35 MPa, effective_depth: 14 cm}, expect: {verdict: PASS,
         utilisation: 0.5956}}
      - {like: inner, given: {column_diameter: 50 cm, column_x: "", column_y: "", legs: 8, concrete: 42 MPa,
         moment_y: -30 kN·m}, expect: {verdict: PASS, utilisation: 0.9999}}
      - {like: outer, given: {position: corner, moment_x: 50 kN·m, moment_y: 300 kN·m, shear: 150 kN, column_y: 100 cm,
         column_x: 120 cm, legs: 8}, expect: {verdict: PASS, utilisation: 0.7969}}
      - {like: linked, given: {position: corner, column_y: 140 cm, moment_y: -30 kN·m}, expect: {verdict: FAIL,
         utilisation: 2.007}}
      - {like: inner, given: {concrete: 35 MPa, moment_y: -30 kN·m, column_diameter: 50 cm, column_x: "", column_y: ""},
         expect: {verdict: FAIL, utilisation: 1.095}}
      - {like: linked, given: {moment_x: 300 kN·m, moment_y: -30 kN·m, shear: 400 kN, column_y: 100 cm,
         position: corner, top_bars_x: "#4 c/25"}, expect: {verdict: FAIL, utilisation: 1.567}}
  punching.outer_section:
    clause: C.11.11.7.2(b)
    evidence: code
    source: NSR-10
    examples:
      - {like: linked, given: {top_bars_x: "#4 c/25", moment_x: 150 kN·m, shear: 400 kN, concrete: 42 MPa,
         stirrups: "#3 c/12", moment_y: 60 kN·m, stirrup_reach: 30 cm, effective_depth: 19 cm}, expect: {verdict: PASS,
         utilisation: 0.97}}
      - {like: linked, given: {stirrup_reach: 60 cm}, expect: {verdict: FAIL, utilisation: 1.081}}
  punching.stirrup_spacing:
    clause: C.11.11.3.3
    evidence: code
    source: NSR-10
    examples:
      - {like: linked, expect: {verdict: PASS, utilisation: 0.9524}}
      - {like: inner, given: {stirrups: "#3 c/12", column_y: 100 cm, moment_x: 300 kN·m, moment_y: -30 kN·m,
         shear: 220 kN, column_x: 150 cm, position: corner}, expect: {verdict: FAIL, utilisation: 1.143}}
  punching.stirrup_depth:
    clause: C.11.11.3
    title: {es: Altura efectiva mínima para usar estribos, en: Least effective depth for stirrups}
    evidence: code
    source: NSR-10
    when: reinforced
    not_applicable: {es: no se cuenta con estribos, en: no stirrups are counted on}
    require: effective_depth >= max(150 mm, 16 * stirrups.diameter)
    unit: cm
    examples:
      - {like: inner, given: {shear: 40 kN, moment_y: 60 kN·m, column_x: 25 cm, stirrups: "#3 c/12",
         effective_depth: "", cover: 2.5 cm, position: edge}, expect: {verdict: PASS, utilisation: 0.7269}}
      - {like: outer, given: {effective_depth: 14 cm, moment_y: 10 kN·m, stirrups: "#2 c/10", column_y: 25 cm},
         expect: {verdict: FAIL, utilisation: 1.071}}
