kind: column

checks:
  column.seismic_size:
    clause: C.21.4.1(b)
    title: {es: Dimensión mínima en el sistema sísmico, en: Least dimension in the seismic system}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    when: ductile and confined
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: least_side >= seismic_side
    unit: cm
    examples:
      - {like: framed, given: {axial: 330 kN}, expect: {verdict: PASS, utilisation: 0.5556}}
      - {like: slender, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 1}}
      - {like: framed, given: {width: 19 cm, depth: 35 cm, floors_carried: 2}, expect: {verdict: FAIL,
         utilisation: 1.053}}
      - {like: spiral, given: {confinement_length: 115 cm, axial: -500 kN, end_stirrups: "#4 c/10"},
         expect: {verdict: N/A}}
      - {like: spiral, given: {concrete: 35 MPa, bars: 5#8, confinement_length: 55 cm, axial: 670 kN},
         expect: {verdict: N/A}}
  column.seismic_aspect:
    clause: C.21.4.1(c)
    title: {es: Relación entre los lados, en: Ratio of the sides}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    when: seismic == "DES" and confined
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: least_side / longest_side >= seismic_aspect
    examples:
      - {like: framed, given: {confinement_length: 115 cm, axial: -500 kN, seismic: DES, end_stirrups: "#3 c/10"},
         expect: {verdict: PASS, utilisation: 0.4889}}
      - {like: spiral, expect: {verdict: N/A}}
      - {like: tied, given: {cover: 3.2 cm, width: 32 cm, depth: 100 cm, axial: 300 kN, end_stirrups: "#3 c/6",
         stirrups: "#3 c/18", seismic: DES}, expect: {verdict: FAIL, utilisation: 1.25}}
  column.seismic_hoop_diameter:
    clause: C.21.4.4(a), (b)
    title: {es: Diámetro del estribo de confinamiento, en: Diameter of the hoops}
    evidence: code
    source: Decreto 33 de 1998
    when: confined
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: end_stirrups.diameter >= 9.5 mm
    unit: mm
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 1}}
      - {like: tied, given: {width: 130 cm, depth: 130 cm, bars: 8#11, confinement_length: 115 cm},
         expect: {verdict: N/A}}
      - {like: spiral, given: {end_stirrups: "#2 c/8", bars: 10#11, cover: 7 cm, seismic: DES, axial: 330 kN},
         expect: {verdict: FAIL, utilisation: 1.484}}
  column.seismic_hoop_spacing:
    clause: C.21.4.4(b), (c)
    title: {es: Separación en la zona confinada, en: Spacing in the confined zone}
    evidence: code
    source: Decreto 33 de 1998
    when: confined
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: end_stirrups.spacing <= hoop_pitch
    unit: cm
    examples:
      - {like: framed, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.9}}
      - {like: tied, given: {seismic: DMI}, expect: {verdict: PASS, utilisation: 1}}
      - {like: framed, given: {bars: 12#4}, expect: {verdict: PASS, utilisation: 0.8858}}
      - {like: spiral, given: {end_stirrups: "#2 c/8"}, expect: {verdict: PASS, utilisation: 0.7812}}
      - {like: framed, given: {width: 19 cm, depth: 35 cm}, expect: {verdict: PASS, utilisation: 0.9}}
      - {like: spiral, given: {bars: 6#6, stirrups: "#3 c/10"}, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: framed, given: {axial: 230 kN, bars: 6#8, bars_per_width: 2, width: 22 cm, depth: 25 cm},
         expect: {verdict: FAIL, utilisation: 1.227}}
      - {like: slender, given: {seismic: DES, end_stirrups: Ø12 c/9, legs: 4, legs_y: 4, stirrup_steel: 413 MPa,
         concrete: 36 MPa}, expect: {verdict: FAIL, utilisation: 1.2}}
  column.seismic_leg_spacing:
    clause: C.21.4.4(a), (b)
    title: {es: Distancia entre ramas, en: Distance between legs}
    evidence: code
    source: Decreto 33 de 1998
    when: confined and not rounded
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: widest_legs <= (350 mm if ductile else close_legs)
    unit: cm
    note:
      es: los ganchos suplementarios cuentan como ramas (legs, legs_y)
      en: crossties count as legs (legs, legs_y)
    examples:
      - {like: slender, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.7443}}
      - {like: spiral, expect: {verdict: N/A}}
      - {like: framed, given: {legs: 2, seismic: DMI}, expect: {verdict: FAIL, utilisation: 1.802}}
      - {like: framed, given: {legs_y: 3, concrete: 17.5 MPa, width: 24 cm, depth: 40 cm, seismic: DMI},
         expect: {verdict: FAIL, utilisation: 1.549}}
  column.seismic_hoops:
    clause: C.21.4.4(a), Ec. C.21-3 y C.21-4
    title: {es: Confinamiento por ramas paralelas a la altura, en: Confinement by legs parallel to the depth}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations
    when: ductile and confined and not rounded and not standard_hoops
    not_applicable:
      es: no se exige en esta columna, o tiene los estribos del procedimiento alterno
      en: not asked of this column, or it has the hoops of the alternative procedure
    require: stirrup_legs * end_stirrups.per_length >= hoop_ratio * core_side
    unit: cm2/m
    examples:
      - {like: framed, given: {legs: 3}, expect: {verdict: PASS, utilisation: 0.8596}}
      - {like: framed, given: {concrete: 35 MPa}, expect: {verdict: N/A}}
      - {like: framed, given: {seismic: DES, end_stirrups: "#3 c/10"}, expect: {verdict: FAIL, utilisation: 1.074}}
  column.seismic_hoops_y:
    clause: C.21.4.4(a), Ec. C.21-3 y C.21-4
    title: {es: Confinamiento por ramas paralelas al ancho, en: Confinement by legs parallel to the width}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations
    when: ductile and confined and not rounded and not standard_hoops
    not_applicable:
      es: no se exige en esta columna, o tiene los estribos del procedimiento alterno
      en: not asked of this column, or it has the hoops of the alternative procedure
    require: legs_y * end_stirrups.per_length >= hoop_ratio * core_side_y
    unit: cm2/m
    examples:
      - {like: framed, given: {end_stirrups: "#3 c/10.5"}, expect: {verdict: PASS, utilisation: 0.9608}}
      - {like: framed, given: {stirrup_steel: 400 MPa}, expect: {verdict: PASS, utilisation: 0.8647}}
      - {like: framed, given: {width: 70 cm, depth: 70 cm}, expect: {verdict: PASS, utilisation: 0.7739}}
      - {like: tied, given: {seismic: DES, cover: 2.5 cm}, expect: {verdict: FAIL, utilisation: 1.396}}
      - {like: framed, given: {seismic: DES, end_stirrups: "#4 c/10"}, expect: {verdict: N/A}}
  column.seismic_spiral:
    clause: C.21.4.4(a), Ec. C.21-2
    title: {es: Confinamiento de la sección circular, en: Confinement of a round section}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations
    when: confined and rounded
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: >
      end_stirrups.per_length * pi * (diameter - 2 * clear_cover - end_stirrups.diameter) / core_area >= ring_ratio
    unit: "%"
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.947}}
      - {like: spiral, given: {diameter: 70 cm, cover: 2.5 cm, concrete: 42 MPa}, expect: {verdict: PASS,
         utilisation: 0.9291}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: spiral, given: {concrete: 36 MPa, stirrups: "#3 c/10", seismic: DES, confinement_length: 115 cm,
         cover: 2.5 cm, axial: 2600 kN}, expect: {verdict: FAIL, utilisation: 1.665}}
  column.seismic_length:
    clause: C.21.4.4(d), (e)
    title: {es: Longitud de la zona confinada, en: Length of the confined zone}
    evidence: code
    source: Decreto 33 de 1998
    when: confined and zoned
    not_applicable:
      es: no se exige en esta columna, o los estribos son iguales en toda la altura
      en: not asked of this column, or the ties are the same over the whole height
    require: confinement_length >= max(longest_side, clear_height / 6, shortest_confinement)
    unit: cm
    examples:
      - {like: slender, given: {buckling_length_y: 1.9 m, confinement_length: 55 cm, seismic: DES,
         end_stirrups: Ø12 c/9}, expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {clear_height: 4 m}, expect: {verdict: FAIL, utilisation: 1.111}}
  column.seismic_middle_spacing:
    clause: C.21.4.4(f)
    title: {es: Separación fuera de la zona confinada, en: Spacing outside the confined zone}
    evidence: code
    source: Decreto 33 de 1998
    when: ductile and confined and zoned
    not_applicable:
      es: no se exige en esta columna, o los estribos son iguales en toda la altura
      en: not asked of this column, or the ties are the same over the whole height
    require: stirrups.spacing <= (min(6 * bars.smallest, 150 mm) if seismic == "DES" else 2 * end_stirrups.spacing)
    unit: cm
    examples:
      - {like: framed, given: {bars: 6#8, seismic: DES}, expect: {verdict: PASS, utilisation: 1}}
      - {like: tied, given: {end_stirrups: Ø12 c/9, concrete: 36 MPa, width: 70 cm, depth: 70 cm, seismic: DMO},
         expect: {verdict: PASS, utilisation: 0.8333}}
      - {like: framed, given: {end_stirrups: "#3 c/7"}, expect: {verdict: FAIL, utilisation: 1.071}}
      - {like: framed, given: {bars: 12#4, confinement_length: 115 cm, axial: 300 kN, end_stirrups: "#3 c/6",
         stirrups: "#3 c/18", seismic: DES}, expect: {verdict: N/A}}
      - {like: slender, given: {axial: 300 kN, end_stirrups: "#3 c/12", stirrups: "#3 c/18", seismic: DES, width: 70 cm,
         depth: 70 cm}, expect: {verdict: FAIL, utilisation: 1.571}}
  column.seismic_middle_diameter:
    clause: C.21.4.4(f)
    title: {es: Diámetro del estribo fuera de la zona confinada, en: Tie diameter outside the confined zone}
    evidence: code
    source: Decreto 33 de 1998
    when: ductile and confined and zoned
    not_applicable:
      es: no se exige en esta columna, o los estribos son iguales en toda la altura
      en: not asked of this column, or the ties are the same over the whole height
    require: stirrups.diameter >= end_stirrups.diameter
    unit: mm
    examples:
      - {like: slender, given: {width: 50 cm, depth: 30 cm, axial: 300 kN, end_stirrups: "#3 c/6", stirrups: "#5 c/6",
         seismic: DES, concrete: 21 MPa}, expect: {verdict: PASS, utilisation: 0.5975}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: spiral, given: {end_stirrups: "#4 c/10"}, rows: [{axial: 200 kN, shear: 60 kN}, {axial: 900 kN,
         shear: -120 kN}], expect: {verdict: FAIL, utilisation: 1.337}}
