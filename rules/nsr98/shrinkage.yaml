# Least steel and bar spacing of slabs and footings. Whoever includes this defines `anchored_bar`.
group: shrinkage
include: [materials]

quantities:
  # The code's 420 MPa is the 4200 kgf/cm² of drawings.
  shrinkage_ratio:
    symbol: ρ_t
    title: {es: Cuantía de retracción y temperatura, en: Shrinkage and temperature ratio}
    clause: C.7.12.1
    formula: 0.0020 if steel < 4200 kgf/cm2 else max(0.0018 * min(420 MPa / steel, 1), 0.0014)
  spacing_cap:
    symbol: s_máx
    title: {es: Tope de la separación de las barras, en: Cap on the spacing of the bars}
    clause: C.7.6.5
    formula: 500 mm
    unit: cm
  least_gap:
    symbol: s_l,mín
    title: {es: Separación libre mínima, en: Least clear spacing}
    clause: C.7.6.1
    formula: max(anchored_bar, 25 mm, 1.33 * aggregate_size)
    unit: mm
