kind: column

quantities:
  hooped_as_beam: {clause: "C.21.3.2, C.21.6.1"}
  confined: {formula: ductile and not hooped_as_beam}
  seismic_side: {formula: 300 mm if seismic == "DES" else 250 mm}
  seismic_aspect: {formula: 0.35 if least_side <= 300 mm else 0.25 if least_side <= 500 mm else 0.20}
  core_side: {symbol: b_c, formula: outer_width - 2 * clear_cover}
  core_side_y: {symbol: "b_c,y", formula: outer_depth - 2 * clear_cover}
  standard_hoops:
    clause: C.21.3.5.9
    formula: >
      seismic == "DMO" and not rounded and concrete <= 35 MPa and stirrup_steel >= 4200 kgf/cm2
      and end_stirrups.diameter >= 9.5 mm and end_stirrups.spacing <= 100 mm and widest_legs <= close_legs
  hoop_pitch: {clause: "C.21.3.5.6, C.21.6.4.3", formula: computed_pitch}
  special_pitch:
    formula: >
      min(least_side / 4, 6 * bars.smallest,
      100 mm if rounded else min(max(100 mm + (350 mm - widest_legs) / 3, 100 mm), 150 mm))
  ring_ratio:
    formula: max((0.12 if seismic == "DES" else 0.08) * concrete / confining_steel, least_spiral_ratio)
  shortest_confinement: {formula: 450 mm if seismic == "DES" else 500 mm}

  hinge_concrete: {clause: C.21.6.5.2}
  capacity_designed:
    clause: C.21.2.3
    formula: ductile or (seismic == "DMI" and clear_height <= 5 * outer_depth)
  capacity_bound: {clause: "C.21.3.3, C.21.6.5.1", formula: hinge_shear}
  capacity_strength: {clause: C.9.3.4}
  capacity_designed_y:
    clause: C.21.2.3
    formula: ductile or (seismic == "DMI" and clear_height <= 5 * outer_width)
  capacity_bound_y: {clause: "C.21.3.3, C.21.6.5.1", formula: hinge_shear_y}
  capacity_strength_y: {clause: C.9.3.4}

checks:
  column.seismic_size:
    clause: C.21.3.5.1, C.21.6.1.1
    evidence: code
    source: NSR-10
    examples:
      - {like: slender, given: {depth: 90 cm, seismic: DES, end_stirrups: "#3 c/10"}, expect: {verdict: PASS,
         utilisation: 1}}
      - {like: spiral, given: {diameter: 24 cm}, expect: {verdict: FAIL, utilisation: 1.042}}
      - {like: framed, given: {seismic: DES, axial: 100 kN, confinement_length: 115 cm}, expect: {verdict: N/A}}
  column.seismic_aspect:
    clause: C.21.6.1.2
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.25}}
      - {like: tied, given: {width: 52 cm, depth: 120 cm, seismic: DES}, expect: {verdict: PASS, utilisation: 0.4615}}
      - {like: tied, given: {seismic: DES, width: 32 cm, depth: 100 cm}, expect: {verdict: PASS, utilisation: 0.7812}}
      - {like: spiral, expect: {verdict: N/A}}
      - {like: tied, given: {seismic: DES, axial: 300 kN, end_stirrups: "#3 c/6", stirrups: "#3 c/18", cover: 3.2 cm,
         bars: 4#5, width: 30 cm, depth: 90 cm}, expect: {verdict: FAIL, utilisation: 1.05}}
  column.seismic_bar_count:
    clause: C.21.6.3.2
    evidence: code
    source: NSR-10
    title: {es: Barras dentro de estribos circulares, en: Bars within circular hoops}
    when: rounded and seismic == "DES"
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: bars.count >= 6
    examples:
      - {like: spiral, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: spiral, given: {seismic: DES, bars: 5#8}, expect: {verdict: FAIL, utilisation: 1.2}}
  column.seismic_hoop_diameter:
    clause: C.21.3.5.8, C.7.10.5.1
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {axial: 330 kN}, expect: {verdict: PASS, utilisation: 1}}
      - {like: slender, given: {width: 130 cm, depth: 130 cm, seismic: DES}, expect: {verdict: PASS, utilisation: 1}}
      - {like: tied, given: {width: 130 cm, depth: 130 cm, bars: 8#11, confinement_length: 115 cm},
         expect: {verdict: N/A}}
      - {like: spiral, given: {end_stirrups: "#2 c/8", bars: 10#11, cover: 7 cm, seismic: DES, axial: 330 kN},
         expect: {verdict: FAIL, utilisation: 1.484}}
  column.seismic_hoop_spacing:
    clause: C.21.3.5.6, C.21.6.4.3
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.5}}
      - {like: framed, given: {bars: 6#8, bars_per_width: 2, seismic: DES}, expect: {verdict: PASS, utilisation: 0.9}}
      - {like: tied, given: {width: 60 cm, depth: 60 cm, stirrups: "#3 c/3.2", seismic: DES}, expect: {verdict: PASS,
         utilisation: 0.2432}}
      - {like: tied, given: {seismic: DES}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: tied, given: {seismic: DES, bars: 4#5, bars_per_width: 2}, expect: {verdict: FAIL, utilisation: 1.572}}
  column.seismic_leg_spacing:
    clause: C.21.3.5.8, C.21.6.4.2
    evidence: code
    source: NSR-10
    require: widest_legs <= 350 mm
    examples:
      - {like: framed, given: {legs_y: 3}, expect: {verdict: PASS, utilisation: 0.8168}}
      - {like: tied, expect: {verdict: INCOMPLETE}}
      - {like: framed, given: {legs: 2}, expect: {verdict: FAIL, utilisation: 1.03}}
  column.seismic_hoops:
    clause: C.21.3.5.7, C.21.6.4.4(b)
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {concrete: 36 MPa}, expect: {verdict: PASS, utilisation: 0.8507}}
      - {like: framed, given: {concrete: 35 MPa}, expect: {verdict: N/A}}
      - {like: tied, given: {seismic: DMO, axial: -100 kN, end_stirrups: "#3 c/10.5"}, expect: {verdict: FAIL,
         utilisation: 1.027}}
  column.seismic_hoops_y:
    clause: C.21.3.5.7, C.21.6.4.4(b)
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {stirrup_steel: 400 MPa}, expect: {verdict: PASS, utilisation: 0.8825}}
      - {like: framed, given: {end_stirrups: "#3 c/10"}, expect: {verdict: N/A}}
      - {like: framed, given: {stirrup_steel: 700 MPa, legs_y: 2}, expect: {verdict: FAIL, utilisation: 1.009}}
  column.seismic_spiral:
    clause: C.21.3.5.5, C.21.6.4.4(a)
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.947}}
      - {like: spiral, given: {steel: 280 MPa, cover: 2.5 cm, seismic: DES}, expect: {verdict: PASS,
         utilisation: 0.9712}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: spiral, given: {cover: 2.5 cm, steel: 280 MPa, bars: 10#11, diameter: 70 cm, stirrup_steel: 240 MPa},
         expect: {verdict: FAIL, utilisation: 1.084}}
  column.seismic_length:
    clause: C.21.3.5.6, C.21.6.4.1
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {width: 22 cm, depth: 25 cm, bars: 8#10, seismic: DES}, expect: {verdict: PASS,
         utilisation: 0.7778}}
      - {like: slender, given: {buckling_length_y: 1.9 m, confinement_length: 55 cm, seismic: DES,
         end_stirrups: Ø12 c/9}, expect: {verdict: PASS, utilisation: 0.8182}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {confinement_length: 48 cm, width: 26 cm, depth: 30 cm}, expect: {verdict: FAIL,
         utilisation: 1.042}}
  column.seismic_middle_spacing:
    clause: C.21.3.5.11, C.21.6.4.5
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {bars: 6#8, seismic: DES}, expect: {verdict: PASS, utilisation: 1}}
      - {like: framed, given: {end_stirrups: "#3 c/7"}, expect: {verdict: FAIL, utilisation: 1.071}}
      - {like: framed, given: {confinement_length: 115 cm, axial: -500 kN, seismic: DES, end_stirrups: "#3 c/10"},
         expect: {verdict: FAIL, utilisation: 1.126}}
      - {like: tied, given: {axial: -100 kN, end_stirrups: "#3 c/10", stirrups: "#3 c/20", seismic: DES, width: 50 cm,
         depth: 60 cm}, expect: {verdict: INCOMPLETE}}
  column.seismic_middle_diameter:
    clause: C.21.3.5.11
    evidence: code
    source: NSR-10
    when: seismic == "DMO" and confined and zoned
    examples:
      - {like: spiral, given: {end_stirrups: "#3 c/10"}, rows: [{axial: 200 kN, shear: 60 kN}, {axial: 3500 kN,
         shear: 90 kN}], expect: {verdict: PASS, utilisation: 1}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {end_stirrups: Ø12 c/9}, expect: {verdict: FAIL, utilisation: 1.263}}
  column.seismic_shear:
    clause: C.21.3.3, C.21.6.5, C.9.3.4
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, given: {axial: -500 kN, stirrups: "#4 c/30"}, expect: {verdict: PASS, utilisation: 0.8157}}
      - {like: framed, given: {seismic: DMI}, expect: {verdict: N/A}}
      - {like: spiral, given: {stirrup_steel: 700 MPa, shear: 600 kN}, expect: {verdict: FAIL, utilisation: 1.015}}
      - {like: framed, given: {buckling_length_y: 2.1 m, seismic: DMI}, expect: {verdict: INCOMPLETE}}
      - {like: framed, given: {bars: 16#9, bars_per_width: 5, seismic_shear: 700 kN}, expect: {verdict: FAIL,
         utilisation: 1.745}}
      - {like: slender, given: {seismic: DES, width: 25 cm, depth: 25 cm, end_stirrups: "#3 c/6", stirrups: "#3 c/20"},
         rows: [{axial: 200 kN, shear: 60 kN}, {axial: 900 kN, shear: -120 kN}], expect: {verdict: FAIL,
         utilisation: 1.111}}
  column.seismic_shear_y:
    clause: C.21.3.3, C.21.6.5, C.9.3.4
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.8777}}
      - {like: framed, given: {seismic: DMI, bars: 12#4, concrete: 35 MPa, clear_height: 2.2 m}, expect: {verdict: PASS,
         utilisation: 0.7027}}
      - {like: tied, given: {seismic: DES, axial: 300 kN, end_stirrups: "#3 c/12", stirrups: "#3 c/20"},
         expect: {verdict: PASS, utilisation: 0.93}}
      - {like: spiral, given: {seismic: DMI}, expect: {verdict: N/A}}
      - {like: spiral, given: {shear_y: 450 kN, diameter: 24 cm}, expect: {verdict: FAIL, utilisation: 1.8}}
      - {like: framed, given: {clear_height: 2.2 m, shear_y: 450 kN, stirrups: "#2 c/15"}, expect: {verdict: FAIL,
         utilisation: 1.847}}
      - {like: framed, given: {concrete: 21 MPa, shear_y: -120 kN, stirrup_steel: 240 MPa},
         expect: {verdict: INCOMPLETE}}
      - {like: framed, given: {shear_y: -120 kN, width: 25 cm, depth: 25 cm, buckling_length_y: 5 m,
         stirrups: "#2 c/28"}, expect: {verdict: FAIL, utilisation: 1.036}}
  column.seismic_strong_column:
    clause: C.21.3.6.2, C.21.6.2.2
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {beam_strength: 600 kN·m, other_column_strength: 250 kN·m}, expect: {verdict: PASS,
         utilisation: 0.8054}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {beam_strength: 600 kN·m}, expect: {verdict: FAIL, utilisation: 1.118}}
  column.seismic_strong_column_y:
    clause: C.21.3.6.2, C.21.6.2.2
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {beam_strength_y: 550 kN·m, other_column_strength_y: 200 kN·m}, expect: {verdict: PASS,
         utilisation: 0.9371}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {beam_strength_y: 550 kN·m}, expect: {verdict: FAIL, utilisation: 1.309}}
