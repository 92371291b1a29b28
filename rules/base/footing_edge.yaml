# A footing at a party wall. A tie above and friction below take the couple of the eccentric load, so the
# pressure stays uniform.
kind: footing
include: [with_tie]

fields:
  tie_height:
    title: {es: Altura del tensor sobre el plano de apoyo, en: Height of the tie above the underside}
    symbol: z_t
    unit: cm
    aliases: [altura del tensor, brazo del tensor]
    above: 0
    plausible: [30 cm, 1000 cm]
    valid:
      - require: tie_height > depth
        else: {es: el tensor debe quedar por encima de la base, en: the tie must lie above the footing}
  friction_angle:
    title: {es: Ángulo de rozamiento, en: Friction angle}
    symbol: φ
    unit: deg
    aliases: [φ, phi, ángulo de fricción, ángulo de rozamiento interno, rozamiento]
    min: 0
    max: 60 deg
    plausible: [5 deg, 60 deg]
  pedestal_angle:
    title: {es: Inclinación del tronco, en: Lean of the pedestal}
    symbol: α
    unit: deg
    aliases: [ángulo del tronco, inclinación del pedestal]
    min: 0
    max: 60 deg
  pedestal_bars:
    type: bars
    title: {es: Armadura del tronco, en: Bars of the pedestal}
    aliases: [armadura tronco, barras del tronco, refuerzo del pedestal]
  pedestal_bars_per_width:
    type: integer
    title: {es: Barras del tronco por cara paralela a la medianera, en: Pedestal bars on a face parallel to the wall}
    min: 2
    plausible: [2, 40]
  pedestal_bars_per_depth:
    type: integer
    title: {es: Barras del tronco por cara normal a la medianera, en: Pedestal bars on a face square to the wall}
    min: 2
    plausible: [2, 40]
  pedestal_stirrups:
    type: spaced
    title: {es: Estribos del tronco, en: Ties of the pedestal}
    aliases: [estribos tronco, estribos del pedestal]
  pedestal_axis_distance:
    title: {es: Recubrimiento al eje en el tronco, en: Axis distance in the pedestal}
    unit: cm
    above: 0
    plausible: [1 cm, 15 cm]
  pedestal_cover:
    title: {es: Recubrimiento del tronco, en: Cover of the pedestal}
    unit: cm
    min: 0
    plausible: [0.5 cm, 12 cm]

quantities:
  inclined:
    title: {es: Tronco inclinado, en: Leaning pedestal}
    formula: given(pedestal_angle) and pedestal_angle > 0
  eccentricity:
    symbol: e
    title: {es: Excentricidad de la columna, en: Eccentricity of the column}
    formula: (length - column_length) / 2
    unit: cm
    valid:
      - require: eccentricity >= 0
        else: {es: la columna no cabe en la base, en: the column is larger than the footing}
  thrust_ratio:
    symbol: H/N
    title: {es: Fuerza horizontal por unidad de carga, en: Horizontal force per unit of load}
    formula: >
      max(tan(pedestal_angle), eccentricity / tie_height if given(tie_height) else 0) if inclined
      else eccentricity / tie_height
  tie_force:
    symbol: H
    title: {es: Tracción en el tensor, en: Tension in the tie}
    formula: column_load * thrust_ratio
    unit: kN
  sliding_force:
    symbol: H
    title: {es: Fuerza de servicio que tiende a deslizar la base, en: Service force that would slide the footing}
    formula: load * thrust_ratio
    unit: kN
  friction:
    symbol: φ
    title: {es: Rozamiento entre base y suelo, en: Friction between footing and soil}
    formula: friction_angle
    unit: deg
  friction_force:
    symbol: N_t·f
    title: {es: Resistencia por rozamiento, en: Resistance by friction}
    formula: soil_load * tan(friction)
    unit: kN
  lever_height:
    symbol: z_t
    title: {es: Brazo del par horizontal, en: Arm of the horizontal couple}
    formula: eccentricity / tan(pedestal_angle) if inclined and not given(tie_height) else tie_height
    unit: cm
  pedestal_height:
    symbol: l_p
    title: {es: Altura libre del tronco, en: Clear height of the pedestal}
    formula: lever_height - depth
    unit: cm
  lean:
    symbol: α
    title: {es: Ángulo del tronco con la vertical, en: Angle of the pedestal to the vertical}
    formula: pedestal_angle if inclined else 0
    unit: deg
  # What the lean does not take as compression bends the pedestal.
  pedestal_thrust:
    symbol: H_p
    title: {es: Fuerza horizontal que flexiona el tronco, en: Horizontal force that bends the pedestal}
    formula: column_load * (thrust_ratio - tan(lean))
    unit: kN

parts:
  tie:
    kind: tie
    case: {es: tensor, en: tie}
    when: at_edge
    set:
      width: tie_width
      depth: tie_depth
      bars: tie_bars
      steel: tie_steel
      cover: tie_cover
      exposure: soil
      tension: tie_force
  pedestal:
    kind: column
    case: {es: tronco, en: pedestal}
    when: at_edge
    set:
      width: pedestal_y
      depth: pedestal_x
      bars: pedestal_bars
      bars_per_width: pedestal_bars_per_width
      bars_per_depth: pedestal_bars_per_depth
      stirrups: pedestal_stirrups
      axis_distance: pedestal_axis_distance
      cover: pedestal_cover
      exposure: soil
      buckling_length: pedestal_height / cos(lean)
      axial: column_load / cos(lean)
      moment: pedestal_thrust * pedestal_height + abs(moment_x)
      moment_y: moment_y
      shear: pedestal_thrust
