# The critical section round a column, and the shear stress on it. Whoever includes this defines the column
# (`round_column`, `side_x`, `side_y`), on how many of its faces there is concrete (`faces_x`, `faces_y`),
# `tension_depth`, `two_way_depth` (at the section), `two_way_force`, and the moments about the section's centroid
# (`transferred_x`, `transferred_y`), positive where they load the side away from a free edge.
group: two_way_shear

quantities:
  column_ratio:
    symbol: β_c
    title: {es: Relación de lados de la columna, en: Ratio of the column's sides}
    formula: max(side_x, side_y) / min(side_x, side_y)
  section_sides:
    symbol: n
    title: {es: Lados de la sección crítica, en: Sides of the critical section}
    formula: faces_x + faces_y
  perimeter_x:
    symbol: b_x
    title: {es: Lado de la sección crítica según x, en: Side of the critical section along x}
    clause: C.11.12.1.2
    formula: side_x + faces_x * tension_depth / 2
    unit: cm
    show: true
  perimeter_y:
    symbol: b_y
    title: {es: Lado de la sección crítica según y, en: Side of the critical section along y}
    clause: C.11.12.1.2
    formula: side_y + faces_y * tension_depth / 2
    unit: cm
    show: true
  critical_perimeter:
    symbol: b_o
    title: {es: Perímetro crítico, en: Critical perimeter}
    clause: C.11.12.1.2
    formula: pi * perimeter_x if round_column else faces_y * perimeter_x + faces_x * perimeter_y
    unit: cm
    show: true

  inner_arm_x:
    symbol: c_AB,x
    title: {es: Del centroide al lado interior según x, en: From the centroid to the inner side along x}
    formula: perimeter_x / 2 if faces_x == 2 else faces_y * perimeter_x**2 / (2 * critical_perimeter)
    unit: cm
  polar_inertia_x:
    symbol: J_c,x
    title: {es: Inercia de la sección crítica según x, en: Inertia of the critical section along x}
    formula: >
      pi * two_way_depth * inner_arm_x**3 if round_column
      else faces_y * perimeter_x * two_way_depth
      * ((perimeter_x**2 + two_way_depth**2) / 12 + (perimeter_x / 2 - inner_arm_x)**2)
      + faces_x * perimeter_y * two_way_depth * inner_arm_x**2
    unit: cm4
  inner_stress_x:
    symbol: v_AB,x
    title: {es: Esfuerzo del momento x en el lado interior, en: Stress from the x moment on the inner side}
    clause: C.11.12.6.2
    formula: (1 - gamma_f_x) * transferred_x * inner_arm_x / polar_inertia_x
    unit: MPa
  outer_stress_x:
    symbol: v_CD,x
    title: {es: Esfuerzo del momento x en el extremo opuesto, en: Stress from the x moment at the far end}
    formula: inner_stress_x * (1 - perimeter_x / inner_arm_x)
    unit: MPa

  inner_arm_y:
    symbol: c_AB,y
    title: {es: Del centroide al lado interior según y, en: From the centroid to the inner side along y}
    formula: perimeter_y / 2 if faces_y == 2 else faces_x * perimeter_y**2 / (2 * critical_perimeter)
    unit: cm
  polar_inertia_y:
    symbol: J_c,y
    title: {es: Inercia de la sección crítica según y, en: Inertia of the critical section along y}
    formula: >
      pi * two_way_depth * inner_arm_y**3 if round_column
      else faces_x * perimeter_y * two_way_depth
      * ((perimeter_y**2 + two_way_depth**2) / 12 + (perimeter_y / 2 - inner_arm_y)**2)
      + faces_y * perimeter_x * two_way_depth * inner_arm_y**2
    unit: cm4
  inner_stress_y:
    symbol: v_AB,y
    title: {es: Esfuerzo del momento y en el lado interior, en: Stress from the y moment on the inner side}
    clause: C.11.12.6.2
    formula: (1 - gamma_f_y) * transferred_y * inner_arm_y / polar_inertia_y
    unit: MPa
  outer_stress_y:
    symbol: v_CD,y
    title: {es: Esfuerzo del momento y en el extremo opuesto, en: Stress from the y moment at the far end}
    formula: inner_stress_y * (1 - perimeter_y / inner_arm_y)
    unit: MPa

  direct_stress:
    symbol: v_u0
    title: {es: Esfuerzo cortante sin momento, en: Shear stress without moment}
    formula: two_way_force / (critical_perimeter * two_way_depth)
    unit: MPa
  punching_stress:
    symbol: v_u
    title: {es: Mayor esfuerzo cortante en la sección crítica, en: Greatest shear stress on the critical section}
    clause: C.11.12.6.2
    formula: >
      direct_stress + sqrt(inner_stress_x**2 + inner_stress_y**2) if round_column
      else max(abs(direct_stress + inner_stress_x + inner_stress_y),
      abs(direct_stress + outer_stress_x + inner_stress_y), abs(direct_stress + inner_stress_x + outer_stress_y),
      0 if faces_y == 1 else abs(direct_stress + outer_stress_x + outer_stress_y))
    unit: MPa
