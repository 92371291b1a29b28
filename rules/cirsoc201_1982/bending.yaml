# Bending with axial force (17.2), for any kind to include.
#
# The kind defines `bending_moment` (not negative), `block_width`, `block_depth` and `tension_area`, changes those
# of the first six quantities that it needs, and requires `flexure_demand <= flexure_limit`.
group: bending
include: [materials, failure]

quantities:
  bending_axial:
    symbol: N
    title: {es: Esfuerzo normal en flexión, en: Axial force in bending}
    formula: 0
    unit: kN
  steel_offset:
    symbol: z_s
    title: {es: Del baricentro a la armadura traccionada, en: From the centroid to the tension bars}
    formula: 0
    unit: cm
  block_web:
    symbol: b_0
    title: {es: Ancho comprimido bajo el ala, en: Compressed width below the flange}
    formula: block_width
    unit: cm
  block_flange:
    symbol: d_p
    title: {es: Espesor del ala comprimida, en: Thickness of the compressed flange}
    formula: 0
    unit: cm
  compression_area:
    symbol: A'_s
    title: {es: Armadura comprimida, en: Compression steel}
    formula: 0
    unit: cm2
  block_compression_axis:
    symbol: h'
    title: {es: Profundidad de la armadura comprimida, en: Depth of the compression bars}
    formula: 0
    unit: cm

  # What the bars placed can carry
  counted_compression:
    symbol: A'_s,ef
    title: {es: Armadura comprimida que se cuenta, en: Compression steel counted}
    clause: 17.2.3
    formula: min(compression_area, tension_area)
    unit: cm2
  neutral_axis:
    symbol: x
    title: {es: Profundidad del eje neutro en rotura, en: Depth of the neutral axis at failure}
    clause: 17.2.1
    formula: >
      parabola_axis_depth(
        width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
        tension_area=tension_area, compression_area=counted_compression, compression_depth=block_compression_axis,
        axial=bending_axial, strength=beta_R, peak_strain=peak_strain, crushing_strain=crushing_strain,
        steel_strain_limit=steel_strain_limit, yield_strength=steel, modulus=steel_modulus,
        ductile_factor=ductile_factor, brittle_factor=brittle_factor, ductile_strain=ductile_strain)
    unit: cm
  steel_strain:
    symbol: ε_s
    title: {es: Alargamiento del acero en rotura, en: Steel strain at failure}
    clause: 17.2.1
    formula: >
      steel_strain_limit if neutral_axis * (crushing_strain + steel_strain_limit) <= block_depth * crushing_strain
      else crushing_strain * (block_depth - neutral_axis) / neutral_axis
    unit: ‰
  failure_moment:
    symbol: M_u
    title: {es: Momento de rotura, en: Moment at failure}
    clause: 17.2.1
    formula: >
      0 if tension_area == 0 and bending_axial == 0 else parabola_capacity(
        axis_depth=neutral_axis,
        width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
        tension_area=tension_area, compression_area=counted_compression, compression_depth=block_compression_axis,
        axial=safety_factor * bending_axial, steel_offset=steel_offset,
        strength=beta_R, peak_strain=peak_strain, crushing_strain=crushing_strain,
        steel_strain_limit=steel_strain_limit, yield_strength=steel, modulus=steel_modulus)
    unit: kN·m
  flexure_limit:
    symbol: M_adm
    title: {es: Momento admisible, en: Allowable moment}
    clause: 17.2.2
    formula: max(failure_moment, 0) / safety_factor
    unit: kN·m
  flexure_demand:
    symbol: M
    title: {es: Momento a resistir, en: Moment to resist}
    # A section that its axial force alone breaks must fail even under no moment.
    formula: bending_moment if failure_moment >= 0 else bending_moment - failure_moment / safety_factor
    unit: kN·m

  # What the forces ask for, as from the design tables
  moment_about_bars:
    symbol: M_s
    title: {es: Momento respecto de la armadura traccionada, en: Moment about the tension bars}
    formula: bending_moment + bending_axial * steel_offset
    unit: kN·m
  ductile_axis:
    symbol: x*
    title: {es: Mayor profundidad del eje neutro con preaviso, en: Deepest neutral axis with warning}
    formula: block_depth * crushing_strain / (crushing_strain + ductile_strain)
    unit: cm
  ductile_moment:
    symbol: M_s*
    title: {es: Mayor momento sin armadura comprimida, en: Greatest moment without compression bars}
    formula: >
      parabola_moment(
        axis_depth=ductile_axis,
        width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
        strength=beta_R, peak_strain=peak_strain, crushing_strain=crushing_strain,
        steel_strain_limit=steel_strain_limit) / ductile_factor
    unit: kN·m
  design_lever:
    symbol: k_z·h
    title: {es: Brazo de palanca del dimensionamiento, en: Lever arm from designing the section}
    formula: >
      parabola_lever_arm(
        moment=ductile_factor * moment_about_bars, max_axis_depth=ductile_axis,
        width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
        strength=beta_R, peak_strain=peak_strain, crushing_strain=crushing_strain,
        steel_strain_limit=steel_strain_limit)
    unit: cm
  concrete_moment:
    symbol: M_b
    title: {es: Parte del momento que toma el hormigón, en: Part of the moment that the concrete takes}
    formula: min(max(moment_about_bars, 0), ductile_moment)
    unit: kN·m
  couple_force:
    symbol: D_s
    title: {es: Compresión en la armadura de la otra cara, en: Compression in the bars of the other face}
    formula: (moment_about_bars - concrete_moment) / (block_depth - block_compression_axis)
    unit: kN
  bending_stress:
    symbol: β_s/γ
    title: {es: Tensión del acero en flexión, en: Steel stress in bending}
    clause: 17.2.2
    formula: steel / ductile_factor
    unit: MPa
  bending_steel:
    symbol: A_s,nec
    title: {es: Armadura necesaria por flexión, en: Steel needed for bending}
    formula: max(concrete_moment / design_lever + couple_force - bending_axial, 0) / bending_stress
    unit: cm2
  shear_lever:
    symbol: z
    title: {es: Brazo de palanca para el corte, en: Lever arm for shear}
    clause: 17.5.3
    formula: min(0.9 * block_depth, max(design_lever, 0.78 * block_depth))
    unit: cm
