# The forces on the critical section round a flat slab's column.
kind: punching
include: [two_way_shear]

quantities:
  tension_depth:
    symbol: d
    title: {es: Altura efectiva, en: Effective depth}
    formula: effective_depth
    unit: cm
  two_way_force:
    symbol: V_u
    title: {es: Fuerza que cruza la sección crítica, en: Force that crosses the critical section}
    formula: abs(shear)
    unit: kN
    assumes:
      es: no hay aberturas en la losa cerca de la columna
      en: the slab has no openings near the column
    scope:
      - require: shear >= 0 or position == "interior"
        else:
          es: junto a un borde libre la fuerza debe ser positiva; el levantamiento no se verifica
          en: at a free edge the force must be positive; uplift is not checked
  two_way_depth:
    symbol: d
    title: {es: Altura efectiva en la sección crítica, en: Effective depth at the critical section}
    formula: effective_depth
    unit: cm
  edge_moment_x:
    symbol: M_u,x
    title: {es: Momento según x junto al borde libre, en: Moment along x at the free edge}
    formula: moment_x - shear * ((side_x + effective_depth) / 2 - inner_arm_x)
    unit: kN·m
    assumes:
      es: junto a un borde libre, el momento se da en el eje de la columna y es positivo si tracciona la cara superior
      en: at a free edge, the moment is given at the column's centre and is positive where it hogs the slab
    scope:
      - require: given(moment_x)
        else:
          es: junto a un borde libre hace falta el momento no balanceado (moment_x)
          en: at a free edge the unbalanced moment is needed (moment_x)
  transferred_x:
    symbol: M_u,x
    title: {es: Momento según x en el centroide, en: Moment along x at the centroid}
    formula: abs(moment_x) if faces_x == 2 else edge_moment_x
    unit: kN·m
  edge_moment_y:
    symbol: M_u,y
    title: {es: Momento según y junto al borde libre, en: Moment along y at the free edge}
    formula: moment_y - shear * ((side_y + effective_depth) / 2 - inner_arm_y)
    unit: kN·m
    assumes:
      es: junto a un borde libre, el momento se da en el eje de la columna y es positivo si tracciona la cara superior
      en: at a free edge, the moment is given at the column's centre and is positive where it hogs the slab
    scope:
      - require: given(moment_y)
        else:
          es: junto a un borde libre hace falta el momento no balanceado (moment_y)
          en: at a free edge the unbalanced moment is needed (moment_y)
  transferred_y:
    symbol: M_u,y
    title: {es: Momento según y en el centroide, en: Moment along y at the centroid}
    formula: abs(moment_y) if faces_y == 2 else edge_moment_y
    unit: kN·m
