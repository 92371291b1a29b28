# A wall fixed to the floor and to the walls at its ends, with the same mesh on both faces. x is horizontal.
kind: tank_wall
title: {es: Pared de tanque, en: Tank wall}
aliases: [paredes de tanque, tabique de tanque, tabiques de tanque, muro de tanque, muros de tanque, tank walls]
include: [tank]

fields:
  adjacent_length:
    title: {es: Largo de las paredes contiguas, en: Length of the adjoining walls}
    symbol: l_a
    unit: m
    aliases: [largo contiguo, luz contigua]
    above: 0
    plausible: [0.2 m, 30 m]
  wall_type:
    type: choice
    title: {es: Tipo de pared, en: Wall type}
    default: outer
    choices:
      outer: {es: exterior, en: outer, aliases: [lateral]}
      partition: {es: divisoria, en: partition, aliases: [divisorio, interior, tabique divisorio]}
  bars_x:
    title: {es: Armadura horizontal por cara, en: Horizontal bars on each face}
    aliases: [armadura horizontal, horizontal, horizontal bars, asx]
  bars_y:
    title: {es: Armadura vertical por cara, en: Vertical bars on each face}
    aliases: [armadura vertical, vertical, vertical bars, asy]
  edge_bars_x:
    title: {es: Adicional en las esquinas, en: Extra bars at the corners}
    aliases: [adicional horizontal, corner bars]
    default: 0
  edge_bars_y:
    title: {es: Adicional al pie, en: Extra bars at the foot}
    aliases: [adicional vertical, foot bars]
    default: 0

  # As a deep beam
  beam_span:
    title: {es: Luz como viga pared, en: Span as a deep beam}
    symbol: l
    unit: m
    aliases: [luz entre columnas, span between columns]
    default: 0
    default_text: {es: la pared apoya en todo su largo, en: the wall is supported all along}
    min: 0
    plausible: [0.2 m, 30 m]
  beam_bars:
    type: bars
    title: {es: Armadura del tirante, en: Bars of the tie}
    aliases: [armadura inferior, bottom bars]
  lid_load:
    title: {es: Carga total de la tapa, en: Whole load on the lid}
    symbol: q_t
    unit: kN/m2
    aliases: [carga de la tapa]
    force: code
    above: 0
    plausible: [0.1 kN/m2, 300 kN/m2]
  floor_load:
    title: {es: Carga total del fondo, en: Whole load on the floor}
    symbol: q_f
    unit: kN/m2
    aliases: [carga del fondo]
    force: code
    above: 0
    plausible: [0.1 kN/m2, 300 kN/m2]

quantities:
  plate_y: {formula: height}
  plate_peak: {formula: water_pressure}
  plate_reach: {formula: water_depth}
  fixed_y: {formula: 1}
  free_end: {formula: open_top}
  two_meshes: {formula: "true"}
  mean_pull:
    symbol: T_m
    title: {es: Tracción media de las paredes contiguas, en: Mean pull of the adjoining walls}
    formula: water_pressure * adjacent_length / 4
    unit: kN/m
  peak_pull:
    symbol: T_p
    title: {es: Mayor reacción de las paredes contiguas, en: Greatest reaction of the adjoining walls}
    formula: >
      plate_shear_x(
        length_x=adjacent_length, length_y=height, uniform=0, peak=water_pressure, reach=water_depth,
        fixed_x=2, fixed_y=1, free_end=open_top, poisson=poisson)
    unit: kN/m
  tension_x: {formula: "max(mean_pull, peak_pull)"}
  # The floor hangs from the foot of a wall that spans.
  tension_y: {formula: loaded_sides * hung_load * short_side / 2 if spans else 0}

  spans:
    title: {es: Trabaja como viga pared, en: It works as a deep beam}
    formula: beam_span > 0 or given(beam_bars)
  loaded_sides:
    symbol: n_c
    title: {es: Compartimentos junto a la pared, en: Cells beside the wall}
    formula: 2 if wall_type == "partition" else 1
  hung_load:
    symbol: q_f
    title: {es: Carga del fondo que cuelga, en: Load of the floor that hangs}
    formula: floor_load
    unit: kN/m2
    valid:
      - require: floor_load >= water_pressure
        else:
          es: la carga del fondo es menor que el peso del agua
          en: the floor's load is less than the water's weight
  slab_loads:
    symbol: q_L
    title: {es: Carga del fondo y de la tapa, en: Load of the floor and the lid}
    formula: hung_load + (0 if top == "open" else lid_load)
    unit: kN/m2
  short_side:
    symbol: l_c
    title: {es: Lado menor del compartimento, en: Short side of the cell}
    formula: min(length, adjacent_length)
    unit: m
  wall_weight:
    symbol: g
    title: {es: Peso propio de la pared, en: Weight of the wall}
    formula: concrete_weight * depth * height
    unit: kN/m
  line_load:
    symbol: q_v
    title: {es: Carga repartida sobre la viga pared, en: Spread load on the deep beam}
    # The uniform load that bends the wall as much as the slabs' triangle or trapezium does.
    formula: wall_weight + loaded_sides * slab_loads * short_side / 2 * (1 - (short_side / length)**2 / 3)
    unit: kN/m
  carries_partition:
    title: {es: Abarca dos compartimentos, en: It runs along two cells}
    formula: beam_span > 1.5 * length
    scope:
      - require: 0.9 <= beam_span / length <= 1.1 or (1.8 <= beam_span / length <= 2.2 and wall_type == "outer")
        else:
          es: la luz como viga pared debe ser el largo de un compartimento o de dos, con las columnas en las esquinas
          en: the span as a deep beam must be the length of one cell or two, with the columns at the corners
  partition_load:
    symbol: P
    title: {es: Reacción del tabique divisorio, en: Reaction of the partition}
    formula: >
      wall_weight * adjacent_length / 2 + slab_loads * (adjacent_length - short_side / 2) * short_side / 2
      if carries_partition else 0
    unit: kN
  beam_shear:
    symbol: R
    title: {es: Reacción de la viga pared, en: Reaction of the deep beam}
    formula: line_load * beam_span / 2 + partition_load / 2
    unit: kN
  beam_moment:
    symbol: M
    title: {es: Momento de la viga pared, en: Moment of the deep beam}
    formula: line_load * beam_span**2 / 8 + partition_load * beam_span / 4
    unit: kN·m

parts:
  # A wall does not sag, so its depth for the span is not limited.
  span_x: {skip: [slab.slenderness, slab.*partitions, slab.distribution_spacing, slab.buckling, slab.bent_bars]}
  span_y: {skip: [slab.slenderness, slab.*partitions, slab.distribution_spacing, slab.buckling, slab.bent_bars]}
  both_full:
    kind: slab
    case: {es: ambos compartimentos llenos, en: both cells full}
    when: wall_type == "partition"
    set: {moment: 0, axial: -2 * tension_x, bottom_bars: bars_x, top_bars: bars_x, extra_bars: 0, spanning: two_way,
          holds_water: "yes"}
    only: [slab.axial_tension, slab.watertight]
  deep_beam:
    kind: deep_beam
    case: {es: viga pared, en: deep beam}
    when: spans
    set:
      span: beam_span
      depth: height
      width: depth
      bottom_bars: beam_bars
      mesh: bars_x if bars_x.per_length < bars_y.per_length else bars_y
      moment: beam_moment
      shear: beam_shear
