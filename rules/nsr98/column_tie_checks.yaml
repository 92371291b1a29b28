kind: column

checks:
  column.tie_diameter:
    clause: C.7.10.2(b), C.7.10.3(a)
    title: {es: Diámetro del estribo o la espiral, en: Diameter of the tie or spiral}
    evidence: code
    source: Decreto 33 de 1998
    require: tie_bar >= least_tie
    unit: mm
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 1}}
      - {like: framed, given: {floors_carried: 2}, expect: {verdict: PASS, utilisation: 1}}
      - {like: framed, given: {bars: 8#10, seismic: DMI, floors_carried: 2}, expect: {verdict: PASS,
         utilisation: 0.6316}}
      - {like: framed, given: {bars: 8#14}, expect: {verdict: FAIL, utilisation: 1.263}}
  column.tie_spacing:
    clause: C.7.10.3(b)
    title: {es: Separación de los estribos, en: Spacing of the ties}
    evidence: code
    source: Decreto 33 de 1998
    when: not spiral
    not_applicable: {es: la columna tiene espiral, en: the column has a spiral}
    require: tie_pitch <= min(16 * bars.smallest, 48 * tie_bar, least_side)
    unit: cm
    examples:
      - {like: framed, given: {stirrups: "#2 c/28"}, expect: {verdict: PASS, utilisation: 0.9115}}
      - {like: slender, given: {bars: 12#4, end_stirrups: "#4 c/12", stirrups: "#4 c/30"}, expect: {verdict: FAIL,
         utilisation: 1.476}}
  column.held_bars:
    clause: C.7.10.3(c)
    title: {es: Barras sujetas por ramas paralelas a la altura, en: Bars held by legs parallel to the depth}
    evidence: code
    source: Decreto 33 de 1998
    when: not rounded
    not_applicable: {es: la sección es circular, en: the section is round}
    require: stirrup_legs >= (per_width if pitch_width - bars.smallest > 150 mm else floor(per_width / 2) + 1)
    note:
      es: los ganchos suplementarios cuentan como ramas (legs)
      en: crossties count as legs (legs)
    examples:
      - {like: framed, given: {width: 60 cm, depth: 60 cm, cover: 2.5 cm}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: slender, given: {width: 52 cm, depth: 120 cm, bars: 8#11}, expect: {verdict: FAIL, utilisation: 1.5}}
  column.held_bars_y:
    clause: C.7.10.3(c)
    title: {es: Barras sujetas por ramas paralelas al ancho, en: Bars held by legs parallel to the width}
    evidence: code
    source: Decreto 33 de 1998
    when: not rounded
    not_applicable: {es: la sección es circular, en: the section is round}
    require: legs_y >= (per_depth if pitch_depth - bars.smallest > 150 mm else floor(per_depth / 2) + 1)
    note:
      es: los ganchos suplementarios cuentan como ramas (legs_y)
      en: crossties count as legs (legs_y)
    examples:
      - {like: framed, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: tied, given: {bars: 8#11}, expect: {verdict: PASS, utilisation: 0.5}}
      - {like: tied, given: {bars: 8#10, legs_y: 2}, expect: {verdict: FAIL, utilisation: 1.5}}
  column.spiral_ratio:
    clause: C.10.9.3
    title: {es: Cuantía de la espiral, en: Ratio of the spiral}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks equation C.10-6
    when: spiral
    not_applicable: {es: la columna no tiene espiral, en: the column has no spiral}
    require: spiral_ratio >= least_spiral_ratio
    unit: "%"
    examples:
      - {like: spiral, given: {end_stirrups: Ø12 c/9, concrete: 21 MPa, diameter: 24 cm, stirrups: "#4 c/8"},
         expect: {verdict: PASS, utilisation: 0.9678}}
      - {like: spiral, given: {diameter: 35 cm}, expect: {verdict: FAIL, utilisation: 1.006}}
  column.spiral_pitch:
    clause: C.7.10.2(c)
    title: {es: Mayor separación libre de la espiral, en: Widest clear spacing of the spiral}
    evidence: code
    source: Decreto 33 de 1998
    when: spiral
    not_applicable: {es: la columna no tiene espiral, en: the column has no spiral}
    require: tie_pitch - tie_bar <= 80 mm
    unit: mm
    examples:
      - {like: spiral, given: {end_stirrups: "#2 c/8"}, expect: {verdict: PASS, utilisation: 0.92}}
      - {like: spiral, given: {end_stirrups: Ø12 c/9}, expect: {verdict: FAIL, utilisation: 1.006}}
  column.spiral_gap:
    clause: C.7.10.2(c)
    title: {es: Menor separación libre de la espiral, en: Least clear spacing of the spiral}
    evidence: code
    source: Decreto 33 de 1998
    when: spiral
    not_applicable: {es: la columna no tiene espiral, en: the column has no spiral}
    require: >
      min(stirrups.spacing - stirrups.diameter, end_stirrups.spacing - end_stirrups.diameter)
      >= max(25 mm, 1.33 * aggregate_size)
    unit: mm
    examples:
      - {like: spiral, given: {end_stirrups: "#4 c/12"}, expect: {verdict: PASS, utilisation: 0.624}}
      - {like: spiral, given: {aggregate_size: 12 mm, end_stirrups: Ø12 c/9, stirrups: "#3 c/20"},
         expect: {verdict: PASS, utilisation: 0.3205}}
      - {like: spiral, given: {stirrups: "#3 c/3.2"}, expect: {verdict: FAIL, utilisation: 1.123}}

  column.shear:
    clause: C.11.1.1, C.11.3.1, C.11.5.6
    title: {es: Cortante en el plano de la altura, en: Shear in the plane of the depth}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations of v_c and v_s
    when: shear_force > 0
    not_applicable: {es: no hay cortante, en: there is no shear}
    require: shear_stress <= shear_strength
    unit: MPa
    scope:
      - require: shears_stated or shear_stress <= shear_strength
        else:
          es: el cortante estimado no permite decidir; indique los cortantes (shear, shear_y)
          en: the estimated shear does not settle it; state the shears (shear, shear_y)
    examples:
      - {like: spiral, given: {shear: 600 kN, moment_y: 130 kN·m}, expect: {verdict: PASS, utilisation: 0.9153}}
      - {like: slender, given: {steel: 500 MPa, shear: 260 kN}, expect: {verdict: FAIL, utilisation: 1.185}}
  column.shear_y:
    clause: C.11.1.1, C.11.3.1, C.11.5.6
    title: {es: Cortante en el plano del ancho, en: Shear in the plane of the width}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations of v_c and v_s
    when: shear_force_y > 0
    not_applicable: {es: no hay cortante, en: there is no shear}
    require: shear_stress_y <= shear_strength_y
    unit: MPa
    scope:
      - require: shears_stated or shear_stress_y <= shear_strength_y
        else:
          es: el cortante estimado no permite decidir; indique los cortantes (shear, shear_y)
          en: the estimated shear does not settle it; state the shears (shear, shear_y)
    examples:
      - {like: spiral, given: {shear: 600 kN, moment_y: 130 kN·m}, expect: {verdict: PASS, utilisation: 0.9153}}
      - {like: tied, given: {shear_y: 450 kN}, expect: {verdict: FAIL, utilisation: 1.026}}
  column.shear_spacing:
    clause: C.11.5.4
    title: {es: Separación de los estribos por cortante, en: Spacing of the ties for shear}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_ties or needs_ties_y
    not_applicable: {es: el cortante no llega a la mitad de φ·vc, en: the shear is below half of φ·vc}
    require: >
      tie_pitch <= min(shear_pitch if needs_ties else shear_pitch_y, shear_pitch_y if needs_ties_y else shear_pitch)
    unit: cm
    examples:
      - {like: tied, given: {shear_y: 450 kN}, expect: {verdict: PASS, utilisation: 0.8839}}
      - {like: tied, given: {concrete: 21 MPa, moment_y: 130 kN·m}, expect: {verdict: PASS, utilisation: 0.8839}}
      - {like: framed, given: {bars: 8#5, shear_y: -120 kN}, expect: {verdict: PASS, utilisation: 0.7642}}
      - {like: framed, given: {stirrups: "#2 c/28"}, expect: {verdict: FAIL, utilisation: 1.137}}
      - {like: spiral, given: {concrete: 21 MPa}, expect: {verdict: N/A}}
      - {like: slender, given: {shear_y: 260 kN}, expect: {verdict: FAIL, utilisation: 1.992}}
      - {like: slender, given: {cover: 5 cm, moment_y: 130 kN·m}, expect: {verdict: INCOMPLETE}}
      - {like: tied, given: {shear: 420 kN, concrete: 21 MPa, shear_y: -120 kN}, expect: {verdict: FAIL,
         utilisation: 1.365}}
      - {like: slender, given: {shear: "", end_stirrups: "#3 c/18", moment: -90 kN·m}, expect: {verdict: INCOMPLETE}}
  column.min_shear_steel:
    clause: C.11.5.5
    title: {es: Estribos mínimos por cortante, en: Least ties for shear}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_ties or needs_ties_y
    not_applicable: {es: el cortante no llega a la mitad de φ·vc, en: the shear is below half of φ·vc}
    require: >
      min(tie_stress if needs_ties else tie_stress_y, tie_stress_y if needs_ties_y else tie_stress) >= least_tie_stress
    unit: MPa
    examples:
      - {like: tied, given: {stirrups: "#2 c/28"}, expect: {verdict: PASS, utilisation: 0.9259}}
      - {like: slender, given: {shear_y: 450 kN, shear: 420 kN, stirrups: "#2 c/28"}, expect: {verdict: FAIL,
         utilisation: 1.215}}
