# A footing at a party wall, centred by a beam to the next column. The beam runs along x, from the wall.
# The column's load is taken at the wall, and the soil's reaction as uniform along the footing.
kind: strap_footing
title: {es: Base con viga centradora, en: Strap footing}
aliases: [bases con viga centradora, viga centradora, vigas centradoras, viga cantilever, base con viga cantilever,
          zapata con viga centradora, zapatas conectadas, strap footings, cantilever footing]
include: [materials]
borrow:
  - from: footing
    only: [length, width, depth, effective_depth, bars_y, allowable_pressure, self_weight, load]
  - from: beam
    only: [top_bars, bottom_bars, side_bars, stirrups, legs, stirrup_steel, bent_angle, bent_spacing, cover]

fields:
  span:
    title: {es: De la medianera a la columna vecina, en: From the party wall to the next column}
    symbol: l
    unit: m
    aliases: [luz, luz de la viga, distancia entre columnas]
    above: 0
    plausible: [1 m, 20 m]
    valid:
      - require: span > length
        else: {es: la luz debe superar el largo de la base, en: the span must exceed the footing's length}
  column_x:
    title: {es: Lado x de la columna, en: Column side along x}
    symbol: c_x
    unit: cm
    aliases: [cx, columna x]
    default: 0
    min: 0
    plausible: [10 cm, 400 cm]
  far_load:
    title: {es: Carga permanente de la columna vecina, en: Permanent load of the next column}
    symbol: N_B
    unit: kN
    aliases: [carga de la columna vecina, carga vecina, contrapeso]
    force: service
    min: 0
  beam_width:
    title: {es: Ancho de la viga, en: Width of the beam}
    symbol: b_0
    unit: cm
    aliases: [ancho viga, b viga]
    above: 0
    plausible: [15 cm, 300 cm]
  beam_end_width:
    title: {es: Ancho de la viga en la medianera, en: Width of the beam at the party wall}
    symbol: b_1
    unit: cm
    default: beam_width
    above: 0
    plausible: [15 cm, 300 cm]
  beam_depth:
    title: {es: Altura total de la viga, en: Overall depth of the beam}
    symbol: h_v
    unit: cm
    aliases: [altura viga, altura de la viga, peralte de la viga, canto de la viga]
    above: 0
    plausible: [20 cm, 350 cm]
  beam_effective_depth:
    title: {es: Altura útil de la viga, en: Effective depth of the beam}
    symbol: d_v
    unit: cm
    aliases: [altura útil viga, peralte efectivo de la viga]
    above: 0
    plausible: [15 cm, 350 cm]
  bent_bars:
    type: bars
    title: {es: Barras dobladas de la viga sobre la base, en: Bent bars of the beam over the footing}
    aliases: [barras dobladas, dobladas]
    default: 0

quantities:
  reaction:
    symbol: R
    title: {es: Reacción del suelo, en: Reaction of the soil}
    formula: load * span / (span - length / 2)
    unit: kN
    show: true
    scope:
      - require: load > 0
        else:
          es: la carga no comprime el suelo, y el arrancamiento no se calcula
          en: the load does not press on the soil, and uplift is not calculated
  uplift:
    symbol: R_B
    title: {es: Fuerza que levanta la columna vecina, en: Force that lifts the next column}
    formula: reaction - load
    unit: kN
    show: true
  bearing_pressure:
    symbol: σ
    title: {es: Presión sobre el suelo, en: Pressure on the soil}
    formula: (1 + self_weight) * reaction / (length * width)
    unit: kPa
    show: true

  # The beam, whose own weight and the footing's rest straight on the soil
  line_reaction:
    symbol: q
    title: {es: Reacción por metro de viga, en: Reaction per metre of beam}
    formula: reaction / length
    unit: kN/m
  peak_moment:
    symbol: M_max
    title: {es: Momento máximo de la viga, en: Greatest moment of the beam}
    formula: -(load**2) / (2 * line_reaction)
    unit: kN·m
    show: true
  edge_moment:
    symbol: M_s
    title: {es: Momento en el borde de la base, en: Moment at the footing's edge}
    formula: -uplift * (span - length)
    unit: kN·m
    show: true
  shear_station:
    symbol: x_f
    title: {es: De la medianera a la sección de corte, en: From the party wall to the shear section}
    formula: min(column_x + beam_effective_depth / 2, length)
    unit: cm
  near_shear:
    symbol: Q_f
    title: {es: Corte junto a la columna, en: Shear beside the column}
    formula: load - line_reaction * shear_station
    unit: kN
    show: true
  near_moment:
    symbol: M_f
    title: {es: Momento junto a la columna, en: Moment beside the column}
    formula: -(load + near_shear) / 2 * shear_station
    unit: kN·m
  near_width:
    symbol: b_f
    title: {es: Ancho de la viga junto a la columna, en: Width of the beam beside the column}
    formula: beam_end_width + (beam_width - beam_end_width) * shear_station / length
    unit: cm
    valid:
      - require: beam_end_width >= beam_width
        else:
          es: la viga no puede ser más angosta en la medianera
          en: the beam cannot be narrower at the party wall

  # The wings, either side of the beam
  wing:
    symbol: v
    title: {es: Vuelo de las alas, en: Projection of the wings}
    formula: (width - beam_width) / 2
    unit: cm
    valid:
      - require: wing >= 0
        else: {es: la viga es más ancha que la base, en: the beam is wider than the footing}
  wing_moment:
    symbol: m
    title: {es: Momento de las alas en la cara de la viga, en: Moment of the wings at the beam's face}
    formula: bearing_pressure * wing**2 / 2
    unit: kN·m/m
    show: true
  wing_steel:
    symbol: a_s
    title: {es: Armadura de las alas, en: Steel of the wings}
    formula: bars_y.area / length + bars_y.per_length
    unit: cm2/m

parts:
  peak:
    kind: beam
    case: {es: momento máximo, en: greatest moment}
    only: [beam.flexure, beam.min_steel, beam.max_steel, beam.cover, beam.bar_spacing, beam.crack*]
    set: {width: beam_width, depth: beam_depth, effective_depth: beam_effective_depth, exposure: soil,
          moment: peak_moment, shear: 0}
  near:
    kind: beam
    case: {es: junto a la columna, en: beside the column}
    only: [beam.shear_stress, beam.*stirrup*, beam.leg_spacing, beam.bent_*]
    skip: [beam.closed_stirrups]
    set: {width: near_width, depth: beam_depth, effective_depth: beam_effective_depth, bent_bars: bent_bars,
          moment: near_moment, shear: near_shear}
  far:
    kind: beam
    case: {es: borde de la base, en: edge of the footing}
    only: [beam.shear_stress, beam.*stirrup*, beam.leg_spacing]
    skip: [beam.closed_stirrups]
    set: {width: beam_width, depth: beam_depth, effective_depth: beam_effective_depth,
          moment: edge_moment, shear: uplift}
