# One panel of a rectangular tank: an elastic plate, checked as a watertight slab in its span and at its fixed edges.
#
# A kind gives their formulas to the quantities that have none here. A pack defines `poisson` and `concrete_weight`.
group: tank
borrow:
  - {from: slab, only: [concrete, steel, exposure, depth, effective_depth, cover]}

fields:
  exposure:
    default: humid
    default_text: {es: "húmedo, en condiciones normales y no severas", en: "damp, in normal conditions and not severe"}
  length:
    title: {es: Largo entre ejes, en: Length between axes}
    symbol: l_x
    unit: m
    aliases: [L, lx, largo, longitud, luz]
    above: 0
    plausible: [0.2 m, 30 m]
  height:
    title: {es: Altura de las paredes, en: Height of the walls}
    symbol: H
    unit: m
    aliases: [altura, alto, altura del tanque, wall height]
    above: 0
    plausible: [0.2 m, 30 m]
  water_depth:
    title: {es: Altura del agua, en: Depth of water}
    symbol: h_w
    unit: m
    aliases: [tirante, nivel del agua, profundidad del agua]
    default: height
    default_text: {es: lleno hasta el borde, en: full to the brim}
    above: 0
    plausible: [0.2 m, 30 m]
  depth:
    aliases: [e, esp, espesor total, thickness]
  top:
    type: choice
    title: {es: Borde superior de las paredes, en: Top of the walls}
    aliases: [borde superior, tapa]
    default: lid
    choices:
      lid: {es: sujeto por la tapa, en: held by the lid, aliases: [con tapa, tapa, sí, "yes", cerrado, closed]}
      open: {es: libre, en: free, aliases: [sin tapa, "no", abierto]}
  bars_x:
    type: spaced
    title: {es: Armadura según x, en: Bars along x}
    aliases: [armadura x, asx]
  bars_y:
    type: spaced
    title: {es: Armadura según y, en: Bars along y}
    aliases: [armadura y, asy]
  edge_bars_x:
    type: spaced
    title: {es: Armadura de borde según x, en: Edge bars along x}
    aliases: [apoyo x, adicional x]
  edge_bars_y:
    type: spaced
    title: {es: Armadura de borde según y, en: Edge bars along y}
    aliases: [apoyo y, adicional y]

quantities:
  water_weight:
    symbol: γ_w
    title: {es: Peso unitario del agua, en: Unit weight of water}
    formula: 1000 kgf/m3
    unit: kN/m3
  water_pressure:
    symbol: p_w
    title: {es: Presión del agua en el fondo, en: Water pressure at the floor}
    formula: water_weight * water_depth
    unit: kN/m2
    show: true
    valid:
      - require: water_depth <= height
        else: {es: el agua supera la altura de las paredes, en: the water is deeper than the walls are high}
  open_top:
    title: {es: Paredes sin tapa (1) o con tapa (0), en: Walls without a lid (1) or with one (0)}
    formula: 1 if top == "open" else 0

  plate_x:
    symbol: l_x
    title: {es: Lado de la placa según x, en: Side of the plate along x}
    formula: length
    unit: m
    scope:
      - require: min(plate_x, plate_y) >= 0.3 * max(plate_x, plate_y)
        else:
          es: un lado es menor que 0,3 veces el otro, fuera de las tablas con que se contrastó la solución de placa
          en: one side is under 0.3 times the other, off the tables against which the plate solution is tested
  plate_y:
    symbol: l_y
    title: {es: Lado de la placa según y, en: Side of the plate along y}
    unit: m
  plate_uniform:
    symbol: q
    title: {es: Carga uniforme sobre la placa, en: Uniform load on the plate}
    formula: 0
    unit: kN/m2
  plate_peak:
    symbol: p
    title: {es: Presión al pie de la placa, en: Pressure at the foot of the plate}
    formula: 0
    unit: kN/m2
  plate_reach:
    symbol: h_p
    title: {es: Altura de la presión, en: Height of the pressure}
    formula: 0
    unit: m
  fixed_x:
    symbol: n_x
    title: {es: Bordes empotrados según x, en: Fixed edges along x}
    formula: 2
  span_fixed_x:
    symbol: n'_x
    title: {es: Bordes empotrados según x para el tramo, en: Fixed edges along x for the span}
    formula: fixed_x
  fixed_y:
    symbol: n_y
    title: {es: Bordes empotrados según y, en: Fixed edges along y}
  free_end:
    title: {es: Borde superior libre (1) o apoyado (0), en: Top edge free (1) or supported (0)}
    formula: 0
  two_meshes:
    title: {es: La misma malla va en ambas caras, en: The same mesh is on both faces}
  tension_x:
    symbol: T_x
    title: {es: Tracción según x, en: Tension along x}
    unit: kN/m
    show: true
  tension_y:
    symbol: T_y
    title: {es: Tracción según y, en: Tension along y}
    unit: kN/m
    show: true

  span_moment_x:
    symbol: M_x
    title: {es: Momento de tramo según x, en: Span moment along x}
    formula: >
      plate_span_x(
        length_x=plate_x, length_y=plate_y, uniform=plate_uniform, peak=plate_peak, reach=plate_reach,
        fixed_x=span_fixed_x, fixed_y=fixed_y, free_end=free_end, poisson=poisson)
    unit: kN·m/m
    show: true
  span_moment_y:
    symbol: M_y
    title: {es: Momento de tramo según y, en: Span moment along y}
    formula: >
      plate_span_y(
        length_x=plate_x, length_y=plate_y, uniform=plate_uniform, peak=plate_peak, reach=plate_reach,
        fixed_x=span_fixed_x, fixed_y=fixed_y, free_end=free_end, poisson=poisson)
    unit: kN·m/m
    show: true
  edge_moment_x:
    symbol: M_x,e
    title: {es: Momento de empotramiento según x, en: Edge moment along x}
    formula: >
      plate_edge_x(
        length_x=plate_x, length_y=plate_y, uniform=plate_uniform, peak=plate_peak, reach=plate_reach,
        fixed_x=fixed_x, fixed_y=fixed_y, free_end=free_end, poisson=poisson)
    unit: kN·m/m
    show: true
  edge_moment_y:
    symbol: M_y,e
    title: {es: Momento de empotramiento según y, en: Edge moment along y}
    formula: >
      plate_edge_y(
        length_x=plate_x, length_y=plate_y, uniform=plate_uniform, peak=plate_peak, reach=plate_reach,
        fixed_x=fixed_x, fixed_y=fixed_y, free_end=free_end, poisson=poisson)
    unit: kN·m/m
    show: true
  edge_shear_x:
    symbol: Q_x
    title: {es: Corte en el borde según x, en: Edge shear along x}
    formula: >
      plate_shear_x(
        length_x=plate_x, length_y=plate_y, uniform=plate_uniform, peak=plate_peak, reach=plate_reach,
        fixed_x=fixed_x, fixed_y=fixed_y, free_end=free_end, poisson=poisson)
    unit: kN/m
    show: true
  edge_shear_y:
    symbol: Q_y
    title: {es: Corte en el borde según y, en: Edge shear along y}
    formula: >
      plate_shear_y(
        length_x=plate_x, length_y=plate_y, uniform=plate_uniform, peak=plate_peak, reach=plate_reach,
        fixed_x=fixed_x, fixed_y=fixed_y, free_end=free_end, poisson=poisson)
    unit: kN/m
    show: true
  x_is_main:
    title: {es: La dirección principal es x, en: The main direction is x}
    formula: span_moment_x >= span_moment_y
    assumes:
      es: las barras de la dirección de mayor momento de tramo van por fuera, y las otras en segunda capa
      en: the bars of the direction with the greater span moment lie outside, and the others in the second layer

parts:
  span_x:
    kind: slab
    case: {es: tramo x, en: span x}
    set:
      moment: span_moment_x
      shear: 0 if fixed_x > 0 else edge_shear_x
      bottom_bars: bars_x
      top_bars: bars_x if two_meshes else 0
      extra_bars: 0
      axial: -tension_x
      distribution_bars: bars_y
      effective_depth: >
        effective_depth - bars_y.diameter if given(effective_depth) and not x_is_main else effective_depth
      spanning: '"two_way" if x_is_main else "secondary"'
      holds_water: "yes"
      span: plate_x
      support: '"simple" if fixed_x == 0 else "one_end_continuous" if fixed_x == 1 else "both_ends_continuous"'
    skip: [slab.*partitions, slab.distribution_spacing, slab.buckling, slab.bent_bars]
  span_y:
    kind: slab
    case: {es: tramo y, en: span y}
    set:
      moment: span_moment_y
      shear: 0 if fixed_y > 0 else edge_shear_y
      bottom_bars: bars_y
      top_bars: bars_y if two_meshes else 0
      extra_bars: 0
      axial: -tension_y
      distribution_bars: bars_x
      effective_depth: effective_depth - bars_x.diameter if given(effective_depth) and x_is_main else effective_depth
      spanning: '"two_way" if not x_is_main else "secondary"'
      holds_water: "yes"
      span: plate_y
      support: '"simple" if fixed_y == 0 else "one_end_continuous" if fixed_y == 1 else "both_ends_continuous"'
    skip: [slab.*partitions, slab.distribution_spacing, slab.buckling, slab.bent_bars]
  edge_x:
    kind: slab
    case: {es: borde x, en: edge x}
    when: fixed_x > 0
    set:
      moment: -edge_moment_x
      shear: edge_shear_x
      bottom_bars: bars_x if two_meshes else 0
      top_bars: bars_x if two_meshes else 0
      extra_bars: edge_bars_x
      axial: -tension_x
      distribution_bars: bars_y
      effective_depth: >
        effective_depth - bars_y.diameter if given(effective_depth) and not x_is_main else effective_depth
      spanning: '"two_way" if x_is_main else "secondary"'
      holds_water: "yes"
    skip: [slab.slenderness, slab.*partitions, slab.thickness, slab.distribution*, slab.buckling, slab.bent_bars]
  edge_y:
    kind: slab
    case: {es: borde y, en: edge y}
    when: fixed_y > 0
    set:
      moment: -edge_moment_y
      shear: edge_shear_y
      bottom_bars: bars_y if two_meshes else 0
      top_bars: bars_y if two_meshes else 0
      extra_bars: edge_bars_y
      axial: -tension_y
      distribution_bars: bars_x
      effective_depth: effective_depth - bars_x.diameter if given(effective_depth) and x_is_main else effective_depth
      spanning: '"two_way" if not x_is_main else "secondary"'
      holds_water: "yes"
    skip: [slab.slenderness, slab.*partitions, slab.thickness, slab.distribution*, slab.buckling, slab.bent_bars]
