# A floor that projects on a raking strut. The strut takes the reaction down to the column, and the floor's beam
# ties its head back. The lowest floor has no strut below it, and hangs from the floor above:
#   vertical_tie   from the strut's head, which then carries both floors;
#   inclined_tie   from the column, across the strut; the lower floor's beam is then in compression.
kind: overhang
title: {es: Cuerpo saliente, en: Overhang}
aliases: [cuerpos salientes, overhangs, saliente, salientes, puntal y tensor, strut and tie]
include: [materials, exposure, with_tie]
borrow:
  - {from: column, only: [cover, axis_distance]}

fields:
  arrangement:
    type: choice
    title: {es: Disposición, en: Arrangement}
    aliases: [variante, solución, variant]
    default: '"vertical_tie" if given(lower_load) or given(hanger_bars) else "typical"'
    default_text:
      es: piso tipo; con tensor vertical si consta un piso colgado
      en: typical floor; with a vertical tie if a hung floor is stated
    choices:
      typical: {es: piso tipo, en: typical floor, aliases: [tipo]}
      vertical_tie: {es: con tensor vertical, en: with a vertical tie, aliases: [A, tensor vertical, vertical]}
      inclined_tie: {es: con tensor inclinado, en: with an inclined tie, aliases: [B, tensor inclinado, inclinado, inclined]}
  load:
    title: {es: Reacción del piso, en: Reaction of the floor}
    symbol: R
    unit: kN
    aliases: [R, RB, carga, reacción, reaction]
    force: code
    min: 0
  lower_load:
    title: {es: Reacción del piso colgado, en: Reaction of the hung floor}
    symbol: R_D
    unit: kN
    aliases: [RD, carga inferior]
    force: code
    default: load
    min: 0
    valid:
      - require: arrangement != "typical" or not given(lower_load) or lower_load == 0
        else: {es: un piso tipo no lleva otro colgado, en: a typical floor has no other hung from it}
  angle:
    title: {es: Ángulo del puntal con la horizontal, en: Angle of the strut to the horizontal}
    symbol: α
    unit: deg
    aliases: [ángulo, inclinación, α, alfa]
    above: 0
    max: 89 deg
    plausible: [10 deg, 89 deg]
  span:
    title: {es: De la columna a la cabeza del puntal, en: From the column to the strut's head}
    symbol: l
    unit: m
    aliases: [luz, vuelo, saliente, projection]
    above: 0
    plausible: [0.3 m, 15 m]

  strut_width:
    title: {es: Ancho del puntal, en: Width of the strut}
    unit: cm
    above: 0
    plausible: [10 cm, 300 cm]
  strut_depth:
    title: {es: Altura de la sección del puntal, en: Depth of the strut}
    unit: cm
    above: 0
    plausible: [10 cm, 300 cm]
  strut_bars:
    type: bars
    title: {es: Armadura del puntal, en: Bars of the strut}
  strut_stirrups:
    type: spaced
    title: {es: Estribos del puntal, en: Ties of the strut}
  hanger_width:
    title: {es: Ancho del tensor que cuelga el piso, en: Width of the hanger}
    unit: cm
    above: 0
    plausible: [8 cm, 300 cm]
  hanger_depth:
    title: {es: Altura de la sección del tensor que cuelga el piso, en: Depth of the hanger}
    unit: cm
    above: 0
    plausible: [8 cm, 300 cm]
  hanger_bars:
    type: bars
    title: {es: Armadura del tensor que cuelga el piso, en: Bars of the hanger}
  prop_width:
    title: {es: Ancho de la barra comprimida del piso colgado, en: Width of the hung floor's prop}
    unit: cm
    above: 0
    plausible: [10 cm, 300 cm]
  prop_depth:
    title: {es: Altura de la barra comprimida del piso colgado, en: Depth of the hung floor's prop}
    unit: cm
    above: 0
    plausible: [10 cm, 300 cm]
  prop_bars:
    type: bars
    title: {es: Armadura de la barra comprimida del piso colgado, en: Bars of the hung floor's prop}
  prop_stirrups:
    type: spaced
    title: {es: Estribos de la barra comprimida del piso colgado, en: Ties of the hung floor's prop}

quantities:
  crossed:
    title: {es: Con tensor inclinado, en: With an inclined tie}
    formula: arrangement == "inclined_tie"
  head_load:
    symbol: R_B
    title: {es: Carga en la cabeza del puntal, en: Load at the strut's head}
    formula: load + (lower_load if not crossed and (arrangement == "vertical_tie" or given(lower_load)) else 0)
    unit: kN
  strut_force:
    symbol: P
    title: {es: Compresión en el puntal, en: Compression in the strut}
    formula: head_load / sin(angle)
    unit: kN
    show: true
  tie_force:
    symbol: T
    title: {es: Tracción en el tensor, en: Tension in the tie}
    formula: head_load / tan(angle)
    unit: kN
    show: true
  strut_length:
    symbol: l_p
    title: {es: Longitud del puntal, en: Length of the strut}
    formula: span / cos(angle)
    unit: m

parts:
  tie:
    kind: tie
    case: {es: tensor, en: tie}
    set: {width: tie_width, depth: tie_depth, bars: tie_bars, steel: tie_steel, cover: tie_cover, tension: tie_force}
  strut:
    kind: column
    case: {es: puntal, en: strut}
    set:
      width: strut_width
      depth: strut_depth
      bars: strut_bars
      stirrups: strut_stirrups
      # The inclined tie holds the strut's middle in their own plane only.
      buckling_length: strut_length / 2 if crossed else strut_length
      buckling_length_y: strut_length
      axial: strut_force
      moment: 0
  hanger:
    kind: tie
    case: {es: tensor del piso colgado, en: hanger}
    when: arrangement != "typical"
    set:
      width: hanger_width
      depth: hanger_depth
      bars: hanger_bars
      steel: tie_steel
      cover: tie_cover
      tension: lower_load / sin(angle) if crossed else lower_load
  prop:
    kind: column
    case: {es: barra comprimida del piso colgado, en: prop of the hung floor}
    when: crossed
    set:
      width: prop_width
      depth: prop_depth
      bars: prop_bars
      stirrups: prop_stirrups
      buckling_length: span
      axial: lower_load / tan(angle)
      moment: 0
