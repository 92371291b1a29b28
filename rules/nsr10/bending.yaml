group: bending

remove: [balanced_axis, balanced_steel, balanced_by_bars, transition_load]

quantities:
  column_load:
    clause: C.10.3.5
  max_axis:
    clause: C.10.3.5
    formula: extreme_depth * crushing_strain / (crushing_strain + 0.004)
  max_single_steel:
    clause: C.10.3.5
    formula: >
      block_stress / fy
      * (block_web * beta_1 * max_axis + (block_width - block_web) * min(block_flange, beta_1 * max_axis))
  # The area with which ε_t is 0.004.
  max_tension_steel:
    clause: C.10.3.5
    formula: >
      max(max_single_steel - max(flexural_axial, 0) / (phi_bending * fy)
      + counted_compression * min(crushing_strain * max(1 - block_compression_axis / max_axis, 0) / yield_strain, 1), 0)

  # φ depends on the strain and the strain on P_u / φ. Taking the φ that deepens the axis most is on the safe side.
  strain_axis:
    symbol: c_φ
    title: {es: Eje neutro con que se calcula φ, en: Neutral axis from which φ is found}
    formula: >
      block_axis_depth(width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
      tension_area=tension_area, compression_area=counted_compression, compression_depth=block_compression_axis,
      axial=flexural_axial / (0.65 if flexural_axial > 0 else 0.90), strength=block_stress, block_ratio=beta_1,
      crushing_strain=crushing_strain, yield_strength=fy, modulus=steel_modulus)
    unit: cm
  net_strain:
    symbol: ε_t
    title: {es: Deformación neta de tracción, en: Net tensile strain}
    clause: C.10.3.4
    formula: crushing_strain * (extreme_depth / strain_axis - 1)
  strain_limit:
    symbol: ε_ty
    title: {es: Límite de deformación controlada por compresión, en: Compression-controlled strain limit}
    clause: C.10.3.3
    formula: 0.002 if fy == 420 MPa else yield_strain
  phi_bending:
    formula: 0.65 + 0.25 * min(max(net_strain - strain_limit, 0) / (0.005 - strain_limit), 1)
