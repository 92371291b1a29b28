# A slab's metre strip as a rectangular section. Any one of `effective_depth`, `axis_distance` and `cover` yields
# `tension_depth` and `clear_cover`.
kind: slab

quantities:
  strip_width:
    symbol: b
    title: {es: Ancho de la faja, en: Width of the strip}
    formula: 1 m
    unit: cm
  strip_moment:
    symbol: "|M|"
    title: {es: Momento en la faja, en: Moment on the strip}
    formula: abs(moment) * strip_width
    unit: kN·m
  strip_shear:
    symbol: "|V|"
    title: {es: Corte en la faja, en: Shear on the strip}
    formula: abs(shear) * strip_width
    unit: kN
  strip_axial:
    symbol: N
    title: {es: Esfuerzo normal en la faja, en: Axial force on the strip}
    formula: axial * strip_width
    unit: kN

  sagging:
    title: {es: Tracción abajo, en: Tension at the bottom}
    formula: moment >= 0
  tension_steel:
    symbol: a_s
    title: {es: Armadura traccionada por metro, en: Tension steel per metre}
    formula: (bottom_bars.per_length if sagging else top_bars.per_length) + extra_bars.per_length
    unit: cm2/m
  tension_area:
    symbol: A_s
    title: {es: Armadura traccionada de la faja, en: Tension steel of the strip}
    formula: tension_steel * strip_width
    unit: cm2
  tension_diameter:
    symbol: d_b
    title: {es: Diámetro de la mayor barra traccionada, en: Diameter of the largest tension bar}
    formula: max(bottom_bars.diameter if sagging else top_bars.diameter, extra_bars.diameter)
    unit: mm
  face_spacing:
    symbol: s_1
    title: {es: Separación de las barras de la cara traccionada, en: Spacing of the tension face's bars}
    formula: bottom_bars.spacing if sagging else top_bars.spacing
    unit: cm
  tension_spacing:
    symbol: s
    title: {es: Separación media de las barras traccionadas, en: Mean spacing of the tension bars}
    formula: >
      face_spacing * extra_bars.spacing / (face_spacing + extra_bars.spacing)
      if face_spacing > 0 and extra_bars.spacing > 0 else face_spacing + extra_bars.spacing
    unit: cm
  clear_spacing:
    symbol: s_l
    title: {es: Luz entre barras, en: Clear spacing of the bars}
    formula: max(tension_spacing - tension_diameter, 0)
    unit: cm
  other_given:
    title: {es: Consta la armadura de la otra cara, en: The other face's bars are stated}
    formula: given(top_bars) if sagging else given(bottom_bars)
  other_area:
    symbol: A_s2
    title: {es: Armadura de la otra cara, en: Steel of the other face}
    formula: (top_bars.per_length if sagging else bottom_bars.per_length) * strip_width
    unit: cm2
  compression_area:
    symbol: A'_s
    title: {es: Armadura comprimida, en: Compression steel}
    formula: other_area if other_given and two_layers else 0
    unit: cm2

  outer_layer:
    symbol: d_b1
    title: {es: Diámetro de las barras que cruzan por fuera, en: Diameter of the bars that cross outside}
    formula: distribution_bars.diameter if given(distribution_bars) else tension_diameter
    unit: mm
    assumes:
      es: las barras de la dirección secundaria van en segunda capa
      en: the bars of the secondary direction lie in the second layer
  placed_depth:
    symbol: d
    title: {es: Altura útil según el recubrimiento, en: Effective depth from the cover}
    formula: depth - cover - (outer_layer if spanning == "secondary" else 0) - tension_diameter / 2
    unit: cm
    assumes:
      es: la altura útil se deduce del recubrimiento y las barras
      en: the effective depth is derived from the cover and the bars
  tension_depth:
    symbol: d
    title: {es: Altura útil de cálculo, en: Effective depth used}
    formula: >
      depth - axis_distance if given(axis_distance) and not given(effective_depth)
      else placed_depth if given(cover) and not given(effective_depth) else effective_depth
    unit: cm
    valid:
      - require: 0 < tension_depth < depth - (cover if given(cover) else 0)
        else:
          es: la altura útil y el recubrimiento no caben en el espesor
          en: the effective depth and the cover do not fit in the thickness
  cover_from_depth:
    symbol: c
    title: {es: Recubrimiento que deja la altura útil, en: Cover that the effective depth leaves}
    formula: max(depth - tension_depth - tension_diameter / 2, 0)
    unit: cm
  clear_cover:
    symbol: c
    title: {es: Recubrimiento libre, en: Clear cover}
    formula: min(cover, cover_from_depth) if given(cover) else cover_from_depth
    unit: cm
  steel_offset:
    symbol: z_s
    title: {es: Del plano medio a la armadura traccionada, en: From the middle plane to the tension bars}
    formula: tension_depth - depth / 2
    unit: cm
  compression_axis:
    symbol: d'
    title: {es: Profundidad de la armadura de la otra cara, en: Depth of the other face's bars}
    formula: depth - tension_depth
    unit: cm
  # Bars at or beyond the middle plane have no twin layer on the other face.
  two_layers:
    title: {es: Caben dos capas, en: There is room for two layers}
    formula: compression_axis < tension_depth
  uncracked_stress:
    symbol: σ_I
    title: {es: Tracción en la sección sin fisurar, en: Tension on the uncracked section}
    formula: max(6 * abs(moment) / depth**2 - axial / depth, 0)
    unit: MPa
