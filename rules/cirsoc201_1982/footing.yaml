# A footing under one column, after Perles, Hormigón armado II, ch. 10.
kind: footing
include: [on_soil, anchorage]

not_checked:
  - es: "Bases: asentamientos, armadura de punzonado, esperas y aplastamiento bajo la columna, y el tronco de las bases centradas."
    en: "Footings: settlement, punching reinforcement, dowels and bearing under the column, and the pedestal of centred footings."

fields:
  depth: {symbol: d}
  effective_depth: {symbol: h}
  edge_depth: {symbol: d_b}
  punching_depth:
    title: {es: Altura útil en la sección de punzonado, en: Effective depth at the punching section}
    symbol: h'
    unit: cm
    aliases: ["h'", altura de punzonado]
    above: 0
    plausible: [7 cm, 400 cm]
    valid:
      - require: punching_depth <= tension_depth
        else: {es: la altura de punzonado supera la altura útil, en: the punching depth exceeds the effective depth}
  punching_ratio:
    title: {es: Cuantía para el punzonado, en: Steel ratio for punching}
    symbol: μ
    unit: "%"
    aliases: [cuantía de punzonado]
    min: 0
    plausible: [0.03 %, 4 %]

tables:
  punching_steels:
    title: {es: Factor del acero en el punzonado (22.5.2), en: Factor of the steel in punching (22.5.2)}
    evidence: unverified
    source: Perles, Hormigón armado II, ch. 10, agrees for 420 steel; the others are DIN 1045's, from memory
    columns: {steel: MPa, alpha_s: 1}
    rows: [[220, 1.0], [420, 1.3], [500, 1.4]]

quantities:
  tension_depth: {symbol: h}
  placed_depth: {symbol: h}
  anchored_diameter: {formula: largest_bar}
  bars_height:
    symbol: d-h
    title: {es: Del fondo a la armadura, en: From the underside to the bars}
    formula: depth - (max(tension_depth, placed_depth) if given(cover) else tension_depth)
    unit: cm
  top_fall:
    symbol: d-d_b
    title: {es: Caída del talud, en: Fall of the sloping top}
    formula: depth - edge_depth
    unit: cm

  # Punching
  pedestal_short:
    symbol: p_min
    title: {es: Lado menor del tronco, en: Shorter side of the pedestal}
    formula: min(pedestal_x, pedestal_y)
    unit: cm
  loaded_diameter:
    symbol: c
    title: {es: Diámetro equivalente del tronco, en: Equivalent diameter of the pedestal}
    clause: 22.5.1.1
    # Shear gathers at the ends of a long pedestal: it counts up to two to one, the most in Perles's examples.
    formula: 1.13 * sqrt(pedestal_short * min(max(pedestal_x, pedestal_y), 2 * pedestal_short))
    unit: cm
  cone_diameter:
    symbol: d_k
    title: {es: Diámetro de la base del cono de fractura, en: Diameter of the base of the failure cone}
    clause: "22.7"
    formula: loaded_diameter + 2 * tension_depth
    unit: cm
  punching_diameter:
    symbol: d_r
    title: {es: Diámetro de la sección de punzonado, en: Diameter of the punching section}
    clause: 22.5.1.1
    formula: loaded_diameter + tension_depth
    unit: cm
  punched_area:
    symbol: A_p
    title: {es: Superficie fuera del cono, en: Area outside the cone}
    formula: plan_area - circle_area_inside(diameter=cone_diameter, length=length, width=width, centre=pedestal_centre)
    unit: m2
  punching_arc:
    symbol: u
    title: {es: Perímetro de punzonado, en: Punching perimeter}
    formula: circle_arc_inside(diameter=punching_diameter, length=length, width=width, centre=pedestal_centre)
    unit: cm
  # Under moments the whole perimeter is taken to be stressed as its most loaded quarter is.
  inner_diameter:
    symbol: d_i
    title: {es: Mayor círculo dentro del cono y de la base, en: Largest circle inside both cone and footing}
    formula: min(cone_diameter, length, width)
    unit: cm
  edge_surplus:
    symbol: ΔQ_max
    title: {es: Aumento con la presión del borde en toda la superficie, en: Surplus with the edge's pressure all over}
    formula: (pressure_rise_x + pressure_rise_y) * punched_area
    unit: kN
  quarter_surplus:
    symbol: ΔQ
    title: {es: Aumento según el cuadrante más cargado, en: Surplus from the most loaded quarter}
    formula: >
      (pressure_rise_x + pressure_rise_y) * plan_area / 2
      - (pressure_rise_x / length + pressure_rise_y / width) * inner_diameter**3 / 3
    unit: kN
  punching_force:
    symbol: Q_p
    title: {es: Fuerza de punzonado, en: Punching force}
    clause: "22.7"
    formula: pressure * punched_area + (edge_surplus if at_edge else min(quarter_surplus, edge_surplus))
    unit: kN
    show: true
  slope_share:
    symbol: k
    title: {es: Parte del talud hasta la sección de punzonado, en: Share of the slope down to the punching section}
    formula: >
      min(max((punching_diameter - pedestal_x) / (2 * cantilever_x) if cantilever_x > 0 else 0,
              (punching_diameter - pedestal_y) / (2 * cantilever_y) if cantilever_y > 0 else 0), 1)
  punching_height:
    symbol: h'
    title: {es: Altura de la sección de punzonado, en: Depth of the punching section}
    formula: punching_depth if given(punching_depth) else tension_depth - top_fall * slope_share
    unit: cm
    valid:
      - require: punching_height > 0
        else: &bars_out {es: el talud deja la armadura al descubierto, en: the sloping top leaves the bars bare}
  tau_p:
    symbol: τ_p
    title: {es: Tensión de punzonado, en: Punching stress}
    clause: 22.5.1.1
    formula: punching_force / (punching_arc * punching_height)
    unit: MPa
  mean_ratio:
    symbol: μ
    title: {es: Cuantía media de ambas direcciones, en: Mean steel ratio of both directions}
    formula: (area_x / width + area_y / length) / (2 * tension_depth)
    unit: "%"
  counted_ratio:
    symbol: μ
    title: {es: Cuantía que se cuenta, en: Steel ratio counted}
    clause: 22.5.2
    formula: min(punching_ratio if given(punching_ratio) else mean_ratio, 1.5 %)
    unit: "%"
  unit_punching_limit:
    symbol: τ_1%
    title: {es: Tensión admisible de punzonado con 1 % de cuantía, en: Allowable punching stress at a ratio of 1 %}
    clause: 22.5.2
    formula: 1.3 * lookup(punching_steels.alpha_s, steel) * tau_011b
    unit: MPa
  flat_ratio_use:
    symbol: τ_p/τ_0,5%
    title: {es: "Aprovechamiento con la cuantía de 0,5 % de Perles", en: Utilisation with Perles's flat 0.5 %}
    formula: tau_p / (sqrt(0.5) * unit_punching_limit)

  # One-way shear of a long footing, half the effective depth from the pedestal
  long_in_x:
    title: {es: El mayor vuelo es según x, en: The longer projection is along x}
    formula: cantilever_x >= cantilever_y
  long_cantilever:
    symbol: v
    title: {es: Mayor vuelo, en: Longer projection}
    formula: max(cantilever_x, cantilever_y)
    unit: cm
  sheared_length:
    symbol: v'
    title: {es: Vuelo más allá de la sección de corte, en: Projection beyond the shear section}
    clause: 17.5.2
    formula: long_cantilever - tension_depth / 2
    unit: cm
  elongated:
    title: {es: Base alargada, en: Long footing}
    formula: max(length, width) > 2 * min(length, width) and sheared_length > 0
  shear_pressure:
    symbol: q_v
    title: {es: Presión media más allá de la sección de corte, en: Mean pressure beyond the shear section}
    formula: >
      pressure + (pressure_rise_x * (1 - sheared_length / length) if long_in_x
                  else pressure_rise_y * (1 - sheared_length / width))
    unit: kPa
  crest_depth:
    symbol: h_c
    title: {es: Mayor altura útil de la sección de corte, en: Greatest effective depth of the shear section}
    formula: tension_depth - top_fall * (1 - sheared_length / long_cantilever)
    unit: cm
  shear_depth:
    symbol: h_m
    title: {es: Altura útil media de la sección de corte, en: Mean effective depth of the shear section}
    formula: >
      crest_depth - top_fall * (sheared_length / long_cantilever)**2
      * (1 - (pedestal_y / width if long_in_x else pedestal_x / length)) / 2
    unit: cm
    valid:
      - require: shear_depth > 0
        else: *bars_out
  strip_shear:
    symbol: Q
    title: {es: "Corte por metro, menos lo que toma la compresión inclinada", en: "Shear per metre, less what the sloping compression takes"}
    clause: 17.5.3
    formula: shear_pressure * sheared_length * (1 - sheared_length / (2 * crest_depth) * top_fall / long_cantilever)
    unit: kN/m

parts:
  x:
    kind: footing_section_x
    case: {es: según x, en: along x}
    set: {bending_moment: face_moment_x, block_width: top_width_x, block_depth: tension_depth, tension_area: area_x}
  y:
    kind: footing_section_y
    case: {es: según y, en: along y}
    set: {bending_moment: face_moment_y, block_width: top_width_y, block_depth: tension_depth, tension_area: area_y}
  strip:
    kind: slab_strength
    case: {es: vuelo mayor, en: longer projection}
    when: elongated
    only: [slab.shear]
    set:
      depth: shear_depth + depth - tension_depth
      effective_depth: shear_depth
      moment: shear_pressure * sheared_length**2 / 2
      shear: strip_shear
      curtailed: "no"
      peaks_coincide: "no"

checks:
  footing.punching:
    clause: 22.5.2, 22.7
    title: {es: Punzonado, en: Punching}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10 and ex. 11.1
    when: punched_area > 1 cm2
    not_applicable: {es: el cono de fractura abarca toda la base, en: the failure cone takes in the whole footing}
    require: tau_p <= sqrt(counted_ratio / 1 %) * unit_punching_limit
    unit: MPa
    note:
      es: cuantía {counted_ratio}; con el 0,5 % fijo de Perles el aprovechamiento sería {flat_ratio_use}
      en: steel ratio {counted_ratio}; with Perles's flat 0.5 % the utilisation would be {flat_ratio_use}
    examples:
      - from: Perles, Hormigón armado II, ex. 10.1
        like: perles_10_1
        given: {punching_ratio: 0.5 %}
        expect: {verdict: PASS, loaded_diameter: 34 cm, cone_diameter: 124 cm, punching_diameter: 79 cm,
                 punching_force: 41860 kgf, punching_height: 35 cm, demand: 4.82 kgf/cm2, limit: 0.535 MPa}
        tolerance: 1 %
      - {like: perles_10_1, expect: {verdict: FAIL, utilisation: 1.6, flat_ratio_use: 0.8817}}
      - {like: perles_10_1, given: {punching_ratio: 2 %, steel: AL 220}, expect: {verdict: PASS, utilisation: 0.6617}}
      - {like: perles_10_1, given: {steel: AM 500, column_x: 20 cm, column_y: 60 cm},
         expect: {verdict: FAIL, utilisation: 1.592}}
      - {like: perles_10_1, given: {width: 70 cm}, expect: {verdict: FAIL, utilisation: 2.413, slope_share: 1}}
      - {like: perles_10_1, given: {width: 30 cm}, expect: {verdict: FAIL, utilisation: 1.756, slope_share: 0.3217}}
      - {like: perles_10_1, given: {length: 30 cm}, expect: {verdict: FAIL, utilisation: 1.756, slope_share: 0.3217}}
      - {like: flat, given: {moment_x: 120 kN·m, moment_y: 50 kN·m}, expect: {verdict: FAIL, utilisation: 1.005}}
      - {like: flat, given: {length: 130 cm, width: 130 cm, moment_x: 80 kN·m},
         expect: {verdict: PASS, utilisation: 0.192}}
      - {like: perles_11_1, given: {moment_y: 50 kN·m}, expect: {verdict: PASS, utilisation: 0.5791}}
      - {like: flat, given: {length: 90 cm, width: 90 cm}, expect: {verdict: N/A}}
      - {like: flat, given: {bars_x: 0, bars_y: 0}, expect: {verdict: FAIL}}
      - {like: flat, given: {moment_x: 235 kN·m}, expect: {verdict: INCOMPLETE}}
      - {like: perles_10_1, given: {punching_depth: 46 cm}, expect: {verdict: ERROR}}
      - {like: perles_10_1, given: {width: 70 cm, edge_depth: 5 cm}, expect: {verdict: ERROR}}
  footing.rigidity:
    clause: Perles, cap. 10
    title: {es: Altura de base rígida, en: Depth of a rigid footing}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 10.1 and 11.1
    severity: advice
    require: depth >= 2 * long_cantilever / 3
    unit: cm
    examples:
      - {like: perles_10_1, expect: {verdict: PASS, utilisation: 0.9935}}
      - {like: flat, given: {length: 250 cm}, expect: {verdict: WARN, utilisation: 1.167}}
  footing.min_diameter:
    clause: Perles, cap. 10
    title: {es: Diámetro mínimo aconsejado, en: Least bar diameter advised}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10
    severity: advice
    require: min(bars_x.diameter, bars_y.diameter) >= 10 mm
    unit: mm
    examples:
      - {like: flat, expect: {verdict: PASS, utilisation: 0.8333}}
      - {like: perles_11_1, expect: {verdict: WARN, utilisation: 1.25}}
  footing.max_diameter:
    clause: Perles, cap. 10
    title: {es: Diámetro máximo aconsejado, en: Greatest bar diameter advised}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10
    severity: advice
    require: largest_bar <= 16 mm
    unit: mm
    examples:
      - {like: flat, expect: {verdict: PASS, utilisation: 1}}
      - {like: flat, given: {bars_y: 9Ø20}, expect: {verdict: WARN, utilisation: 1.25}}
  footing.bar_spacing:
    clause: Perles, cap. 10
    title: {es: Separación aconsejada de las barras, en: Bar spacing advised}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10
    severity: advice
    require: max(spacing_x, spacing_y) <= 20 cm
    unit: cm
    examples:
      - {like: flat, expect: {verdict: PASS, utilisation: 0.9}}
      - {like: perles_11_1, expect: {verdict: PASS, utilisation: 0.9418}}
      - {like: flat, given: {bars_y: 8Ø16}, expect: {verdict: WARN, utilisation: 1.357}}
      - {like: flat, given: {bars_x: 1Ø16, bars_y: 1Ø16}, expect: {verdict: WARN, spacing_x: 170 cm, spacing_y: 190 cm}}
