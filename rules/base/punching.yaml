# A flat slab round one column, whatever the code. One row is one load case.
#
# x runs away from the slab's free edge; at a corner, y runs away from the other. Free edges are flush with the column.
kind: punching
title: {es: Punzonamiento, en: Punching}
aliases: [punzonado, punzonamientos, conexión losa-columna, losa-columna, punching shear, slab-column connection]
include: [materials]

fields:
  position:
    type: choice
    title: {es: Posición de la columna, en: Column position}
    aliases: [posición, ubicación, tipo de columna, location]
    choices:
      interior: {es: interior, en: interior, aliases: [central, centro, interna, centre, center, inner]}
      edge: {es: de borde, en: edge, aliases: [borde, medianera, lateral, perimetral]}
      corner: {es: de esquina, en: corner, aliases: [esquina, esquinera]}
  depth:
    title: {es: Espesor de la losa, en: Slab thickness}
    symbol: h
    unit: cm
    aliases: [espesor, altura, thickness]
    above: 0
    plausible: [8 cm, 300 cm]
  effective_depth:
    title: {es: Altura útil media, en: Mean effective depth}
    symbol: d
    unit: cm
    aliases: [altura útil, altura efectiva, peralte efectivo, canto útil]
    default: depth - cover - max(top_bars_x.diameter, top_bars_y.diameter)
    default_text:
      es: el espesor menos el recubrimiento y un diámetro de barra
      en: the thickness less the cover and one bar diameter
    above: 0
    plausible: [5 cm, 300 cm]
    valid:
      - require: 0 < effective_depth < depth
        else:
          es: la altura útil debe ser positiva y menor que el espesor
          en: the effective depth must be positive and less than the thickness
  cover:
    title: {es: Recubrimiento, en: Cover}
    symbol: c
    unit: cm
    aliases: [rec, recubrimiento libre, clear cover]
    min: 0
    plausible: [0.5 cm, 12 cm]
  column_x:
    title: {es: Lado de la columna según x, en: Column side along x}
    symbol: c_x
    unit: cm
    aliases: [cx, c1, columna x]
    above: 0
    plausible: [10 cm, 600 cm]
  column_y:
    title: {es: Lado de la columna según y, en: Column side along y}
    symbol: c_y
    unit: cm
    aliases: [cy, c2, columna y]
    above: 0
    plausible: [10 cm, 600 cm]
  column_diameter:
    title: {es: Diámetro de la columna, en: Column diameter}
    symbol: D
    unit: cm
    aliases: [diámetro, diameter]
    above: 0
    plausible: [12 cm, 600 cm]

  top_bars_x:
    type: spaced
    title: {es: Armadura superior según x, en: Top bars along x}
    aliases: [superior x, sup x, refuerzo superior x, top x]
  top_bars_y:
    type: spaced
    title: {es: Armadura superior según y, en: Top bars along y}
    aliases: [superior y, sup y, refuerzo superior y, top y]
  bottom_bars_x:
    type: spaced
    title: {es: Armadura inferior según x, en: Bottom bars along x}
    aliases: [inferior x, inf x, refuerzo inferior x, bottom x]
  bottom_bars_y:
    type: spaced
    title: {es: Armadura inferior según y, en: Bottom bars along y}
    aliases: [inferior y, inf y, refuerzo inferior y, bottom y]
  stirrups:
    type: spaced
    title: {es: Estribos, en: Stirrups}
    aliases: [flejes, refuerzo a cortante, armadura de punzonado, links, shear reinforcement]
    default: 0
  legs:
    type: integer
    title: {es: Ramas en cada línea alrededor de la columna, en: Legs in each line round the column}
    symbol: n
    aliases: [ramas]
    min: 1
    plausible: [2, 80]
  stirrup_reach:
    title: {es: De la cara de la columna al último estribo, en: From the column's face to the last stirrup}
    symbol: l_v
    unit: cm
    aliases: [alcance de los estribos, longitud con estribos]
    above: 0
    plausible: [3 cm, 500 cm]

  shear:
    title: {es: Fuerza que la losa entrega a la columna, en: Force that the slab hands to the column}
    symbol: V
    unit: kN
    aliases: [V, corte, cortante, reacción, reaction]
    force: code
  # About the column's centre. Across a free edge it is positive where it hogs the slab, as gravity does.
  moment_x:
    title: {es: Momento no balanceado según x, en: Unbalanced moment along x}
    symbol: M_x
    unit: kN·m
    aliases: [Mx, momento x]
    force: code
    default: 0
    zero_below: 0.001 kN·m
  moment_y:
    title: {es: Momento no balanceado según y, en: Unbalanced moment along y}
    symbol: M_y
    unit: kN·m
    aliases: [My, momento y]
    force: code
    default: 0
    zero_below: 0.001 kN·m

quantities:
  round_column:
    title: {es: La columna es circular, en: The column is round}
    formula: given(column_diameter)
    valid:
      - require: not (given(column_diameter) and (given(column_x) or given(column_y)))
        else:
          es: indique los lados de la columna o su diámetro, no ambos
          en: give the column's sides or its diameter, not both
    scope:
      - require: not given(column_diameter) or position == "interior"
        else:
          es: las columnas circulares de borde o de esquina no se verifican; indique los lados de un cuadrado inscrito
          en: round edge and corner columns are not checked; give the sides of an inscribed square
  side_x:
    symbol: c_x
    title: {es: Medida de la columna según x, en: Size of the column along x}
    formula: column_diameter if round_column else column_x
    unit: cm
  side_y:
    symbol: c_y
    title: {es: Medida de la columna según y, en: Size of the column along y}
    formula: column_diameter if round_column else column_y
    unit: cm
  faces_x:
    symbol: n_x
    title: {es: Caras de la columna con losa según x, en: Column faces with slab along x}
    formula: 2 if position == "interior" else 1
  faces_y:
    symbol: n_y
    title: {es: Caras de la columna con losa según y, en: Column faces with slab along y}
    formula: 1 if position == "corner" else 2
