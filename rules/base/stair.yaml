# A stair or ramp: a flight between landings, simply supported, as a level slab under its loads on plan.
#
# A pack defines `concrete_weight`, and may change `dead_factor`, `live_factor`, `imposed_load` and the finishes.
kind: stair
title: {es: Escalera, en: Stair}
aliases: [escaleras, stairs, staircase, rampa, rampas, ramp, ramps]
borrow:
  - {from: slab, except: [moment, shear, axial, moment_y, torsion, spanning, partitions, holds_water]}

fields:
  span:
    title: {es: Luz en planta, en: Span on plan}
    aliases: [L, luz, luz de cálculo, luz total, claro, span length]
  flight_length:
    title: {es: Longitud del tramo en planta, en: Length of the flight on plan}
    symbol: l_t
    unit: m
    aliases: [tramo, longitud del tramo, tramo inclinado, flight, going length]
    default: span
    default_text: {es: "toda la luz, sin descansos", en: "the whole span, with no landings"}
    above: 0
    plausible: [0.2 m, 20 m]
  flight_start:
    title: {es: Del apoyo al comienzo del tramo, en: From the support to the start of the flight}
    symbol: a
    unit: m
    aliases: [inicio del tramo, primer descanso, first landing]
    default: (span - flight_length) / 2
    default_text: {es: tramo centrado en la luz, en: the flight is centred in the span}
    min: 0
    plausible: [0.01 m, 20 m]
  flight_load:
    title: {es: Carga total del tramo en planta, en: Whole load on the flight on plan}
    symbol: q_t
    unit: kN/m2
    aliases: [carga del tramo, carga tramo, q tramo, carga escalera]
    force: code
    above: 0
    plausible: [1.5 kN/m2, 100 kN/m2]
  landing_load:
    title: {es: Carga total del descanso, en: Whole load on the landings}
    symbol: q_d
    unit: kN/m2
    aliases: [carga del descanso, carga descanso, q descanso, carga del rellano]
    force: code
    above: 0
    plausible: [1.5 kN/m2, 100 kN/m2]

  # From these the loads are built up, where they are not given
  riser:
    title: {es: Alzada, en: Riser}
    symbol: a_e
    unit: cm
    aliases: [contrahuella, tabica, rise]
    min: 0
    plausible: [5 cm, 50 cm]
  tread:
    title: {es: Pedada, en: Tread}
    symbol: p_e
    unit: cm
    aliases: [huella, going]
    above: 0
    plausible: [12 cm, 200 cm]
  ramp_slope:
    title: {es: Pendiente de la rampa, en: Slope of the ramp}
    symbol: α
    unit: deg
    aliases: [pendiente, inclinación, slope]
    min: 0
    max: 60 deg
  finishes:
    title: {es: Peso de las terminaciones en planta, en: Weight of the finishes on plan}
    symbol: g_r
    unit: kN/m2
    aliases: [terminaciones, acabados, peso del revestimiento, carga muerta adicional, superimposed dead load]
    min: 0
    plausible: [0.02 kN/m2, 20 kN/m2]
  landing_finishes:
    title: {es: Peso de las terminaciones del descanso, en: Weight of the landings' finishes}
    symbol: g_r,d
    unit: kN/m2
    aliases: [terminaciones del descanso, acabados del descanso]
    default: finishes
    min: 0
    plausible: [0.02 kN/m2, 20 kN/m2]
  live_load:
    title: {es: Sobrecarga, en: Live load}
    symbol: p
    unit: kN/m2
    aliases: [carga viva, carga accidental, sobrecarga de uso, imposed load]
    min: 0
    plausible: [0.5 kN/m2, 50 kN/m2]

quantities:
  dead_factor:
    symbol: γ_g
    title: {es: Factor de la carga permanente, en: Factor on dead load}
    formula: 1
  live_factor:
    symbol: γ_p
    title: {es: Factor de la sobrecarga, en: Factor on live load}
    formula: 1
  imposed_load:
    symbol: p
    title: {es: Sobrecarga de cálculo, en: Live load used}
    formula: live_load
    unit: kN/m2
  flight_covering:
    symbol: g_r
    title: {es: Terminaciones del tramo, en: Finishes of the flight}
    formula: finishes
    unit: kN/m2
  landing_covering:
    symbol: g_r,d
    title: {es: Terminaciones del descanso, en: Finishes of the landings}
    formula: landing_finishes
    unit: kN/m2

  is_ramp:
    title: {es: Es una rampa, en: It is a ramp}
    formula: given(ramp_slope) and (not given(riser) or riser == 0)
  pitch:
    symbol: α
    title: {es: Inclinación del tramo, en: Pitch of the flight}
    formula: ramp_slope if is_ramp else atan(riser / tread)
    unit: deg
    scope:
      - require: is_ramp or riser > 0
        else: {es: "indique la alzada, o la pendiente si es una rampa", en: "state the riser, or the slope of a ramp"}
  flight_dead:
    symbol: g_t
    title: {es: Carga permanente del tramo en planta, en: Dead load of the flight on plan}
    formula: concrete_weight * (depth / cos(pitch) + (0 if is_ramp else riser / 2)) + flight_covering
    unit: kN/m2
  landing_dead:
    symbol: g_d
    title: {es: Carga permanente del descanso, en: Dead load of the landings}
    formula: concrete_weight * depth + landing_covering
    unit: kN/m2
  flight_total:
    symbol: q_t
    title: {es: Carga total del tramo, en: Whole load on the flight}
    formula: >
      flight_load if given(flight_load) or not (given(riser) or given(ramp_slope))
      else dead_factor * flight_dead + live_factor * imposed_load
    unit: kN/m2
    show: true
    valid:
      - require: flight_total >= concrete_weight * depth
        else: {es: la carga total es menor que el peso propio, en: the whole load is less than the slab's own weight}
    scope:
      - require: not (given(flight_load) and given(live_load))
        else:
          es: la carga total ya incluye la sobrecarga; indique solo una de las dos
          en: the whole load already includes the live load; state only one of the two
      - require: given(flight_length) or not given(landing_load) or landing_load <= flight_total
        else:
          es: el descanso carga más que el tramo; indique la longitud del tramo
          en: the landings carry more than the flight; state the flight's length
  landing_total:
    symbol: q_d
    title: {es: Carga total del descanso, en: Whole load on the landings}
    formula: >
      0 if flight_length >= span
      else landing_load if given(landing_load) or not (given(riser) or given(ramp_slope))
      else dead_factor * landing_dead + live_factor * imposed_load
    unit: kN/m2
    show: true

  last_landing:
    symbol: c
    title: {es: Del final del tramo al otro apoyo, en: From the end of the flight to the other support}
    formula: max(span - flight_start - flight_length, 0)
    unit: m
    valid:
      - require: flight_length <= span and flight_start + flight_length <= span
        else: {es: el tramo no cabe en la luz, en: the flight does not fit in the span}
  whole_load:
    symbol: ΣP
    title: {es: Carga total por metro de ancho, en: Whole load on a metre of width}
    formula: landing_total * (flight_start + last_landing) + flight_total * flight_length
    unit: kN/m
  first_reaction:
    symbol: R_A
    title: {es: Reacción en el primer apoyo, en: Reaction at the first support}
    formula: >
      landing_total * span / 2
      + (flight_total - landing_total) * flight_length * (last_landing + flight_length / 2) / span
    unit: kN/m
    show: true
    scope:
      - require: support == "simple"
        else:
          es: solo se deducen los esfuerzos de una escalera simplemente apoyada; cargue sus secciones como losa
          en: forces are derived only for a simply supported stair; enter its sections as a slab
  last_reaction:
    symbol: R_B
    title: {es: Reacción en el otro apoyo, en: Reaction at the other support}
    formula: whole_load - first_reaction
    unit: kN/m
    show: true
  flight_shear:
    symbol: V_1
    title: {es: Corte al comienzo del tramo, en: Shear at the start of the flight}
    formula: first_reaction - landing_total * flight_start
    unit: kN/m
  flight_moment:
    symbol: M_1
    title: {es: Momento al comienzo del tramo, en: Moment at the start of the flight}
    formula: first_reaction * flight_start - landing_total * flight_start**2 / 2
    unit: kN·m/m
  peak_moment:
    symbol: M_max
    title: {es: Momento máximo, en: Greatest moment}
    # Where the shear is zero: on the first landing, on the last, or on the flight.
    formula: >
      first_reaction**2 / (2 * landing_total) if flight_shear < 0
      else last_reaction**2 / (2 * landing_total) if flight_shear > flight_total * flight_length
      else flight_moment + flight_shear**2 / (2 * flight_total)
    unit: kN·m/m
    show: true

parts:
  slab:
    kind: slab
    set:
      moment: peak_moment
      shear: max(first_reaction, last_reaction)
      axial: 0
      spanning: one_way
      partitions: none
      holds_water: "no"
