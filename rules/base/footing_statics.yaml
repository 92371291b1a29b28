# A rigid footing's geometry, the linear pressure under it and the moments at the pedestal's faces.
# A code that designs with other loads changes `column_load`, `design_load` and the two `bearing_moment`s.
kind: footing

quantities:
  at_edge:
    title: {es: Base medianera, en: Footing at a party wall}
    formula: position == "edge"
  plan_area:
    symbol: A
    title: {es: Superficie de apoyo, en: Bearing area}
    formula: length * width
    unit: m2
  equal_square:
    symbol: c
    title: {es: Lado del cuadrado de igual área que la columna, en: Side of the square of the column's area}
    formula: column_diameter * sqrt(pi) / 2
    unit: cm
    assumes:
      es: la columna circular se cuenta como un cuadrado de igual área
      en: the round column is counted as a square of equal area
  column_length:
    symbol: c_x
    title: {es: Columna según x, en: Column along x}
    formula: equal_square if given(column_diameter) and not given(column_x) else column_x
    unit: cm
  column_width:
    symbol: c_y
    title: {es: Columna según y, en: Column along y}
    formula: equal_square if given(column_diameter) and not given(column_y) else column_y
    unit: cm
  pedestal_centre:
    symbol: x_p
    title: {es: Del borde al eje del tronco, en: From the edge to the pedestal's axis}
    formula: pedestal_x / 2 if at_edge and not inclined else length / 2
    unit: cm
  cantilever_x:
    symbol: v_x
    title: {es: Vuelo según x, en: Projection along x}
    formula: length - pedestal_centre - pedestal_x / 2
    unit: cm
    valid:
      - require: cantilever_x >= 0
        else: &too_large {es: el tronco o la columna no cabe en la base, en: the pedestal or column is larger than the footing}
  cantilever_y:
    symbol: v_y
    title: {es: Vuelo según y, en: Projection along y}
    formula: (width - pedestal_y) / 2
    unit: cm
    valid:
      - require: cantilever_y >= 0
        else: *too_large
  sloped:
    title: {es: Cara superior en talud, en: Sloping top}
    formula: edge_depth < depth
  top_width_x:
    symbol: b_x
    title: {es: Ancho comprimido en la flexión según x, en: Compressed width in bending along x}
    formula: pedestal_y if sloped else width
    unit: cm
  top_width_y:
    symbol: b_y
    title: {es: Ancho comprimido en la flexión según y, en: Compressed width in bending along y}
    formula: pedestal_x if sloped else length
    unit: cm

  # Bars
  largest_bar:
    symbol: d_b
    title: {es: Diámetro de la mayor barra, en: Diameter of the largest bar}
    formula: max(bars_x.diameter, bars_y.diameter)
    unit: mm
  placed_depth:
    symbol: d
    title: {es: Altura útil según el recubrimiento, en: Effective depth from the cover}
    formula: depth - cover - largest_bar - min(bars_x.diameter, bars_y.diameter) / 2
    unit: cm
    assumes:
      es: la altura útil se deduce del recubrimiento; vale la de la capa superior para ambas direcciones
      en: the effective depth is derived from the cover; that of the upper layer is taken both ways
  tension_depth:
    symbol: d
    title: {es: Altura útil de cálculo, en: Effective depth used}
    formula: placed_depth if given(cover) and not given(effective_depth) else effective_depth
    unit: cm
    valid:
      - require: 0 < tension_depth < depth - (cover if given(cover) and given(effective_depth) else 0)
        else:
          es: la altura útil y el recubrimiento no caben en la altura total
          en: the effective depth and the cover do not fit in the overall depth
  cover_from_depth:
    symbol: c
    title: {es: Recubrimiento según la altura útil, en: Cover from the effective depth}
    formula: max(depth - tension_depth - largest_bar / 2, 0)
    unit: cm
    assumes:
      es: el recubrimiento se deduce de la altura útil, medida hasta la capa inferior
      en: the cover is derived from the effective depth, measured to the lower layer
  clear_cover:
    symbol: c
    title: {es: Recubrimiento libre, en: Clear cover}
    formula: cover if given(cover) else cover_from_depth
    unit: cm
  area_x:
    symbol: A_sx
    title: {es: Armadura total según x, en: All the steel along x}
    formula: bars_x.area + bars_x.per_length * width
    unit: cm2
  area_y:
    symbol: A_sy
    title: {es: Armadura total según y, en: All the steel along y}
    formula: bars_y.area + bars_y.per_length * length
    unit: cm2
  spacing_x:
    symbol: s_x
    title: {es: Separación de las barras según x, en: Spacing of the bars along x}
    formula: bars_x.spacing if bars_x.spacing > 0 else (width - 2 * clear_cover) / max(bars_x.count - 1, 1)
    unit: cm
  spacing_y:
    symbol: s_y
    title: {es: Separación de las barras según y, en: Spacing of the bars along y}
    formula: bars_y.spacing if bars_y.spacing > 0 else (length - 2 * clear_cover) / max(bars_y.count - 1, 1)
    unit: cm

  # Pressure on the soil, under service loads
  soil_load:
    symbol: N_t
    title: {es: Carga sobre el suelo, en: Load on the soil}
    formula: (1 + self_weight) * load
    unit: kN
  bearing_moment_x:
    symbol: M_x
    title: {es: Momento de servicio según x, en: Service moment along x}
    formula: abs(moment_x)
    unit: kN·m
  bearing_moment_y:
    symbol: M_y
    title: {es: Momento de servicio según y, en: Service moment along y}
    formula: abs(moment_y)
    unit: kN·m
  kern_ratio:
    symbol: k
    title: {es: Excentricidad respecto del núcleo central, en: Eccentricity relative to the kern}
    formula: 6 * (bearing_moment_x / length + bearing_moment_y / width) / soil_load
    assumes:
      es: los momentos actúan en el plano de apoyo; M_x hace variar la presión a lo largo de x
      en: the moments act at the underside; M_x makes the pressure vary along x
    scope:
      - require: kern_ratio <= 1
        else: &outside_kern
          es: la resultante cae fuera del núcleo central; una base que se despega del suelo no se calcula
          en: the resultant lies outside the kern; a footing that lifts off the soil is not calculated
  bearing_pressure:
    symbol: σ_max
    title: {es: Presión máxima sobre el suelo, en: Greatest pressure on the soil}
    formula: soil_load / plan_area * (1 + (0 if moment_x == 0 and moment_y == 0 else kern_ratio))
    unit: kPa
    show: true
    scope:
      - require: position != "corner"
        else: {es: las bases de esquina no se calculan, en: corner footings are not calculated}

  # Pressure for the concrete
  column_load:
    symbol: N
    title: {es: Carga de la columna, en: Load of the column}
    formula: load
    unit: kN
  design_load:
    symbol: N_d
    title: {es: Carga para dimensionar la base, en: Load for designing the footing}
    formula: soil_load
    unit: kN
  pressure:
    symbol: q
    title: {es: Presión media de cálculo, en: Mean design pressure}
    formula: design_load / plan_area
    unit: kPa
    scope:
      - require: pressure_rise_x + pressure_rise_y <= pressure
        else: *outside_kern
  pressure_rise_x:
    symbol: Δq_x
    title: {es: Aumento de la presión en el borde por M_x, en: Rise of the pressure at the edge from M_x}
    formula: 6 * abs(moment_x) / (width * length**2)
    unit: kPa
  pressure_rise_y:
    symbol: Δq_y
    title: {es: Aumento de la presión en el borde por M_y, en: Rise of the pressure at the edge from M_y}
    formula: 6 * abs(moment_y) / (length * width**2)
    unit: kPa
  face_moment_x:
    symbol: M_fx
    title: {es: Momento según x en la cara del tronco, en: Moment along x at the pedestal's face}
    formula: (pressure + pressure_rise_x * (1 - 2 * cantilever_x / (3 * length))) * width * cantilever_x**2 / 2
    unit: kN·m
    show: true
  face_moment_y:
    symbol: M_fy
    title: {es: Momento según y en la cara del tronco, en: Moment along y at the pedestal's face}
    formula: (pressure + pressure_rise_y * (1 - 2 * cantilever_y / (3 * width))) * length * cantilever_y**2 / 2
    unit: kN·m
    show: true
