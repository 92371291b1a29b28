# C.21.3: the section and the longitudinal bars of a frame's beams.
kind: beam

not_checked:
  - es: "Nudos, columna fuerte y viga débil, ancho y excentricidad de la viga respecto de la columna, barras que cruzan su núcleo"
    en: "Joints, strong column and weak beam, the beam's width and offset against the column, bars through its core"
  - es: "Posición del primer estribo, ganchos sísmicos, rótulas plásticas dentro de la luz y norma del acero"
    en: "Position of the first hoop, seismic hooks, plastic hinges within the span and the steel's standard"

quantities:
  hinge_length:
    symbol: l_o
    title: {es: Longitud de la zona de confinamiento, en: Length of the confined zone}
    clause: C.21.3.3(a)
    formula: 2 * tension_depth
    unit: cm
  near_joint:
    title: {es: La sección está en la zona de confinamiento, en: The section is in the confined zone}
    formula: at_support if given(position) else given(station) and min(station, span - station) <= hinge_length
  ends_stated:
    title: {es: Alguna fila describe un extremo, en: Some row describes an end}
    formula: member_max(1 if near_joint else 0) > 0
  whole_beam:
    title: {es: La fila vale para toda la viga, en: The row holds for the whole beam}
    formula: "true"
    assumes:
      es: "si ninguna fila de una viga está en un apoyo, sus barras y estribos valen también en los extremos"
      en: "where no row of a beam is at a support, its bars and stirrups hold at the ends too"
  end_row:
    title: {es: La fila describe un extremo, en: The row describes an end}
    formula: near_joint or (not ends_stated and whole_beam)
  frame_span:
    title: {es: Es una luz de un pórtico DMO o DES, en: It is a span of a DMO or DES frame}
    formula: ductile and support != "cantilever"

  reverse_flange:
    title: {es: El momento contrario comprime el ala, en: The opposite moment compresses the flange}
    formula: flanged and not flange_compressed
  reverse_width:
    symbol: b_2
    title: {es: Ancho que comprime el momento contrario, en: Width that the opposite moment compresses}
    formula: effective_flange if reverse_flange else outer_width
    unit: cm
    scope:
      - require: not rounded
        else:
          es: la resistencia sísmica de vigas de sección curva no se verifica
          en: the seismic strength of beams with a rounded section is not checked
  reverse_flange_depth:
    symbol: h_f2
    title: {es: Espesor que comprime el momento contrario, en: Thickness that the opposite moment compresses}
    formula: flange_depth if reverse_flange else (outer_depth - inner_depth) / 2
    unit: cm
  reverse_axis:
    symbol: c_2
    title: {es: Eje neutro con el momento contrario, en: Neutral axis under the opposite moment}
    formula: >
      block_axis_depth(width=reverse_width, web_width=web_width, flange_depth=reverse_flange_depth,
      effective_depth=reverse_depth, tension_area=other_area, compression_area=counted_compression,
      compression_depth=outer_depth - tension_depth, axial=flexural_axial, strength=block_stress, block_ratio=beta_1,
      crushing_strain=crushing_strain, yield_strength=fy, modulus=steel_modulus)
    unit: cm
  reverse_moment:
    symbol: M_n2
    title: {es: Resistencia nominal al momento contrario, en: Nominal strength under the opposite moment}
    formula: >
      block_capacity(axis_depth=reverse_axis, width=reverse_width, web_width=web_width,
      flange_depth=reverse_flange_depth, effective_depth=reverse_depth, tension_area=other_area,
      compression_area=counted_compression, compression_depth=outer_depth - tension_depth, axial=flexural_axial,
      steel_offset=reverse_depth - outer_depth + centroid_depth, strength=block_stress, block_ratio=beta_1,
      crushing_strain=crushing_strain, yield_strength=fy, modulus=steel_modulus)
    unit: kN·m
  sagging_strength:
    symbol: M_n⁺
    title: {es: Resistencia a momento positivo, en: Sagging strength}
    formula: max(nominal_moment if sagging else reverse_moment, 0)
    unit: kN·m
  hogging_strength:
    symbol: M_n⁻
    title: {es: Resistencia a momento negativo, en: Hogging strength}
    formula: max(reverse_moment if sagging else nominal_moment, 0)
    unit: kN·m
  joint_sagging:
    symbol: M_n,nudo⁺
    title: {es: Mayor resistencia positiva en un nudo, en: Greatest sagging strength at a joint}
    formula: member_max(sagging_strength if end_row else 0)
    unit: kN·m
  joint_hogging:
    symbol: M_n,nudo⁻
    title: {es: Mayor resistencia negativa en un nudo, en: Greatest hogging strength at a joint}
    formula: member_max(hogging_strength if end_row else 0)
    unit: kN·m

  tension_ratio:
    symbol: ρ
    title: {es: Cuantía de la cara a tracción, en: Steel ratio of the tension face}
    formula: tension_area / (web_width * tension_depth)
    unit: "%"
  other_ratio:
    symbol: ρ_2
    title: {es: Cuantía de la otra cara, en: Steel ratio of the other face}
    formula: other_area / (web_width * reverse_depth)
    unit: "%"
  # The diameters of a layer add up to this much only if two of its bars are of the largest size.
  bottom_pair:
    symbol: d_b,inf
    title: {es: Diámetro que alcanzan dos barras inferiores, en: Diameter that two bottom bars reach}
    formula: >
      bottom_bars.diameter
      if bottom_bars.outer_width >= 2 * bottom_bars.diameter + (bottom_bars.outer_count - 2) * bottom_bars.smallest
      else bottom_bars.smallest
    unit: mm
  top_pair:
    symbol: d_b,sup
    title: {es: Diámetro que alcanzan dos barras superiores, en: Diameter that two top bars reach}
    formula: >
      top_bars.diameter
      if top_bars.outer_width >= 2 * top_bars.diameter + (top_bars.outer_count - 2) * top_bars.smallest
      else top_bars.smallest
    unit: mm
  continuous_pair:
    symbol: d_b
    title: {es: Diámetro que alcanzan dos barras arriba y dos abajo, en: Diameter that two top and two bottom bars reach}
    formula: min(bottom_pair, top_pair) if face_bars >= 2 else 0
    unit: mm

checks:
  beam.seismic_width:
    clause: C.21.3.1
    title: {es: Ancho mínimo de vigas DMO, en: Least width of DMO beams}
    evidence: unverified
    when: seismic == "DMO"
    not_applicable: {es: no es una viga DMO, en: it is not a DMO beam}
    require: outer_width >= 200 mm
    unit: cm
    examples:
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: PASS, utilisation: 0.5714}}
      - {like: nsr_frame, given: {seismic: DMO, width: 18 cm}, expect: {verdict: FAIL, utilisation: 1.111}}
      - {like: nsr_frame, expect: {verdict: N/A}}
  beam.special_width:
    clause: C.21.3.1
    title: {es: Ancho mínimo de vigas DES, en: Least width of DES beams}
    evidence: unverified
    when: seismic == "DES"
    not_applicable: {es: no es una viga DES, en: it is not a DES beam}
    require: outer_width >= max(250 mm, 0.3 * outer_depth)
    unit: cm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.7143}}
      - {like: nsr_frame, given: {depth: 120 cm}, expect: {verdict: FAIL, utilisation: 1.029}}
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: N/A}}
  beam.special_span:
    clause: C.21.3.1
    title: {es: Luz libre mínima de vigas DES, en: Least clear span of DES beams}
    evidence: unverified
    when: seismic == "DES" and frame_span
    not_applicable: {es: no es una luz de un pórtico DES, en: it is not a span of a DES frame}
    require: clear_span >= 4 * tension_depth
    unit: m
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.3196}}
      - {like: nsr_frame, given: {clear_span: 1.6 m}, expect: {verdict: FAIL, utilisation: 1.099}}
      - {like: nsr_frame, given: {clear_span: ""}, expect: {verdict: PASS, utilisation: 0.3196}}
      - {like: nsr_frame, given: {support: cantilever}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {span: 0.9 m, clear_span: ""}, expect: {verdict: FAIL, utilisation: 3.906}}
  beam.seismic_min_steel:
    clause: C.21.3.2(a)
    title: {es: Cuantía mínima arriba y abajo, en: Least steel ratio at top and bottom}
    evidence: unverified
    source: the rule is in Decreto 33 de 1998; its public text lacks Eq. C.10-3
    when: ductile
    not_applicable: &not_ductile {es: no es una viga DMO ni DES, en: it is neither a DMO nor a DES beam}
    require: min(tension_ratio, other_ratio) >= least_ratio
    unit: "%"
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.6038}}
      - {like: nsr_frame, given: {bottom_bars: 2#5}, expect: {verdict: FAIL, utilisation: 1.297}}
      - {like: nsr_frame, given: {moment: 50 kN·m, bottom_bars: 2#5, seismic: DMO},
         expect: {verdict: FAIL, utilisation: 1.297}}
      - {like: nsr_frame, given: {bottom_bars: 0}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
  beam.seismic_max_steel:
    clause: C.21.3.2(a)
    title: {es: Cuantía máxima arriba y abajo, en: Greatest steel ratio at top and bottom}
    evidence: code
    source: Decreto 33 de 1998
    when: ductile
    not_applicable: *not_ductile
    require: max(tension_ratio, other_ratio) <= 0.025
    unit: "%"
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.302}}
      - {like: nsr_frame, given: {top_bars: 4#9 ++ 4#9}, expect: {verdict: FAIL, utilisation: 1.447}}
      - {like: nsr_frame, given: {moment: 50 kN·m, top_bars: 4#8 ++ 3#8}, expect: {verdict: PASS, utilisation: 0.9807}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
  beam.continuous_bars:
    clause: C.21.3.2(a)
    title: {es: Dos barras continuas arriba y abajo, en: Two continuous bars at top and bottom}
    evidence: code
    source: Decreto 33 de 1998
    when: ductile
    not_applicable: {es: no se exigen en este grado de disipación, en: not asked at this dissipation capacity}
    require: continuous_pair >= (15.9 mm if seismic == "DES" else 12 mm)
    unit: mm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.8325}}
      - {like: nsr_frame, given: {bottom_bars: 2#4}, expect: {verdict: FAIL, utilisation: 1.252}}
      - {like: nsr_frame, given: {bottom_bars: 2#4, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.9449}}
      - {like: nsr_frame, given: {bottom_bars: 2#3, seismic: DMO}, expect: {verdict: FAIL, utilisation: 1.263}}
      - {like: nsr_frame, given: {bottom_bars: 2#5+2#3}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {bottom_bars: 1#6+2#4, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.9449}}
      - {like: nsr_frame, given: {top_bars: 2#5+2#3}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {top_bars: 1#6+2#4, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.9449}}
      - {like: nsr_frame, given: {bottom_bars: 1#8}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {bottom_bars: 1#8, seismic: DMI}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {bottom_bars: 2#5+1#4}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {top_bars: 2#5+1#4}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {bottom_bars: 1#5+1#4}, expect: {verdict: FAIL, utilisation: 1.252}}
      - {like: nsr_frame, given: {top_bars: 1#5+1#4}, expect: {verdict: FAIL, utilisation: 1.252}}
  beam.joint_moment:
    clause: C.21.3.2(b)
    title: {es: Resistencia a momento positivo en la cara del nudo, en: Sagging strength at the joint's face}
    evidence: code
    source: Decreto 33 de 1998
    when: frame_span and end_row
    not_applicable: {es: no es el extremo de una viga DMO o DES, en: it is not the end of a DMO or DES beam}
    require: sagging_strength >= hogging_strength / (2 if seismic == "DES" else 3)
    unit: kN·m
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.6631}}
      - {like: nsr_frame, given: {bottom_bars: 2#5}, expect: {verdict: FAIL, utilisation: 1.311}}
      - {like: nsr_frame, given: {bottom_bars: 2#5, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.8739}}
      - {like: nsr_frame, given: {moment: 50 kN·m}, expect: {verdict: PASS, utilisation: 0.6631}}
      - {like: nsr_frame, given: {flange_width: 100 cm, flange_depth: 10 cm, shape: T},
         expect: {verdict: PASS, utilisation: 0.5924}}
      - {like: nsr_frame, given: {width: 50 cm, depth: 60 cm, void_width: 20 cm, void_depth: 44 cm, bottom_bars: 5#9},
         expect: {verdict: PASS, utilisation: 0.1926}}
      - {like: nsr_frame, given: {axial: 200 kN}, expect: {verdict: PASS, utilisation: 0.6502}}
      - {like: nsr_frame, given: {position: ""}, expect: {verdict: PASS, utilisation: 0.6631}}
      - {like: nsr_frame, given: {support: cantilever}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {diameter: 50 cm, width: "", depth: ""}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {width: 60 cm, depth: 60 cm, void_width: 44 cm, void_depth: 50 cm,
                 bottom_bars: 4#10 ++ 4#10, top_bars: 2#5}, expect: {verdict: PASS, utilisation: 0.07159}}
  beam.span_moment:
    clause: C.21.3.2(b)
    title: {es: Resistencia mínima a lo largo de la viga, en: Least strength along the beam}
    evidence: code
    source: Decreto 33 de 1998
    when: frame_span
    not_applicable: {es: no es una luz de un pórtico DMO o DES, en: it is not a span of a DMO or DES frame}
    require: min(sagging_strength, hogging_strength) >= max(joint_sagging, joint_hogging) / (4 if seismic == "DES" else 5)
    unit: kN·m
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.3316}}
      - {like: nsr_frame, rows: [{position: support}, {position: span, moment: 80 kN·m, top_bars: 2#3}],
         expect: {verdict: FAIL, utilisation: 1.708}}
      - {like: nsr_frame, given: {seismic: DMO}, rows: [{position: support, bottom_bars: 4#8},
         {position: span, moment: 80 kN·m, top_bars: 2#4}], expect: {verdict: FAIL, utilisation: 1.305}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
