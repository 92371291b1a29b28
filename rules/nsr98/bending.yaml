# Bending with a small axial force. Whoever includes this defines `bending_moment` (not negative), `block_width`,
# `block_depth` and `tension_area`, may replace the first eight quantities, and checks flexure_demand <= flexure_limit.
group: bending
include: [materials]

quantities:
  bending_axial:
    symbol: P_u
    title: {es: Fuerza axial, en: Axial force}
    formula: 0 kN
    unit: kN
  steel_offset:
    symbol: z_s
    title: {es: Del baricentro al refuerzo a tracción, en: From the centroid to the tension bars}
    formula: 0 cm
    unit: cm
  compression_area:
    symbol: A'_s
    title: {es: Refuerzo a compresión, en: Compression steel}
    formula: 0 cm2
    unit: cm2
  block_compression_axis:
    symbol: d'
    title: {es: Profundidad del refuerzo a compresión, en: Depth of the compression bars}
    formula: 0 cm
    unit: cm
  block_web:
    symbol: b_w
    title: {es: Ancho comprimido bajo el ala, en: Compressed width below the flange}
    formula: block_width
    unit: cm
  block_flange:
    symbol: h_f
    title: {es: Espesor del ala comprimida, en: Thickness of the compressed flange}
    formula: 0 cm
    unit: cm
  gross_area:
    symbol: A_g
    title: {es: Área de concreto, en: Concrete area}
    formula: block_web * block_depth
    unit: cm2
  extreme_depth:
    symbol: d_t
    title: {es: Profundidad de la capa más traccionada, en: Depth of the outermost tension bars}
    formula: block_depth
    unit: cm

  # More than this at the other face could only count by working in tension, in the place of the bars checked.
  counted_compression:
    symbol: A'_s
    title: {es: Refuerzo a compresión que se cuenta, en: Compression steel counted}
    formula: min(compression_area, tension_area)
    unit: cm2
  column_load:
    symbol: P_lím
    title: {es: Carga axial desde la cual es una columna, en: Axial load from which it is a column}
    clause: C.10.3.3
    formula: 0.10 * concrete * gross_area
    unit: kN
  flexural_axial:
    symbol: P_u
    title: {es: Fuerza axial que acompaña la flexión, en: Axial force that goes with the bending}
    formula: bending_axial
    unit: kN
    scope:
      - require: bending_axial <= 0 or bending_axial <= column_load
        else:
          es: la compresión excede 0,10 f'c Ag; verifique el elemento como columna
          en: the compression exceeds 0.10 f'c Ag; check the member as a column

  balanced_axis:
    symbol: c_b
    title: {es: Eje neutro balanceado, en: Balanced neutral axis}
    clause: C.10.3.2
    formula: block_depth * crushing_strain / (crushing_strain + yield_strain)
    unit: cm
  balanced_steel:
    symbol: A_sb
    title: {es: Refuerzo balanceado por el concreto, en: Steel balanced by the concrete}
    formula: >
      block_stress / fy
      * (block_web * beta_1 * balanced_axis + (block_width - block_web) * min(block_flange, beta_1 * balanced_axis))
    unit: cm2
  balanced_by_bars:
    symbol: A_sb'
    title: {es: Refuerzo balanceado por las barras a compresión, en: Steel balanced by the compression bars}
    formula: >
      counted_compression * min(crushing_strain * max(1 - block_compression_axis / balanced_axis, 0) / yield_strain, 1)
    unit: cm2
  max_single_steel:
    symbol: A_s,máx
    title: {es: Refuerzo máximo sin barras a compresión, en: Most steel without compression bars}
    clause: C.10.3.3
    formula: 0.75 * balanced_steel
    unit: cm2
  max_axis:
    symbol: c_máx
    title: {es: Eje neutro con el refuerzo máximo, en: Neutral axis with the most steel}
    clause: C.10.3.3
    formula: 0.75 * balanced_axis
    unit: cm
  transition_load:
    symbol: P_φ
    title: {es: Carga axial con la que φ llega a su mínimo, en: Axial load at which φ reaches its least value}
    clause: C.9.3.2.2
    formula: min(column_load, 0.70 * (balanced_steel + balanced_by_bars - tension_area) * fy)
    unit: kN
  phi_bending:
    symbol: φ
    title: {es: Coeficiente de reducción para flexión, en: Strength reduction factor for bending}
    clause: C.9.3.2.1, C.9.3.2.2
    formula: 0.90 if flexural_axial <= 0 else 0.90 - 0.20 * flexural_axial / max(transition_load, flexural_axial)

  neutral_axis:
    symbol: c
    title: {es: Profundidad del eje neutro, en: Depth of the neutral axis}
    clause: C.10.2
    formula: >
      block_axis_depth(width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
      tension_area=tension_area, compression_area=counted_compression, compression_depth=block_compression_axis,
      axial=flexural_axial / phi_bending, strength=block_stress, block_ratio=beta_1, crushing_strain=crushing_strain,
      yield_strength=fy, modulus=steel_modulus)
    unit: cm
  nominal_moment:
    symbol: M_n
    title: {es: Resistencia nominal a flexión, en: Nominal bending strength}
    clause: C.10.2
    formula: >
      block_capacity(axis_depth=neutral_axis, width=block_width, web_width=block_web, flange_depth=block_flange,
      effective_depth=block_depth, tension_area=tension_area, compression_area=counted_compression,
      compression_depth=block_compression_axis, axial=flexural_axial / phi_bending, steel_offset=steel_offset,
      strength=block_stress, block_ratio=beta_1, crushing_strain=crushing_strain, yield_strength=fy,
      modulus=steel_modulus)
    unit: kN·m
  # The strength is negative where the axial tension alone is too much; the shortfall then joins the demand.
  flexure_demand:
    symbol: M_u
    title: {es: Momento mayorado, en: Factored moment}
    formula: bending_moment + (max(-phi_bending * nominal_moment, 0) if bending_axial < 0 else 0)
    unit: kN·m
  flexure_limit:
    symbol: φM_n
    title: {es: Resistencia de diseño a flexión, en: Design bending strength}
    clause: C.9.3.1
    formula: max(phi_bending * nominal_moment, 0) if tension_area > 0 else 0
    unit: kN·m
  bending_steel:
    symbol: A_s,req
    title: {es: Refuerzo requerido por flexión, en: Steel needed for bending}
    formula: >
      block_steel_needed(moment=bending_moment / phi_bending, axial=flexural_axial / phi_bending,
      steel_offset=steel_offset, width=block_width, web_width=block_web, flange_depth=block_flange,
      effective_depth=block_depth, compression_depth=block_compression_axis, max_axis_depth=max_axis,
      strength=block_stress, block_ratio=beta_1, yield_strength=fy)
    unit: cm2
  max_tension_steel:
    symbol: A_s,máx
    title: {es: Refuerzo máximo a tracción, en: Most tension steel}
    clause: C.10.3.3
    formula: max_single_steel + balanced_by_bars
    unit: cm2
