# A beam's bars and stirrups as the members of a truss, for the codes that design with factored forces.
# Whoever includes this defines `design_steel_stress`, and `core_width` and `core_depth` of the tube that carries torsion.
group: cage

fields:
  cot_theta:
    title: {es: Cotangente del ángulo de las bielas, en: Cotangent of the strut angle}
    symbol: cot θ
    aliases: [cot θ, cotθ, cotg θ, cotg theta, ctg theta]
    default: 1
    above: 0

quantities:
  at_support:
    title: {es: La sección está en un apoyo, en: The section is at a support}
    formula: position != "span"
  at_end_support:
    title: {es: La sección está en un apoyo extremo, en: The section is at an end support}
    formula: position == "end_support" or (position == "support" and support == "simple")
  has_stirrups:
    title: {es: Hay estribos, en: There are stirrups}
    formula: stirrups.area > 0
  has_bent_bars:
    title: {es: Hay barras dobladas, en: There are bent bars}
    formula: bent_bars.area > 0
  hoop_count:
    symbol: n_c
    title: {es: Estribos cerrados y perpendiculares por plano, en: Closed upright stirrups in one plane}
    formula: floor(stirrup_legs / 2) if has_stirrups and stirrup_type == "closed" and stirrup_angle == 90 deg else 0
  reverse_depth:
    symbol: d_2
    title: {es: Altura útil de la otra cara, en: Effective depth of the other face}
    formula: outer_depth - compression_axis if other_area > 0 else tension_depth
    unit: cm
  other_face_steel:
    symbol: A_s2,req
    title: {es: Armadura que la tracción axial pide en la otra cara, en: Steel that axial tension needs at the other face}
    formula: max(-axial * steel_offset - abs(moment), 0) / ((tension_depth - corner_axis) * design_steel_stress)
    unit: cm2

  outline_area:
    symbol: A
    title: {es: "Área del contorno, sin alas", en: "Area within the outline, without flanges"}
    formula: outer_width * outer_depth * (pi / 4 if rounded else 1)
    unit: cm2
    scope:
      - require: not rounded or shape == "round"
        else:
          es: la torsión de secciones elípticas o poligonales no se verifica con este reglamento
          en: torsion of elliptical or polygonal sections is not checked under this code
  outline_perimeter:
    symbol: u
    title: {es: "Perímetro exterior, sin alas", en: "Outer perimeter, without flanges"}
    formula: pi * outer_width if rounded else 2 * (outer_width + outer_depth)
    unit: cm
  core_area:
    symbol: A_k
    title: {es: Área del núcleo, en: Area of the core}
    formula: core_width * core_depth * (pi / 4 if rounded else 1)
    unit: cm2
    valid:
      - require: min(core_width, core_depth) > 0
        else: {es: el recubrimiento no deja núcleo, en: the cover leaves no core}
  core_perimeter:
    symbol: u_k
    title: {es: Perímetro del núcleo, en: Perimeter of the core}
    formula: pi * core_width if rounded else 2 * (core_width + core_depth)
    unit: cm
  face_share:
    symbol: k_l
    title: {es: Parte de la armadura de torsión que toca a una cara, en: Share of the torsion bars that falls to a face}
    formula: (core_width + core_depth / (side_rows + 1)) / (2 * (core_width + core_depth))

  face_bars:
    symbol: n_mín
    title: {es: Barras de la cara con menos, en: Bars of the face with fewest}
    formula: min(bottom_bars.outer_count, top_bars.outer_count)
  side_spacing:
    symbol: s_lat
    title: {es: Separación de las barras en los costados, en: Spacing of the bars on the sides}
    formula: (outer_depth - 2 * corner_axis) / (side_rows + 1)
    unit: cm
    assumes:
      es: las barras laterales se reparten por igual entre las de las esquinas
      en: the side bars are spread evenly between the corner bars
  perimeter_spacing:
    symbol: s_per
    title: {es: Mayor separación de barras en el perímetro, en: Widest spacing of the bars round the perimeter}
    formula: >
      pi * (outer_width - 2 * corner_axis) / max(bottom_bars.count + top_bars.count + side_bars.count, 1) if rounded
      else max((outer_width - 2 * corner_axis) / max(face_bars - 1, 1), side_spacing)
    unit: cm
  smallest_main_bar:
    symbol: d_b,mín
    title: {es: Menor barra superior o inferior, en: Smallest top or bottom bar}
    formula: min(bottom_bars.smallest, top_bars.smallest)
    unit: mm
  smallest_bar:
    symbol: d_b,mín
    title: {es: Menor barra longitudinal, en: Smallest longitudinal bar}
    formula: min(smallest_main_bar, side_bars.smallest) if side_bars.count > 0 else smallest_main_bar
    unit: mm
  smallest_compression_bar:
    symbol: d'_b,mín
    title: {es: Menor barra comprimida, en: Smallest compression bar}
    formula: top_bars.smallest if sagging else bottom_bars.smallest
    unit: mm
  bars_in_row:
    symbol: n_1
    title: {es: Barras traccionadas de la primera capa, en: Tension bars in the first layer}
    formula: bottom_in_row if sagging else top_in_row
  tension_gap:
    symbol: s_l
    title: {es: Luz entre barras traccionadas, en: Gap between tension bars}
    formula: bottom_gap if sagging else top_gap
    unit: cm
  bar_cover:
    symbol: c_c
    title: {es: Recubrimiento de las barras longitudinales, en: Cover to the longitudinal bars}
    formula: clear_cover + stirrups.diameter
    unit: cm
