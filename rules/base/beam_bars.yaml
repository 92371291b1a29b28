# Where a beam's bars lie. Any one of `effective_depth`, `axis_distance` and `cover` yields the other two, as
# `tension_depth`, `corner_axis` and `clear_cover`.
kind: beam

quantities:
  sagging:
    title: {es: Tracción abajo, en: Tension at the bottom}
    formula: moment >= 0
  tension_area:
    symbol: A_s
    title: {es: Armadura traccionada, en: Tension steel}
    formula: bottom_bars.area if sagging else top_bars.area
    unit: cm2
  tension_diameter:
    symbol: d_b
    title: {es: Diámetro de la mayor barra traccionada, en: Diameter of the largest tension bar}
    formula: bottom_bars.diameter if sagging else top_bars.diameter
    unit: mm
  tension_count:
    symbol: n_s
    title: {es: Barras traccionadas, en: Tension bars}
    formula: bottom_bars.count if sagging else top_bars.count
  other_area:
    symbol: A_s2
    title: {es: Armadura de la otra cara, en: Steel of the other face}
    formula: top_bars.area if sagging else bottom_bars.area
    unit: cm2
  other_given:
    title: {es: Consta la armadura de la otra cara, en: The other face's bars are stated}
    formula: given(top_bars) if sagging else given(bottom_bars)
  compression_area:
    symbol: A'_s
    title: {es: Armadura comprimida, en: Compression steel}
    formula: other_area if other_given else 0
    unit: cm2
  compression_diameter:
    symbol: d'_b
    title: {es: Diámetro de la mayor barra comprimida, en: Diameter of the largest compression bar}
    formula: (top_bars.diameter if sagging else bottom_bars.diameter) if other_given else 0
    unit: mm
  largest_bar:
    symbol: d_b,max
    title: {es: Diámetro de la mayor barra, en: Diameter of the largest bar}
    formula: max(tension_diameter, compression_diameter)
    unit: mm
  longitudinal_area:
    symbol: A_s,tot
    title: {es: Armadura longitudinal total, en: All longitudinal steel}
    formula: bottom_bars.area + top_bars.area + side_bars.area
    unit: cm2
  side_rows:
    symbol: n_l
    title: {es: Barras laterales por cara, en: Side bars on each face}
    formula: floor(side_bars.count / 2)

  layer_gap:
    symbol: s_v
    title: {es: Luz entre capas, en: Gap between layers}
    formula: max(largest_bar, 25 mm)
    unit: mm
    assumes:
      es: "entre capas de barras queda un diámetro, y no menos de 25 mm"
      en: "layers of bars are one diameter apart, and at least 25 mm"
  bottom_offset:
    symbol: e_inf
    title: {es: De la primera capa inferior al baricentro, en: From the first bottom layer to the centroid}
    formula: >
      (1 - bottom_bars.outer_area / bottom_bars.area) * (bottom_bars.diameter + layer_gap) * bottom_bars.layers / 2
      if bottom_bars.layers > 1 else 0
    unit: mm
  top_offset:
    symbol: e_sup
    title: {es: De la primera capa superior al baricentro, en: From the first top layer to the centroid}
    formula: >
      (1 - top_bars.outer_area / top_bars.area) * (top_bars.diameter + layer_gap) * top_bars.layers / 2
      if top_bars.layers > 1 else 0
    unit: mm
  tension_offset:
    symbol: e_s
    title: {es: De la primera capa traccionada al baricentro, en: From the first tension layer to the centroid}
    formula: bottom_offset if sagging else top_offset
    unit: mm

  edge_given:
    title: {es: Consta el recubrimiento, en: The cover is stated}
    formula: given(cover) or given(axis_distance)
  axis_from_cover:
    symbol: a
    title: {es: Recubrimiento al eje según el libre, en: Axis distance from the cover}
    formula: cover + stirrups.diameter + tension_diameter / 2
    unit: cm
    assumes:
      es: el eje de las barras se deduce del recubrimiento, el estribo y la mayor barra
      en: the bars' axis is derived from the cover, the stirrup and the largest bar
  axis_from_depth:
    symbol: a
    title: {es: Recubrimiento al eje según la altura útil, en: Axis distance from the effective depth}
    formula: outer_depth - effective_depth - tension_offset
    unit: cm
    assumes:
      es: el recubrimiento se deduce de la altura útil, y es igual en todas las caras
      en: the cover is derived from the effective depth, and is the same on every face
  corner_axis:
    symbol: a
    title: {es: De la cara al eje de la barra de esquina, en: From the face to the corner bar's centre}
    formula: >
      axis_distance if given(axis_distance)
      else axis_from_depth if given(effective_depth) and not given(cover) else axis_from_cover
    unit: cm
    valid:
      - require: 0 < corner_axis and (not edge_given or 2 * corner_axis < min(outer_width, outer_depth))
        else:
          es: el recubrimiento deja las barras fuera de la sección
          en: the cover puts the bars outside the section
  cover_from_axis:
    symbol: c
    title: {es: Recubrimiento libre según el eje, en: Cover from the axis distance}
    formula: corner_axis - largest_bar / 2 - stirrups.diameter
    unit: cm
    assumes:
      es: el recubrimiento libre se deduce del eje de las barras
      en: the clear cover is derived from the bars' axis
  clear_cover:
    symbol: c
    title: {es: Recubrimiento libre del estribo, en: Clear cover to the stirrup}
    formula: cover if given(cover) else cover_from_axis
    unit: cm
    valid:
      - require: not given(cover) or 2 * clear_cover < min(outer_width, outer_depth)
        else: {es: el recubrimiento no cabe en la sección, en: the cover does not fit in the section}
  placed_depth:
    symbol: d
    title: {es: Altura útil según el recubrimiento, en: Effective depth from the cover}
    formula: outer_depth - corner_axis - tension_offset
    unit: cm
    assumes:
      es: la altura útil se deduce del recubrimiento y las barras
      en: the effective depth is derived from the cover and the bars
  tension_depth:
    symbol: d
    title: {es: Altura útil de cálculo, en: Effective depth used}
    formula: effective_depth if given(effective_depth) else placed_depth
    unit: cm
    valid:
      - require: 0 < tension_depth < outer_depth - (cover if given(cover) and given(effective_depth) else 0)
        else:
          es: la altura útil y el recubrimiento no caben en la altura total
          en: the effective depth and the cover do not fit in the overall depth
  compression_axis:
    symbol: d'
    title: {es: Profundidad de la armadura comprimida, en: Depth of the compression bars}
    formula: >
      0 if compression_area == 0
      else (top_offset if sagging else bottom_offset)
      + (cover + stirrups.diameter + compression_diameter / 2
         if given(cover) and given(stirrups) and not given(axis_distance)
         else axis_distance if given(axis_distance) else outer_depth - tension_depth - tension_offset)
    unit: cm

  stirrup_legs:
    symbol: n
    title: {es: Ramas de estribo, en: Stirrup legs}
    formula: stirrups.legs if stirrups.legs > 0 else legs
    valid:
      - require: stirrups.legs == 0 or not given(legs) or stirrups.legs == legs
        else: {es: los estribos y la columna de ramas no coinciden, en: the stirrups and the legs column disagree}
  leg_distance:
    symbol: s_t
    title: {es: Separación transversal de las ramas, en: Spacing of the legs across the web}
    formula: (outer_width - 2 * clear_cover - stirrups.diameter) / max(stirrup_legs - 1, 1)
    unit: cm

  # An effective depth well short of what the cover allows means a second layer that the cell does not spell out.
  implied_layer:
    title: {es: Fracción de barras en una segunda capa, en: Share of the bars in a second layer}
    formula: >
      min(max(placed_depth - effective_depth, 0) / (tension_diameter + max(tension_diameter, 25 mm)), 0.5)
      if given(effective_depth) and edge_given and tension_offset == 0 else 0
  bottom_in_row:
    symbol: n_inf
    title: {es: Barras en la primera capa inferior, en: Bars in the first bottom layer}
    formula: max(ceil(bottom_bars.outer_count * (1 - (implied_layer if sagging else 0))), min(bottom_bars.outer_count, 2))
  top_in_row:
    symbol: n_sup
    title: {es: Barras en la primera capa superior, en: Bars in the first top layer}
    formula: max(ceil(top_bars.outer_count * (1 - (0 if sagging else implied_layer))), min(top_bars.outer_count, 2))
  row_width:
    symbol: b_s
    title: {es: Ancho libre dentro del estribo, en: Clear width inside the stirrup}
    formula: >
      outer_width - 2 * (cover + stirrups.diameter) if given(cover) else outer_width - 2 * corner_axis + largest_bar
    unit: cm
  bottom_gap:
    symbol: s_inf
    title: {es: Luz entre barras inferiores, en: Gap between bottom bars}
    formula: >
      (row_width - bottom_bars.outer_width * bottom_in_row / bottom_bars.outer_count) / (bottom_in_row - 1)
      if given(bottom_bars) and bottom_in_row > 1 else row_width
    unit: cm
  top_gap:
    symbol: s_sup
    title: {es: Luz entre barras superiores, en: Gap between top bars}
    formula: >
      (row_width - top_bars.outer_width * top_in_row / top_bars.outer_count) / (top_in_row - 1)
      if given(top_bars) and top_in_row > 1 else row_width
    unit: cm
  clear_spacing:
    symbol: s_l
    title: {es: Menor luz entre barras, en: Least clear spacing of the bars}
    formula: max(min(bottom_gap, top_gap), 0)
    unit: cm
    scope:
      - require: edge_given or corner_axis <= 6 cm or clear_spacing >= max(largest_bar, 25 mm)
        else:
          es: las barras parecen ir en varias capas; indique el recubrimiento
          en: the bars seem to lie in several layers; state the cover

checks:
  beam.effective_depth:
    clause: "—"
    title: {es: Altura útil acorde con el recubrimiento, en: Effective depth consistent with the cover}
    evidence: secondary
    source: Geometry; 5 mm are allowed for rounding
    severity: advice
    when: given(effective_depth) and edge_given and (given(axis_distance) or given(stirrups))
    not_applicable:
      es: no constan a la vez la altura útil y el recubrimiento
      en: the effective depth and the cover are not both stated
    require: effective_depth <= placed_depth + 5 mm
    unit: cm
    note:
      es: se calculó con la altura útil indicada, pero el recubrimiento y las barras dan {placed_depth}
      en: the stated effective depth was used, but the cover and the bars give {placed_depth}
    examples:
      - {like: outline, given: {effective_depth: 46 cm, axis_distance: 4 cm}, expect: {verdict: PASS}}
      - {like: outline, given: {effective_depth: 46.53 cm, axis_distance: 4 cm}, expect: {verdict: WARN}}
      - {like: outline, given: {effective_depth: 47 cm, cover: 3 cm}, expect: {verdict: WARN, limit: 45.7 cm}}
      - {like: outline, given: {effective_depth: 47 cm}, expect: {verdict: N/A}}

samples:
  outline: {width: 30 cm, depth: 50 cm, bottom_bars: 3Ø20, top_bars: 2Ø12, stirrups: Ø8 c/15, moment: 10 kN·m}
