# A footing under one column: service loads on the soil, the net factored pressure on the concrete.
kind: footing
include: [two_way_shear, least_cover]
borrow:
  - {from: anchorage, only: [anchorage_type]}
  - {from: column, only: [legs, legs_y, sustained_ratio]}

not_checked:
  - es: "Los asentamientos, las barras de espera de la columna, las vigas de amarre y las zapatas sobre pilotes"
    en: "Settlement, the column's dowels, tie beams and pile caps"
  - es: "Los requisitos sísmicos de la cimentación y de su pedestal"
    en: "The seismic requirements for the foundation and its pedestal"

samples:
  pad:
    {concrete: 21 MPa, steel: 420 MPa, length: 2.6 m, width: 2.2 m, depth: 50 cm, cover: 7.5 cm, column_x: 50 cm,
     column_y: 40 cm, bars_x: "13#5", bars_y: "#5 c/20", load: 1000 kN, factored_load: 1450 kN,
     allowable_pressure: 220 kPa}
  party_wall:
    {concrete: 21 MPa, steel: 420 MPa, position: edge, length: 1.2 m, width: 2.2 m, depth: 45 cm, cover: 7.5 cm,
     column_x: 40 cm, column_y: 40 cm, bars_x: "#5 c/20", bars_y: "#5 c/20", load: 400 kN, factored_load: 580 kN,
     allowable_pressure: 200 kPa, tie_height: 1.8 m, friction_angle: 30 deg, tie_width: 30 cm, tie_depth: 30 cm,
     tie_bars: "4#5"}

fields:
  edge_depth:
    default: depth
    default_text: {es: espesor uniforme, en: uniform thickness}
  exposure:
    default: soil
    default_text: {es: vaciada directamente sobre el suelo, en: cast directly against the ground}
  bar_layout:
    type: choice
    title: {es: Reparto de las barras cortas, en: Layout of the short bars}
    aliases: [reparto, distribución del refuerzo]
    default: uniform
    choices:
      uniform: {es: uniforme, en: uniform}
      banded: {es: con banda central, en: with a central band, aliases: [banda, banda central, franja central]}
  service_moment_x:
    title: {es: Momento de servicio según x, en: Service moment along x}
    symbol: M_s,x
    unit: kN·m
    aliases: [Msx]
    force: service
    default: moment_x
    default_text: {es: "el mayorado, del lado seguro", en: "the factored one, on the safe side"}
    zero_below: 0.001 kN·m
  service_moment_y:
    title: {es: Momento de servicio según y, en: Service moment along y}
    symbol: M_s,y
    unit: kN·m
    aliases: [Msy]
    force: service
    default: moment_y
    default_text: {es: "el mayorado, del lado seguro", en: "the factored one, on the safe side"}
    zero_below: 0.001 kN·m

quantities:
  bearing_moment_x: {formula: abs(service_moment_x)}
  bearing_moment_y: {formula: abs(service_moment_y)}
  bearing_pressure:
    formula: soil_load / plan_area * (1 + (0 if bearing_moment_x + bearing_moment_y == 0 else kern_ratio))
  column_load:
    symbol: P_u
    formula: factored_load
    scope:
      - require: (given(moment_x) or service_moment_x == 0) and (given(moment_y) or service_moment_y == 0)
        else:
          es: hay un momento de servicio y falta el mayorado (moment_x, moment_y)
          en: there is a service moment, and the factored one is missing (moment_x, moment_y)
  design_load: {symbol: P_u, formula: column_load}
  covered_bar:
    symbol: d_b
    title: {es: Diámetro de la barra recubierta, en: Diameter of the bar covered}
    formula: largest_bar
    unit: mm
  sheltered_cover: {formula: weather_cover}
  edge_effective_depth:
    symbol: d_0
    title: {es: Altura efectiva en el borde, en: Effective depth at the edge}
    formula: tension_depth - (depth - edge_depth)
    unit: cm
    valid:
      - require: edge_effective_depth > 0
        else: {es: las barras quedan por encima del borde de la zapata, en: the bars lie above the footing's edge}

  # Punching
  round_column:
    title: {es: La sección crítica es circular, en: The critical section is a circle}
    formula: "false"
  side_x:
    symbol: c_x
    title: {es: Lado del área cargada según x, en: Side of the loaded area along x}
    formula: pedestal_x
    unit: cm
  side_y:
    symbol: c_y
    title: {es: Lado del área cargada según y, en: Side of the loaded area along y}
    formula: pedestal_y
    unit: cm
  faces_x:
    symbol: n_x
    title: {es: Caras con vuelo según x, en: Faces with a projection along x}
    formula: 1 if at_edge and not inclined else 2
  faces_y:
    symbol: n_y
    title: {es: Caras con vuelo según y, en: Faces with a projection along y}
    formula: 2
  least_projection:
    symbol: v_mín
    title: {es: Menor vuelo, en: Least projection}
    formula: min(cantilever_x, cantilever_y)
    unit: cm
  two_way_depth:
    symbol: d_o
    title: {es: Altura efectiva en la sección crítica, en: Effective depth at the critical section}
    formula: tension_depth - (tension_depth - edge_effective_depth) * tension_depth / (2 * least_projection)
    unit: cm
  two_way_force:
    symbol: V_u
    title: {es: Fuerza que cruza la sección crítica, en: Force that crosses the critical section}
    formula: design_load - pressure * perimeter_x * perimeter_y
    unit: kN
  wall_moment:
    symbol: M_e
    title: {es: Momento del suelo exterior respecto del centroide, en: Moment of the soil outside about the centroid}
    formula: design_load * (length - perimeter_x) / 2 + two_way_force * (inner_arm_x - perimeter_x / 2)
    unit: kN·m
  transferred_x:
    symbol: M_u,x
    title: {es: Momento según x en el centroide, en: Moment along x at the centroid}
    formula: abs(moment_x) + (0 if faces_x == 2 else wall_moment)
    unit: kN·m
  transferred_y:
    symbol: M_u,y
    title: {es: Momento según y en el centroide, en: Moment along y at the centroid}
    formula: abs(moment_y)
    unit: kN·m

  spread:
    symbol: √(A_2/A_1)
    title: {es: Aumento por el concreto que rodea el apoyo, en: Increase for the concrete round the loaded area}
    formula: >
      min(2 * pedestal_centre / pedestal_x, width / pedestal_y, 1 + 4 * depth / max(pedestal_x, pedestal_y), 2)
  phi_contact:
    symbol: φ
    title: {es: Coeficiente de reducción para aplastamiento, en: Strength reduction factor for bearing}
    clause: C.9.3.2.4
    formula: 0.70

checks:
  footing.bearing:
    clause: C.15.2.4
    title: {es: Presión sobre el suelo, en: Pressure on the soil}
    evidence: code
    source: Decreto 33 de 1998
    require: bearing_pressure <= allowable_pressure
    unit: kPa
    examples:
      - {like: party_wall, given: {moment_y: -30 kN·m}, expect: {verdict: PASS, utilisation: 0.9883}}
      - {like: pad, given: {service_moment_x: -100 kN·m}, expect: {verdict: FAIL, utilisation: 1.058}}
  footing.punching:
    clause: C.15.5, C.11.12.2.1, C.11.12.6
    title: {es: Punzonamiento, en: Punching}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations of v_c and γ_f
    when: least_projection > tension_depth / 2
    not_applicable:
      es: la sección crítica no cabe en la zapata; rige el cortante como viga
      en: the critical section does not fit in the footing; one-way shear governs
    require: punching_stress <= phi_shear * two_way_strength
    unit: MPa
    examples:
      - {like: party_wall, given: {moment_y: 120 kN·m}, expect: {verdict: PASS, utilisation: 0.9855}}
      - {like: pad, given: {moment_y: 250 kN·m, service_moment_y: -20 kN·m, factored_load: 800 kN, bars_y: "#5 c/4"},
         expect: {verdict: PASS, utilisation: 0.5814}}
      - {like: party_wall, given: {depth: 70 cm, edge_depth: 24 cm, concrete: 17.5 MPa, length: 0.85 m,
         moment_y: -30 kN·m}, expect: {verdict: PASS, utilisation: 0.5115}}
      - {like: party_wall, given: {column_y: 100 cm, depth: 24 cm}, expect: {verdict: FAIL, utilisation: 1.964}}
      - {like: party_wall, given: {moment_y: -30 kN·m, length: 3.2 m}, expect: {verdict: FAIL, utilisation: 2.216}}
      - {like: pad, given: {column_x: 25 cm, moment_x: 300 kN·m}, expect: {verdict: FAIL, utilisation: 1.173}}
      - {like: party_wall, given: {column_x: 80 cm, depth: 16 cm}, expect: {verdict: FAIL, utilisation: 5.174}}
      - {like: pad, given: {width: 0.82 m, cover: 4 cm}, expect: {verdict: N/A}}
      - {like: pad, given: {width: 0.82 m, bars_x: 50#8, edge_depth: 24 cm}, expect: {verdict: FAIL,
         utilisation: 1.577}}
      - {like: pad, given: {service_moment_x: -100 kN·m, edge_depth: 30 cm, length: 0.92 m, cover: 7 cm},
         expect: {verdict: INCOMPLETE}}
      - {like: pad, given: {service_moment_y: 80 kN·m, moment_x: 300 kN·m, column_x: 25 cm, depth: 24 cm,
         moment_y: -30 kN·m}, expect: {verdict: FAIL, utilisation: 6.513}}
      - {like: party_wall, given: {service_moment_x: -100 kN·m, moment_y: 250 kN·m, concrete: 28 MPa,
         factored_load: 800 kN, width: 3 m, bars_x: 8#4, moment_x: -150 kN·m, length: 3.2 m}, expect: {verdict: FAIL,
         utilisation: 3.429}}
  footing.contact:
    clause: C.15.8.1.1, C.10.13
    title: {es: Aplastamiento bajo la columna, en: Bearing under the column}
    evidence: code
    source: Decreto 33 de 1998
    severity: advice
    require: column_load <= phi_contact * block_stress * spread * pedestal_x * pedestal_y
    unit: kN
    note:
      es: el exceso deben tomarlo las barras de espera (C.15.8.1.2), que no se verifican
      en: the dowels must take the excess (C.15.8.1.2), and they are not checked
    examples:
      - {like: pad, given: {factored_load: 4500 kN}, expect: {verdict: PASS, utilisation: 0.9004}}
      - {like: pad, given: {depth: 16 cm, column_x: 120 cm}, expect: {verdict: PASS, utilisation: 0.1577}}
      - {like: party_wall, given: {factored_load: 2200 kN}, expect: {verdict: WARN, utilisation: 1.1}}
  footing.min_depth:
    clause: C.15.7.1
    title: {es: Espesor sobre el refuerzo inferior, en: Thickness above the bottom bars}
    evidence: code
    source: Decreto 33 de 1998
    require: edge_effective_depth >= 150 mm
    unit: cm
    examples:
      - {like: party_wall, given: {depth: 30 cm}, expect: {verdict: PASS, utilisation: 0.7457}}
      - {like: pad, given: {edge_depth: 24 cm}, expect: {verdict: FAIL, utilisation: 1.063}}
  footing.cover:
    clause: C.7.7.1
    title: {es: Recubrimiento, en: Cover}
    evidence: code
    source: Decreto 33 de 1998
    require: clear_cover >= least_cover
    unit: mm
    examples:
      - {like: pad, expect: {verdict: PASS, utilisation: 0.9333}}
      - {like: pad, given: {cover: 4 cm, exposure: exterior}, expect: {verdict: PASS, utilisation: 1}}
      - {like: pad, given: {cover: 4 cm, exposure: exterior, bars_x: 50#8}, expect: {verdict: FAIL, utilisation: 1.25}}
  footing.sliding:
    clause: Título H
    title: {es: Deslizamiento de la zapata medianera, en: Sliding of a footing at a party wall}
    evidence: unverified
    when: at_edge
    not_applicable: {es: la zapata es centrada, en: the footing is centred}
    require: 1.6 * sliding_force <= friction_force
    unit: kN
    examples:
      - {like: party_wall, expect: {verdict: PASS, utilisation: 0.5599}}
      - {like: party_wall, given: {friction_angle: 20 deg, column_x: 25 cm}, expect: {verdict: FAIL,
         utilisation: 1.055}}

parts:
  along_x:
    kind: footing_wing
    case: {es: dirección x, en: along x}
    skip: ["*_y", footing_wing.anchorage]
    set:
      side: length
      breadth: width
      projection: cantilever_x
      loaded_width: pedestal_y
      top_width: top_width_x
      depth: depth
      edge_depth: edge_depth
      effective_depth: tension_depth
      cover: clear_cover
      steel_area: area_x
      bar: bars_x.diameter
      spacing: spacing_x
      pressure: pressure
      pressure_rise: pressure_rise_x
      face_moment: face_moment_x
      banded: 1 if bar_layout == "banded" else 0
  along_y:
    kind: footing_wing
    case: {es: dirección y, en: along y}
    skip: ["*_x", footing_wing.anchorage]
    set:
      side: width
      breadth: length
      projection: cantilever_y
      loaded_width: pedestal_x
      top_width: top_width_y
      depth: depth
      edge_depth: edge_depth
      effective_depth: tension_depth
      cover: clear_cover
      steel_area: area_y
      bar: bars_y.diameter
      spacing: spacing_y
      pressure: pressure
      pressure_rise: pressure_rise_y
      face_moment: face_moment_y
      banded: 1 if bar_layout == "banded" else 0
  # The tie and the pedestal are cast in forms and backfilled, which the code counts as outdoors.
  tie:
    set:
      {width: tie_width, depth: tie_depth, bars: tie_bars, steel: tie_steel, cover: tie_cover, exposure: exterior,
       tension: tie_force}
  pedestal:
    skip: [column.seismic_*]
    set:
      width: pedestal_y
      depth: pedestal_x
      bars: pedestal_bars
      bars_per_width: pedestal_bars_per_width
      bars_per_depth: pedestal_bars_per_depth
      stirrups: pedestal_stirrups
      axis_distance: pedestal_axis_distance
      cover: pedestal_cover
      exposure: exterior
      buckling_length: pedestal_height / cos(lean)
      axial: column_load / cos(lean)
      moment: pedestal_thrust * pedestal_height + abs(moment_x)
      moment_y: moment_y
      shear: pedestal_thrust
