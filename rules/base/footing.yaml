# What a schedule can say about a footing under one column, whatever the code.
# `length` and `bars_x` run along x, and `moment_x` tilts the pressure along x. At a party wall, x runs away from it.
kind: footing
title: {es: Base, en: Footing}
aliases: [bases, footings, zapata, zapatas, base aislada, bases aisladas, zapata aislada, zapatas aisladas,
          fundaciones, cimentación, pad footing, pad footings]
include: [materials]

fields:
  position:
    type: choice
    title: {es: Posición, en: Position}
    aliases: [ubicación, tipo de base, tipo de zapata, location]
    default: centre
    choices:
      centre: {es: centrada, en: centred, aliases: [center, centered, centro, céntrica, concéntrica, aislada, interior]}
      edge: {es: medianera, en: at a party wall, aliases: [excéntrica, borde, lindero, party wall, eccentric]}
      corner: {es: de esquina, en: at a corner, aliases: [esquina, esquinera]}
    scope:
      - require: position != "corner"
        else: {es: las bases de esquina no se calculan, en: corner footings are not calculated}
  length:
    title: {es: Largo, en: Length}
    symbol: L
    unit: cm
    aliases: [L, Lx, a1, longitud, lado x, length x]
    above: 0
    plausible: [30 cm, 1500 cm]
  width:
    title: {es: Ancho, en: Width}
    symbol: B
    unit: cm
    aliases: [B, Ly, a2, anchura, lado y, length y]
    above: 0
    plausible: [30 cm, 1500 cm]
  depth:
    title: {es: Altura total, en: Overall depth}
    symbol: h
    unit: cm
    aliases: [altura, alto, espesor, peralte, canto, height, thickness]
    above: 0
    plausible: [12 cm, 400 cm]
  effective_depth:
    title: {es: Altura útil, en: Effective depth}
    symbol: d
    unit: cm
    aliases: [peralte efectivo, peralte útil, canto útil, altura efectiva]
    above: 0
    plausible: [7 cm, 400 cm]
  edge_depth:
    title: {es: Altura en el borde, en: Depth at the edge}
    symbol: h_0
    unit: cm
    aliases: [talón, altura del talón, espesor en el borde, canto en el borde, edge thickness]
    above: 0
    plausible: [5 cm, 400 cm]
    valid:
      - require: edge_depth <= depth
        else: {es: la altura en el borde supera la altura total, en: the depth at the edge exceeds the overall depth}
  cover:
    title: {es: Recubrimiento, en: Cover}
    symbol: c
    unit: cm
    aliases: [rec, recub, recubrimiento libre, clear cover]
    min: 0
    plausible: [1 cm, 20 cm]
  column_x:
    title: {es: Lado x de la columna, en: Column side along x}
    symbol: c_x
    unit: cm
    aliases: [cx, c1, columna x, pilar x]
    above: 0
    plausible: [10 cm, 400 cm]
  column_y:
    title: {es: Lado y de la columna, en: Column side along y}
    symbol: c_y
    unit: cm
    aliases: [cy, c2, columna y, pilar y]
    above: 0
    plausible: [10 cm, 400 cm]
  column_diameter:
    title: {es: Diámetro de la columna, en: Column diameter}
    symbol: D
    unit: cm
    above: 0
    plausible: [12 cm, 400 cm]
  pedestal_x:
    title: {es: Lado x del tronco, en: Pedestal side along x}
    symbol: p_x
    unit: cm
    aliases: [tronco x, pedestal x, fuste x]
    default: column_length
    default_text: {es: el lado de la columna, en: the column's side}
    above: 0
    plausible: [10 cm, 400 cm]
  pedestal_y:
    title: {es: Lado y del tronco, en: Pedestal side along y}
    symbol: p_y
    unit: cm
    aliases: [tronco y, pedestal y, fuste y]
    default: column_width
    default_text: {es: el lado de la columna, en: the column's side}
    above: 0
    plausible: [10 cm, 400 cm]
  bars_x:
    type: mat
    title: {es: Armadura según x, en: Bars along x}
    aliases: [armadura x, barras x, refuerzo x, acero x, armado x, asx, as x, reinforcement x,
              arm dir x, arm dir 1, armadura dirección x, armadura dirección 1]
  bars_y:
    type: mat
    title: {es: Armadura según y, en: Bars along y}
    aliases: [armadura y, barras y, refuerzo y, acero y, armado y, asy, as y, reinforcement y,
              arm dir y, arm dir 2, armadura dirección y, armadura dirección 2]

  allowable_pressure:
    title: {es: Tensión admisible del suelo, en: Allowable soil pressure}
    symbol: σ_adm
    unit: kPa
    aliases: [σt, σadm, σt adm, qa, qadm, tensión admisible, tensión del terreno, presión admisible,
              capacidad portante, capacidad admisible, bearing capacity, allowable bearing pressure]
    above: 0
    plausible: [15 kPa, 5000 kPa]
  self_weight:
    title: {es: Peso propio y tierra sobre la carga, en: Own weight and backfill as a share of the load}
    symbol: g
    unit: "%"
    aliases: [peso propio, own weight]
    default: 10 %
    min: 0
    plausible: [1 %, 100 %]

  # Forces at the underside: compression is positive
  load:
    title: {es: Carga de servicio, en: Service load}
    symbol: N
    unit: kN
    aliases: [N, P, Ps, carga, carga axial, esfuerzo normal, axil, axial, axial load]
    force: service
    zero_below: 0.001 kN
    scope:
      - require: load > 0
        else:
          es: la carga no comprime el suelo, y el arrancamiento no se calcula
          en: the load does not press on the soil, and uplift is not calculated
  factored_load:
    title: {es: Carga mayorada, en: Factored load}
    symbol: P_u
    unit: kN
    aliases: [Pu, Nu, carga última, ultimate load]
    force: factored
    zero_below: 0.001 kN
    scope:
      - require: factored_load > 0
        else:
          es: la carga mayorada no comprime el suelo, y el arrancamiento no se calcula
          en: the factored load does not press on the soil, and uplift is not calculated
  moment_x:
    title: {es: Momento según x, en: Moment along x}
    symbol: M_x
    unit: kN·m
    aliases: [M, Mx, momento, momento x, moment]
    force: code
    default: 0
    zero_below: 0.001 kN·m
  moment_y:
    title: {es: Momento según y, en: Moment along y}
    symbol: M_y
    unit: kN·m
    aliases: [My, momento y]
    force: code
    default: 0
    zero_below: 0.001 kN·m
  # No check reads the next two, so a footing that is pushed sideways is INCOMPLETE.
  shear_x:
    title: {es: Fuerza horizontal según x, en: Horizontal force along x}
    symbol: V_x
    unit: kN
    aliases: [V, Vx, Qx, Hx, corte, cortante, shear]
    force: code
    zero_below: 0.5 kN
  shear_y:
    title: {es: Fuerza horizontal según y, en: Horizontal force along y}
    symbol: V_y
    unit: kN
    aliases: [Vy, Qy, Hy]
    force: code
    zero_below: 0.5 kN
