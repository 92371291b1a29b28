# What a schedule can say about a column or strut, whatever the code. One row is one section under one load case.
# `moment` and `shear` act in the plane of the depth; `moment_y` and `shear_y` in the plane of the width.
kind: column
title: {es: Columna, en: Column}
aliases: [columnas, columns, pilar, pilares, puntal, puntales, strut, struts]
include: [materials, exposure]

fields:
  # Section
  width:
    title: {es: Ancho, en: Width}
    symbol: b
    unit: cm
    aliases: [b, base, anchura, lado b, breadth]
    above: 0
    plausible: [10 cm, 400 cm]
  depth:
    title: {es: Altura de la sección, en: Section depth}
    symbol: h
    unit: cm
    aliases: [peralte, canto, fondo, profundidad, lado h, altura total, overall depth]
    above: 0
    plausible: [10 cm, 400 cm]
  diameter:
    title: {es: Diámetro de la sección, en: Section diameter}
    symbol: D
    unit: cm
    aliases: [diámetro de la columna, column diameter]
    above: 0
    plausible: [12 cm, 400 cm]
  shape:
    type: choice
    title: {es: Forma, en: Shape}
    aliases: [forma de la sección, tipo de sección, section shape]
    default: '"round" if given(diameter) else "rectangular"'
    default_text: {es: rectangular; circular si tiene diámetro, en: rectangular; round if it has a diameter}
    choices:
      rectangular: {es: rectangular, en: rectangular, aliases: [rect, rectángulo, rectangle, cuadrada, square]}
      round: {es: circular, en: round, aliases: [redonda, círculo, circle]}
  axis_distance:
    title: {es: Recubrimiento al eje, en: Axis distance}
    symbol: a
    unit: cm
    aliases: [recubrimiento a ejes, recubrimiento mecánico, distancia al eje, "d'", cover to bar centre]
    above: 0
    plausible: [1 cm, 15 cm]
  cover:
    title: {es: Recubrimiento, en: Cover}
    symbol: c
    unit: cm
    aliases: [rec, recub, recubrimiento libre, recubrimiento geométrico, cc, clear cover]
    min: 0
    plausible: [0.5 cm, 12 cm]

  # Reinforcement
  bars:
    type: bars
    title: {es: Armadura longitudinal, en: Longitudinal bars}
    aliases: [armadura, barras, refuerzo, refuerzo longitudinal, acero longitudinal, armado, varillas, rebar,
              reinforcement, main bars, vertical bars]
  bars_per_width:
    type: integer
    title: {es: Barras por cara del ancho, en: Bars on a face of the width}
    symbol: n_b
    aliases: [barras en b, barras cara b, barras por ancho, bars along width]
    min: 2
    plausible: [2, 40]
  bars_per_depth:
    type: integer
    title: {es: Barras por cara de la altura, en: Bars on a face of the depth}
    symbol: n_h
    aliases: [barras en h, barras cara h, barras en d, barras cara d, barras por altura, bars along depth]
    min: 2
    plausible: [2, 40]
  stirrups:
    type: spaced
    title: {es: Estribos, en: Ties}
    aliases: [estribo, est, flejes, cercos, refuerzo transversal, armadura transversal, links, hoops]
  stirrup_type:
    type: choice
    title: {es: Tipo de estribo, en: Kind of tie}
    default: closed
    choices:
      closed: {es: cerrado, en: closed, aliases: [cerrados, estribos, ties, tied, hoops]}
      spiral: {es: en espiral, en: spiral, aliases: [espiral, zuncho, zunchada, hélice, helix]}
  legs:
    type: integer
    title: {es: Ramas, en: Legs}
    symbol: n
    aliases: [número de ramas, n ramas, ramas x, ramas paralelas a la altura, legs x, number of legs]
    default: 2
    min: 2
    plausible: [2, 30]
  legs_y:
    type: integer
    title: {es: Ramas paralelas al ancho, en: Legs parallel to the width}
    symbol: n_y
    aliases: [ramas y]
    default: 2
    min: 2
    plausible: [2, 30]
  stirrup_steel:
    type: grade
    title: {es: Acero de los estribos, en: Steel of the ties}
    unit: MPa
    aliases: [fyv, fyt, fyh, acero estribos, acero transversal]
    default: steel
    above: 0
    plausible: [180 MPa, 700 MPa]

  # Length
  buckling_length:
    title: {es: Longitud de pandeo, en: Buckling length}
    symbol: s_k
    unit: m
    aliases: [sk, klu, kl, lp, luz de pandeo, longitud efectiva, effective length]
    above: 0
    plausible: [0.1 m, 40 m]
  buckling_length_y:
    title: {es: Longitud de pandeo en el plano del ancho, en: Buckling length in the plane of the width}
    symbol: s_ky
    unit: m
    aliases: [sky, klu y, longitud de pandeo y, longitud efectiva y, effective length y]
    default: buckling_length
    above: 0
    plausible: [0.1 m, 40 m]
  frame:
    type: choice
    title: {es: Tipo de pórtico, en: Kind of frame}
    aliases: [desplazabilidad, arriostramiento, sway, bracing]
    default: braced
    choices:
      braced: {es: indesplazable, en: braced, aliases: [arriostrado, intraslacional, non-sway, nonsway]}
      sway: {es: desplazable, en: free to sway, aliases: [no arriostrado, traslacional, unbraced]}

  # Forces: compression is positive
  axial:
    title: {es: Esfuerzo normal, en: Axial force}
    symbol: N
    unit: kN
    aliases: [N, P, axil, normal, carga, fuerza axial, carga axial, esfuerzo axil, load, axial load]
    force: code
    zero_below: 0.001 kN
  moment:
    title: {es: Momento flector, en: Bending moment}
    symbol: M
    unit: kN·m
    aliases: [M, Mx, Mf, momento, momento x, moment x]
    force: code
    zero_below: 0.001 kN·m
  moment_y:
    title: {es: Momento en el plano del ancho, en: Moment in the plane of the width}
    symbol: M_y
    unit: kN·m
    aliases: [My, momento y]
    force: code
    default: 0
    zero_below: 0.001 kN·m
  shear:
    title: {es: Esfuerzo de corte, en: Shear force}
    symbol: V
    unit: kN
    aliases: [V, Q, corte, cortante, fuerza cortante, esfuerzo cortante]
    force: code
    zero_below: 0.001 kN
  shear_y:
    title: {es: Corte en el plano del ancho, en: Shear in the plane of the width}
    symbol: V_y
    unit: kN
    aliases: [corte y, cortante y]
    force: code
    zero_below: 0.001 kN
  # No check reads it, so a twisted column is INCOMPLETE.
  torsion:
    title: {es: Momento torsor, en: Torsional moment}
    symbol: T
    unit: kN·m
    aliases: [T, Mt, torsor, torque]
    force: code
    zero_below: 0.5 kN·m
