# C.21: the shear that goes with hinges at a column's ends, and columns stronger than their beams.
kind: column

not_checked:
  - es: "Columna fuerte y viga débil, donde no se indica la resistencia de las vigas (beam_strength)"
    en: "Strong column and weak beam, where the beams' strength is not stated (beam_strength)"

fields:
  seismic_shear:
    title: {es: Cortante sísmico de diseño en el plano de la altura, en: Seismic design shear in the plane of the depth}
    symbol: V_e
    unit: kN
    aliases: [Ve, cortante sísmico]
    force: factored
  beam_strength:
    title:
      es: Resistencia de las vigas del nudo en el plano de la altura
      en: Strength of the joint's beams in the plane of the depth
    symbol: ΣM_nb
    unit: kN·m
    aliases: [ΣMnb, Mnb]
    min: 0
  other_column_strength:
    title:
      es: Resistencia de la otra columna del nudo en el plano de la altura
      en: Strength of the joint's other column in the plane of the depth
    symbol: M_nc2
    unit: kN·m
    aliases: [Mnc2]
    default: 0
    min: 0
  seismic_shear_y:
    title: {es: Cortante sísmico de diseño en el plano del ancho, en: Seismic design shear in the plane of the width}
    symbol: V_e,y
    unit: kN
    aliases: [Vey, cortante sísmico y]
    force: factored
  beam_strength_y:
    title:
      es: Resistencia de las vigas del nudo en el plano del ancho
      en: Strength of the joint's beams in the plane of the width
    symbol: ΣM_nb,y
    unit: kN·m
    aliases: [ΣMnb y, Mnb y]
    min: 0
  other_column_strength_y:
    title:
      es: Resistencia de la otra columna del nudo en el plano del ancho
      en: Strength of the joint's other column in the plane of the width
    symbol: M_nc2,y
    unit: kN·m
    aliases: [Mnc2 y]
    default: 0
    min: 0

quantities:
  hinge_steel:
    symbol: f_s
    title: {es: Esfuerzo del acero en la rótula, en: Steel stress at the hinge}
    formula: 1.25 * fy if seismic == "DES" else fy
    unit: MPa
  hinge_concrete:
    symbol: v_c,o
    title: {es: Aporte del concreto en la zona confinada, en: Share of the concrete in the confined zone}
    clause: C.21.4.5(b)
    formula: 0 if seismic == "DES" and axial < 0.05 * concrete * gross_area else concrete_shear
    unit: MPa

  capacity_designed:
    title:
      es: Se diseña por capacidad en el plano de la altura
      en: It is designed for capacity in the plane of the depth
    formula: ductile
  hinge_moment:
    symbol: M_pr
    title: {es: Mayor momento de rótula en el plano de la altura, en: Greatest hinge moment in the plane of the depth}
    formula: >
      block_column_peak_moment(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=hinge_steel, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      least_axial=member_min(axial), most_axial=member_max(axial))
    unit: kN·m
  hinge_shear:
    symbol: V_pr
    title:
      es: Cortante con rótulas en ambos extremos en el plano de la altura
      en: Shear with hinges at both ends in the plane of the depth
    formula: 2 * hinge_moment / clear_height
    unit: kN
  # Twice the member's greatest shear is never less than the shear with the earthquake doubled.
  capacity_bound:
    symbol: V_e,máx
    title:
      es: Cota del cortante sísmico en el plano de la altura
      en: Bound on the seismic shear in the plane of the depth
    clause: C.21.4.5
    formula: >
      min(hinge_shear, 2 * member_max(abs(shear))) if seismic == "DMO" and given(shear) else hinge_shear
    unit: kN
  capacity_shear:
    symbol: V_e
    title:
      es: Cortante sísmico que se verifica en el plano de la altura
      en: Seismic shear checked in the plane of the depth
    formula: >
      max(min(abs(seismic_shear), hinge_shear) if given(seismic_shear) else capacity_bound,
      abs(shear) if given(shear) else 0)
    unit: kN
  nominal_shear:
    symbol: V_n
    title:
      es: Resistencia nominal en la peor zona en el plano de la altura
      en: Nominal strength in the weaker zone in the plane of the depth
    formula: >
      outer_width * shear_depth * min(concrete_shear + tie_stress,
      hinge_concrete + min(shear_legs * end_stirrups.per_length * shear_steel / outer_width, most_tie_stress))
    unit: kN
  capacity_strength:
    symbol: φV_n
    title:
      es: Resistencia al cortante sísmico en el plano de la altura
      en: Strength against the seismic shear in the plane of the depth
    clause: C.9.3.4, C.9.3.5
    formula: (0.60 if ductile and nominal_shear < hinge_shear else phi_shear) * nominal_shear
    unit: kN
  end_strength:
    symbol: M_nc
    title:
      es: Resistencia a flexión con la carga axial en el plano de la altura
      en: Bending strength under the axial load in the plane of the depth
    formula: >
      block_column_moment(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      axial=axial)
    unit: kN·m

  capacity_designed_y:
    title:
      es: Se diseña por capacidad en el plano del ancho
      en: It is designed for capacity in the plane of the width
    formula: ductile
  hinge_moment_y:
    symbol: M_pr,y
    title: {es: Mayor momento de rótula en el plano del ancho, en: Greatest hinge moment in the plane of the width}
    formula: >
      block_column_peak_moment(width=outer_depth, depth=outer_width, axis_distance=corner_axis,
      bars_per_width=per_depth, bars_per_depth=per_width, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=hinge_steel, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      least_axial=member_min(axial), most_axial=member_max(axial))
    unit: kN·m
  hinge_shear_y:
    symbol: V_pr,y
    title:
      es: Cortante con rótulas en ambos extremos en el plano del ancho
      en: Shear with hinges at both ends in the plane of the width
    formula: 2 * hinge_moment_y / clear_height
    unit: kN
  # Twice the member's greatest shear is never less than the shear with the earthquake doubled.
  capacity_bound_y:
    symbol: V_e,máx,y
    title:
      es: Cota del cortante sísmico en el plano del ancho
      en: Bound on the seismic shear in the plane of the width
    clause: C.21.4.5
    formula: >
      min(hinge_shear_y, 2 * member_max(abs(shear_y))) if seismic == "DMO" and given(shear_y) else hinge_shear_y
    unit: kN
  capacity_shear_y:
    symbol: V_e,y
    title:
      es: Cortante sísmico que se verifica en el plano del ancho
      en: Seismic shear checked in the plane of the width
    formula: >
      max(min(abs(seismic_shear_y), hinge_shear_y) if given(seismic_shear_y) else capacity_bound_y,
      abs(shear_y) if given(shear_y) else 0)
    unit: kN
  nominal_shear_y:
    symbol: V_n,y
    title:
      es: Resistencia nominal en la peor zona en el plano del ancho
      en: Nominal strength in the weaker zone in the plane of the width
    formula: >
      outer_depth * shear_depth_y * min(concrete_shear + tie_stress_y,
      hinge_concrete + min(shear_legs_y * end_stirrups.per_length * shear_steel / outer_depth, most_tie_stress))
    unit: kN
  capacity_strength_y:
    symbol: φV_n,y
    title:
      es: Resistencia al cortante sísmico en el plano del ancho
      en: Strength against the seismic shear in the plane of the width
    clause: C.9.3.4, C.9.3.5
    formula: (0.60 if ductile and nominal_shear_y < hinge_shear_y else phi_shear) * nominal_shear_y
    unit: kN
  end_strength_y:
    symbol: M_nc,y
    title:
      es: Resistencia a flexión con la carga axial en el plano del ancho
      en: Bending strength under the axial load in the plane of the width
    formula: >
      block_column_moment(width=outer_depth, depth=outer_width, axis_distance=corner_axis,
      bars_per_width=per_depth, bars_per_depth=per_width, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      axial=axial)
    unit: kN·m

checks:
  column.seismic_shear:
    clause: C.21.4.5, C.9.3.4, C.9.3.5
    title: {es: Cortante por capacidad en el plano de la altura, en: Capacity shear in the plane of the depth}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations of v_c and v_s
    when: capacity_designed
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: capacity_shear <= capacity_strength
    unit: kN
    # The code accepts a lower shear, from the beams, which only the engineer knows.
    scope:
      - require: >
          given(seismic_shear) or capacity_shear <= capacity_strength
          or (given(shear) and abs(shear) > capacity_strength)
        else:
          es: no resiste el cortante de sus propias rótulas; indique el cortante sísmico de diseño (seismic_shear)
          en: it does not resist the shear of its own hinges; state the seismic design shear (seismic_shear)
    examples:
      - {like: framed, given: {seismic: DES}, expect: {verdict: PASS, utilisation: 0.8685}}
      - {like: spiral, given: {shear: -45 kN, diameter: 24 cm}, expect: {verdict: PASS, utilisation: 0.1597}}
      - {like: tied, given: {axial: 300 kN, end_stirrups: "#3 c/12", stirrups: "#3 c/18", seismic: DES},
         expect: {verdict: PASS, utilisation: 0.9589}}
      - {like: spiral, given: {axial: -500 kN, stirrups: "#2 c/15", bars: 10#11, buckling_length: 1.9 m},
         expect: {verdict: FAIL, utilisation: 3.236}}
      - {like: spiral, given: {frame: braced, buckling_length_y: 5 m, stirrups: "#2 c/28"}, rows: [{axial: 200 kN,
         shear: 60 kN}, {axial: 900 kN, shear: -120 kN}], expect: {verdict: INCOMPLETE}}
      - {like: framed, given: {end_stirrups: "#3 c/12", stirrups: "#3 c/18", seismic: DES, seismic_shear: -320 kN,
         steel: 430 MPa}, rows: [{axial: 200 kN, shear: 60 kN}, {axial: 3500 kN, shear: 90 kN}], expect: {verdict: FAIL,
         utilisation: 1.096}}
  column.seismic_shear_y:
    clause: C.21.4.5, C.9.3.4, C.9.3.5
    title: {es: Cortante por capacidad en el plano del ancho, en: Capacity shear in the plane of the width}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations of v_c and v_s
    when: capacity_designed_y
    not_applicable: {es: no se exige en esta columna, en: not asked of this column}
    require: capacity_shear_y <= capacity_strength_y
    unit: kN
    # The code accepts a lower shear, from the beams, which only the engineer knows.
    scope:
      - require: >
          given(seismic_shear_y) or capacity_shear_y <= capacity_strength_y
          or (given(shear_y) and abs(shear_y) > capacity_strength_y)
        else:
          es: no resiste el cortante de sus propias rótulas; indique el cortante sísmico de diseño (seismic_shear_y)
          en: it does not resist the shear of its own hinges; state the seismic design shear (seismic_shear_y)
    examples:
      - {like: framed, given: {stirrup_steel: 240 MPa}, expect: {verdict: PASS, utilisation: 0.9469}}
      - {like: framed, given: {shear_y: -120 kN}, expect: {verdict: PASS, utilisation: 0.4866}}
      - {like: framed, rows: [{axial: 3500 kN, shear: 90 kN}, {axial: 200 kN, shear: 60 kN}], expect: {verdict: PASS,
         utilisation: 0.8972}}
      - {like: tied, given: {steel: 430 MPa, buckling_length: 2.3 m, seismic: DES, seismic_shear_y: -150 kN},
         rows: [{axial: 2600 kN, shear: 170 kN}, {axial: 200 kN, shear: 60 kN}], expect: {verdict: PASS,
         utilisation: 0.9263}}
      - {like: spiral, given: {shear_y: 450 kN, diameter: 24 cm}, expect: {verdict: FAIL, utilisation: 1.597}}
      - {like: framed, given: {buckling_length_y: 1.9 m, shear_y: 450 kN}, expect: {verdict: INCOMPLETE}}
      - {like: slender, given: {width: 22 cm, depth: 25 cm, concrete: 36 MPa, bars: 8#5, stirrup_steel: 400 MPa,
         seismic: DES, end_stirrups: "#2 c/8", stirrups: "#3 c/10", shear_y: -120 kN}, expect: {verdict: FAIL,
         utilisation: 1.089}}
  column.seismic_strong_column:
    clause: C.21.4.2
    title:
      es: Columna fuerte y viga débil en el plano de la altura
      en: Strong column and weak beam in the plane of the depth
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the table
    when: given(beam_strength) and ductile
    not_applicable:
      es: no se indica la resistencia de las vigas, o no se exige en esta columna
      en: the beams' strength is not stated, or it is not asked of this column
    require: end_strength + other_column_strength >= 1.2 * beam_strength
    unit: kN·m
    examples:
      - {like: framed, given: {beam_strength: 600 kN·m, other_column_strength: 250 kN·m}, expect: {verdict: PASS,
         utilisation: 0.8054}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {beam_strength: 600 kN·m}, expect: {verdict: FAIL, utilisation: 1.118}}
  column.seismic_strong_column_y:
    clause: C.21.4.2
    title:
      es: Columna fuerte y viga débil en el plano del ancho
      en: Strong column and weak beam in the plane of the width
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the table
    when: given(beam_strength_y) and ductile
    not_applicable:
      es: no se indica la resistencia de las vigas, o no se exige en esta columna
      en: the beams' strength is not stated, or it is not asked of this column
    require: end_strength_y + other_column_strength_y >= 1.2 * beam_strength_y
    unit: kN·m
    examples:
      - {like: framed, given: {beam_strength_y: 550 kN·m, other_column_strength_y: 200 kN·m}, expect: {verdict: PASS,
         utilisation: 0.9371}}
      - {like: tied, expect: {verdict: N/A}}
      - {like: framed, given: {beam_strength_y: 550 kN·m}, expect: {verdict: FAIL, utilisation: 1.309}}
