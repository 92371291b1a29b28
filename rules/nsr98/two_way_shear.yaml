# Punching strength, for footings and flat slabs.
group: two_way_shear
include: [materials]

quantities:
  alpha_s:
    symbol: α_s
    title: {es: Coeficiente por la posición de la columna, en: Coefficient for the column's position}
    clause: C.11.12.2.1
    formula: 40 if section_sides == 4 else 30 if section_sides == 3 else 20
  two_way_shape:
    symbol: v_c,a
    title: {es: Resistencia según la forma de la columna, en: Strength for the column's shape}
    clause: C.11.12.2.1(a)
    formula: (1 + 2 / column_ratio) * basic_shear
    unit: MPa
  two_way_size:
    symbol: v_c,b
    title: {es: Resistencia según el perímetro, en: Strength for the perimeter}
    clause: C.11.12.2.1(b)
    formula: (alpha_s * two_way_depth / critical_perimeter + 2) * root_fc / 12
    unit: MPa
  two_way_cap:
    symbol: v_c,c
    title: {es: Resistencia máxima al punzonamiento, en: Greatest punching strength}
    clause: C.11.12.2.1(c)
    formula: root_fc / 3
    unit: MPa
  two_way_strength:
    symbol: v_c
    title: {es: Resistencia del concreto al punzonamiento, en: Punching strength of the concrete}
    clause: C.11.12.2.1
    formula: min(two_way_shape, two_way_size, two_way_cap)
    unit: MPa
  gamma_f_x:
    symbol: γ_f,x
    title: {es: Fracción del momento x que pasa por flexión, en: Share of the x moment passed by bending}
    clause: C.11.12.6.1
    formula: 1 / (1 + 2 / 3 * sqrt(perimeter_x / perimeter_y))
  gamma_f_y:
    symbol: γ_f,y
    title: {es: Fracción del momento y que pasa por flexión, en: Share of the y moment passed by bending}
    clause: C.11.12.6.1
    formula: 1 / (1 + 2 / 3 * sqrt(perimeter_y / perimeter_x))
