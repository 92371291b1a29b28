# The concrete outline of a beam. Voids are centred; a hexagon's or octagon's `diameter` is across its flats.
kind: beam

quantities:
  outer_width:
    symbol: b
    title: {es: Ancho exterior, en: Outer width}
    formula: diameter if given(diameter) else width
    unit: cm
    valid:
      - require: not given(diameter) or shape in ("round", "hexagon", "octagon")
        else: {es: esta forma no lleva diámetro, en: this shape has no diameter}
      - require: >
          not given(diameter) or ((not given(width) or width == diameter) and (not given(depth) or depth == diameter))
        else:
          es: la sección tiene un diámetro y además otro ancho u otra altura
          en: the section has a diameter, and another width or depth as well
  outer_depth:
    symbol: h
    title: {es: Altura exterior, en: Outer depth}
    formula: diameter if given(diameter) else depth
    unit: cm
  rounded:
    title: {es: El contorno es curvo o poligonal, en: The outline is curved or a polygon}
    formula: shape in ("round", "ellipse", "hexagon", "octagon")
    valid:
      - require: not (shape in ("round", "hexagon", "octagon")) or outer_width == outer_depth
        else: {es: esta forma pide igual ancho y altura, en: this shape needs an equal width and depth}
  hollow:
    title: {es: La sección es hueca, en: The section is hollow}
    formula: >
      (given(void_width) and void_width > 0) or (given(void_depth) and void_depth > 0)
      or (given(void_diameter) and void_diameter > 0)
    scope:
      - require: >
          not hollow or (shape == "round" and given(void_diameter)) or (not rounded and not given(void_diameter))
        else:
          es: solo se admite un hueco circular en una sección circular, o rectangular en una rectangular
          en: only a round void in a round section, or a rectangular one in a rectangular section, is covered
  inner_width:
    symbol: b_i
    title: {es: Ancho interior, en: Inner width}
    formula: (void_diameter if rounded else void_width) if hollow else 0
    unit: cm
    valid:
      - require: inner_width < outer_width
        else: {es: el hueco es más ancho que la sección, en: the void is wider than the section}
  inner_depth:
    symbol: h_i
    title: {es: Altura interior, en: Inner depth}
    formula: (void_diameter if rounded else void_depth) if hollow else 0
    unit: cm
    valid:
      - require: inner_depth < outer_depth
        else: {es: el hueco es más alto que la sección, en: the void is deeper than the section}
  wall:
    symbol: t
    title: {es: Espesor de la pared más delgada, en: Thickness of the thinnest wall}
    formula: min(outer_width - inner_width, outer_depth - inner_depth) / 2
    unit: cm
  web_width:
    symbol: b_w
    title: {es: Ancho del alma, en: Web width}
    # A rounded section counts with the side of the square inscribed in it.
    formula: min(outer_width / sqrt(2), outer_width - inner_width) if rounded else outer_width - inner_width
    unit: cm

  flanged:
    title: {es: La sección tiene ala, en: The section has a flange}
    formula: flange_width > 0 if given(flange_width) else shape in ("T", "L")
    valid:
      - require: not flanged or (not rounded and flange_width >= outer_width and flange_depth <= outer_depth)
        else:
          es: el ala es más angosta que el alma, más alta que la viga, o está en una sección curva
          en: the flange is narrower than the web, deeper than the beam, or on a rounded section
  flange_compressed:
    title: {es: El ala está comprimida, en: The flange is in compression}
    formula: flanged and (flange_face == "top" if sagging else flange_face == "bottom")
  effective_flange:
    symbol: b_ef
    title: {es: Ancho colaborante, en: Effective flange width}
    formula: flange_width
    unit: cm
  overhang_area:
    symbol: A_f
    title: {es: Área del ala fuera del alma, en: Area of the flange beyond the web}
    formula: (flange_width - outer_width) * flange_depth if flanged else 0
    unit: cm2
  gross_area:
    symbol: A_g
    title: {es: Área de hormigón, en: Concrete area}
    formula: (outer_width * outer_depth - inner_width * inner_depth) * (pi / 4 if rounded else 1) + overhang_area
    unit: cm2
  centroid_shift:
    symbol: e_g
    title: {es: Corrimiento del baricentro hacia el ala, en: Shift of the centroid towards the flange}
    formula: overhang_area * (outer_depth - flange_depth) / (2 * gross_area) if flanged else 0
    unit: cm
  centroid_depth:
    symbol: y_g
    title: {es: Profundidad del baricentro, en: Depth of the centroid}
    formula: outer_depth / 2 + (-centroid_shift if flange_compressed else centroid_shift)
    unit: cm
  steel_offset:
    symbol: z_s
    title: {es: Del baricentro a la armadura traccionada, en: From the centroid to the tension bars}
    formula: tension_depth - centroid_depth
    unit: cm

  # Bending sees every outline as a web under a flange. In a rounded one, that is the inscribed rectangle of
  # 0.6 by 0.8 of its axes, which is on the safe side.
  rounded_cap:
    symbol: Δh
    title: {es: Casquete que no se cuenta en flexión, en: Cap left out in bending}
    formula: 0.1 * outer_depth
    unit: cm
    assumes:
      es: en flexión, de una sección curva o poligonal solo cuenta el rectángulo inscripto de 0,6 por 0,8 de sus ejes
      en: in bending, only the inscribed rectangle of 0.6 by 0.8 of a rounded section's axes counts
  block_width:
    symbol: b_c
    title: {es: Ancho de la cara comprimida, en: Width of the compressed face}
    formula: 0.6 * outer_width if rounded else effective_flange if flange_compressed else outer_width
    unit: cm
  block_web:
    symbol: b_cw
    title: {es: Ancho comprimido bajo el ala, en: Compressed width below the flange}
    formula: min(block_width, web_width)
    unit: cm
  block_flange:
    symbol: h_cf
    title: {es: Espesor del ala comprimida, en: Thickness of the compressed flange}
    formula: >
      max(wall - rounded_cap, 0) if rounded else flange_depth if flange_compressed else (outer_depth - inner_depth) / 2
    unit: cm
  block_depth:
    symbol: d_c
    title: {es: Altura útil en flexión, en: Effective depth in bending}
    formula: tension_depth - rounded_cap if rounded else tension_depth
    unit: cm
  block_compression_axis:
    symbol: d'_c
    title: {es: Profundidad de la armadura comprimida en flexión, en: Depth of the compression bars in bending}
    formula: max(compression_axis - rounded_cap, 0) if rounded else compression_axis
    unit: cm
