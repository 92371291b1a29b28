# A column's outline, where its bars lie, and its slenderness.
kind: column

quantities:
  rounded:
    title: {es: Sección circular, en: Round section}
    formula: shape == "round"
    valid:
      - require: >
          not given(diameter)
          or ((not given(width) or width == diameter) and (not given(depth) or depth == diameter) and rounded)
        else:
          es: la sección tiene diámetro y también otros lados u otra forma
          en: the section has a diameter and also other sides or another shape
  outer_width:
    symbol: b
    title: {es: Ancho de la sección, en: Width of the section}
    formula: diameter if rounded else width
    unit: cm
  outer_depth:
    symbol: h
    title: {es: Altura de la sección, en: Depth of the section}
    formula: diameter if rounded else depth
    unit: cm
  least_side:
    symbol: b_min
    title: {es: Lado menor, en: Least side}
    formula: min(outer_width, outer_depth)
    unit: cm
  gross_area:
    symbol: A_g
    title: {es: Sección bruta, en: Gross area}
    formula: pi * diameter**2 / 4 if rounded else width * depth
    unit: cm2
  steel_ratio:
    symbol: ρ
    title: {es: Cuantía, en: Steel ratio}
    formula: bars.area / gross_area
    unit: "%"

  axis_from_cover:
    symbol: a
    title: {es: Recubrimiento al eje según el libre, en: Axis distance from the cover}
    formula: cover + stirrups.diameter + bars.diameter / 2
    unit: cm
    assumes:
      es: el eje de las barras se deduce del recubrimiento, el estribo y la mayor barra
      en: the bars' axis is derived from the cover, the tie and the largest bar
  corner_axis:
    symbol: a
    title: {es: De la cara al eje de las barras, en: From the face to the bars' axis}
    formula: axis_distance if given(axis_distance) else axis_from_cover
    unit: cm
    valid:
      - require: bars.diameter <= 2 * corner_axis < least_side
        else: {es: el recubrimiento deja las barras fuera de la sección, en: the cover puts the bars outside the section}
      - require: not given(cover) or corner_axis > cover
        else:
          es: el recubrimiento al eje debe superar al recubrimiento libre
          en: the axis distance must exceed the clear cover
  cover_from_axis:
    symbol: c
    title: {es: Recubrimiento libre según el eje, en: Clear cover from the axis distance}
    formula: max(corner_axis - bars.diameter / 2 - stirrups.diameter, 0)
    unit: cm
    assumes:
      es: el recubrimiento libre se deduce del eje de las barras
      en: the clear cover is derived from the bars' axis
  clear_cover:
    symbol: c
    title: {es: Recubrimiento libre del estribo, en: Clear cover of the tie}
    formula: cover_from_axis if given(axis_distance) and not given(cover) else cover
    unit: cm

  # The bars of a rectangle: one in each corner, the others evenly spaced, opposite faces alike.
  bar_gaps:
    symbol: n_b+n_h-2
    title: {es: Espacios entre barras en dos caras contiguas, en: Gaps between bars on two adjoining faces}
    formula: max(bars.count / 2, 2)
    scope:
      - require: bars.count == 0 or (bars.count >= 4 and bar_gaps == floor(bar_gaps))
        else:
          es: solo se calculan secciones rectangulares con un número par de barras, cuatro o más
          en: only rectangular sections with an even number of bars, four or more, are calculated
  even_share:
    symbol: n_b
    title: {es: Barras por cara del ancho con reparto parejo, en: Bars on a face of the width when evenly spread}
    formula: >
      1 + min(max(floor(bar_gaps * (width - 2 * corner_axis) / (width + depth - 4 * corner_axis) + 0.5), 1),
              bar_gaps - 1)
    assumes:
      es: las barras se reparten en el perímetro con separación pareja
      en: the bars are spread evenly round the perimeter
  per_width:
    symbol: n_b
    title: {es: Barras en una cara del ancho, en: Bars on one face of the width}
    formula: >
      2 if rounded or bars.count == 0
      else bars_per_width if given(bars_per_width)
      else bar_gaps + 2 - bars_per_depth if given(bars_per_depth)
      else 2 if bars.count == 4 else even_share
  per_depth:
    symbol: n_h
    title: {es: Barras en una cara de la altura, en: Bars on one face of the depth}
    formula: 2 if rounded else bar_gaps + 2 - per_width
    valid:
      - require: >
          rounded or bars.count == 0
          or (min(per_width, per_depth) >= 2 and (not given(bars_per_depth) or per_depth == bars_per_depth))
        else:
          es: las barras por cara, esquinas incluidas, no suman el total de barras
          en: the bars on the faces, corners included, do not add up to the number of bars
  ring_bars:
    symbol: n
    title: {es: Barras de la sección circular, en: Bars of the round section}
    formula: (4 if bars.count == 0 else bars.count) if rounded else 0
    scope:
      - require: not rounded or ring_bars >= 3
        else:
          es: solo se calculan secciones circulares con tres barras o más
          en: only round sections with three bars or more are calculated
  mean_bar_area:
    symbol: A_m
    title: {es: Sección media de una barra, en: Mean area of a bar}
    formula: bars.area / max(bars.count, 1)
    unit: cm2
    scope:
      - require: bars.layers <= 1
        else: {es: las barras en varias capas no se calculan, en: bars in several layers are not calculated}
  mixed_bars:
    title: {es: Barras de distinto diámetro en un rectángulo, en: Bars of different sizes in a rectangle}
    formula: not rounded and bars.smallest < bars.diameter
  thin_bar_area:
    symbol: A_min
    title: {es: Sección de la barra más fina, en: Area of the thinnest bar}
    formula: min(pi * bars.smallest**2 / 4, mean_bar_area)
    unit: cm2
    assumes:
      es: cuatro barras gruesas van en las esquinas; todas las demás se cuentan como la más fina
      en: four thick bars stand in the corners; all the others are counted as the thinnest
  thick_bar_area:
    symbol: A_max
    title: {es: Sección de la barra más gruesa, en: Area of the thickest bar}
    formula: pi * bars.diameter**2 / 4
    unit: cm2
  left_for_corners:
    symbol: A_r
    title: {es: Sección que queda para cada esquina, en: Area left for each corner}
    formula: (bars.area - (bars.count - 4) * thin_bar_area) / 4
    unit: cm2
  corner_bar_area:
    symbol: A_e
    title: {es: Sección de una barra de esquina, en: Area of a corner bar}
    # The margin is for tabulated areas, which are not quite circles.
    formula: >
      mean_bar_area if not mixed_bars
      else min(thick_bar_area, left_for_corners) if left_for_corners >= 0.98 * thick_bar_area else thin_bar_area
    unit: cm2
  face_bar_area:
    symbol: A_c
    title: {es: Sección de cada una de las otras barras, en: Area of each of the other bars}
    formula: thin_bar_area if mixed_bars else mean_bar_area
    unit: cm2

  pitch_width:
    symbol: s_b
    title: {es: Separación de las barras en el ancho, en: Spacing of the bars along the width}
    formula: >
      (diameter - 2 * corner_axis) * sin(pi / ring_bars) if rounded else (width - 2 * corner_axis) / (per_width - 1)
    unit: cm
  pitch_depth:
    symbol: s_h
    title: {es: Separación de las barras en la altura, en: Spacing of the bars along the depth}
    formula: pitch_width if rounded else (depth - 2 * corner_axis) / (per_depth - 1)
    unit: cm
  clear_spacing:
    symbol: s_l
    title: {es: Luz libre entre barras, en: Clear spacing of the bars}
    formula: max(min(pitch_width, pitch_depth) - bars.diameter, 0)
    unit: cm
  stirrup_legs:
    symbol: n
    title: {es: Ramas paralelas a la altura, en: Legs parallel to the depth}
    formula: stirrups.legs if stirrups.legs > 0 else legs
    valid:
      - require: stirrups.legs == 0 or not given(legs) or stirrups.legs == legs
        else: {es: los estribos y la columna de ramas no coinciden, en: the ties and the legs column disagree}

  gyration:
    symbol: i
    title: {es: Radio de giro en el plano de la altura, en: Radius of gyration in the plane of the depth}
    formula: diameter / 4 if rounded else depth / sqrt(12)
    unit: cm
  gyration_y:
    symbol: i_y
    title: {es: Radio de giro en el plano del ancho, en: Radius of gyration in the plane of the width}
    formula: diameter / 4 if rounded else width / sqrt(12)
    unit: cm
  slenderness:
    symbol: λ
    title: {es: Esbeltez en el plano de la altura, en: Slenderness in the plane of the depth}
    formula: buckling_length / gyration
  slenderness_y:
    symbol: λ_y
    title: {es: Esbeltez en el plano del ancho, en: Slenderness in the plane of the width}
    formula: buckling_length_y / gyration_y

  # Many column schedules list no shear. A check that rests on these estimates may pass, but must not fail.
  estimated_shear:
    symbol: V
    title: {es: Corte estimado, en: Estimated shear}
    formula: 2 * abs(moment) / buckling_length
    unit: kN
    assumes: &estimate
      es: a falta del corte, se toma el doble del momento dividido por la longitud de pandeo
      en: where the shear is not stated, it is taken as twice the moment over the buckling length
  estimated_shear_y:
    symbol: V_y
    title: {es: Corte estimado en el plano del ancho, en: Estimated shear in the plane of the width}
    formula: 2 * abs(moment_y) / buckling_length_y
    unit: kN
    assumes: *estimate
  shear_force:
    symbol: "|V|"
    title: {es: Corte en el plano de la altura, en: Shear in the plane of the depth}
    formula: abs(shear) if given(shear) else 0 if moment == 0 else estimated_shear
    unit: kN
  shear_force_y:
    symbol: "|V_y|"
    title: {es: Corte en el plano del ancho, en: Shear in the plane of the width}
    formula: abs(shear_y) if given(shear_y) else 0 if moment_y == 0 else estimated_shear_y
    unit: kN
  shears_stated:
    title: {es: Constan los esfuerzos de corte, en: The shears are stated}
    formula: (given(shear) or moment == 0) and (given(shear_y) or moment_y == 0)
