# What a schedule can say about a beam, whatever the code. One row is one section under one load case.
kind: beam
title: {es: Viga, en: Beam}
aliases: [vigas, beams, trabe, trabes, vigueta, viguetas, girder, girders]
include: [materials, exposure, support, cantilever_sign]

fields:
  # Section
  width:
    title: {es: Ancho, en: Width}
    symbol: b
    unit: cm
    aliases: [b, bw, b0, bo, base, anchura, ancho del alma, breadth, web width]
    above: 0
    plausible: [8 cm, 300 cm]
  depth:
    title: {es: Altura total, en: Overall depth}
    symbol: h
    unit: cm
    aliases: [altura, alto, peralte, peralte total, canto, canto total, height, total depth]
    above: 0
    plausible: [10 cm, 350 cm]
  effective_depth:
    title: {es: Altura útil, en: Effective depth}
    symbol: d
    unit: cm
    aliases: [peralte efectivo, peralte útil, canto útil, altura efectiva]
    above: 0
    plausible: [7 cm, 350 cm]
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
  shape:
    type: choice
    title: {es: Forma, en: Shape}
    aliases: [forma de la sección, section shape]
    default: '"round" if given(diameter) else "L" if given(flange_width) else "rectangular"'
    default_text:
      es: rectangular; circular si tiene diámetro; en L si tiene ala
      en: rectangular; round if it has a diameter; L if it has a flange
    choices:
      rectangular: {es: rectangular, en: rectangular, aliases: [rect, rectángulo, rectangle, cuadrada, square]}
      T: {es: en T, en: T section, aliases: [te, tee, viga placa]}
      L: {es: en L, en: L section, aliases: [ele]}
      round: {es: circular, en: round, aliases: [redonda, círculo, circle]}
      ellipse: {es: elíptica, en: elliptical, aliases: [elipse]}
      hexagon: {es: hexagonal, en: hexagonal, aliases: [hexágono]}
      octagon: {es: octogonal, en: octagonal, aliases: [octógono]}
  diameter:
    title: {es: Diámetro de la sección, en: Section diameter}
    symbol: D
    unit: cm
    aliases: [diámetro exterior, outer diameter]
    above: 0
    plausible: [12 cm, 300 cm]
  flange_width:
    title: {es: Ancho del ala, en: Flange width}
    symbol: b_f
    unit: cm
    aliases: [bf, bm, ancho colaborante, ancho de placa, ancho efectivo, ancho eficaz, effective width]
    min: 0
    plausible: [10 cm, 800 cm]
  flange_depth:
    title: {es: Espesor del ala, en: Flange thickness}
    symbol: h_f
    unit: cm
    aliases: [hf, tf, espesor de placa, espesor de losa, slab thickness]
    min: 0
    plausible: [3 cm, 80 cm]
  flange_face:
    type: choice
    title: {es: Posición del ala, en: Flange position}
    default: top
    choices:
      top: {es: arriba, en: at the top, aliases: [superior]}
      bottom: {es: abajo, en: at the bottom, aliases: [inferior, invertida, upstand]}
  void_width:
    title: {es: Ancho del hueco, en: Void width}
    symbol: b_i
    unit: cm
    min: 0
    plausible: [3 cm, 300 cm]
  void_depth:
    title: {es: Altura del hueco, en: Void depth}
    symbol: h_i
    unit: cm
    min: 0
    plausible: [3 cm, 300 cm]
  void_diameter:
    title: {es: Diámetro del hueco, en: Void diameter}
    symbol: D_i
    unit: cm
    aliases: [diámetro interior, inner diameter]
    min: 0
    plausible: [3 cm, 300 cm]

  # Reinforcement
  bottom_bars:
    type: bars
    title: {es: Armadura inferior, en: Bottom bars}
    aliases: [inferior, inf, arm inf, as inf, as inferior, aª inferior, barras inferiores, refuerzo inferior,
              acero inferior, bottom, bottom reinforcement, bottom steel, bottom rebar]
  top_bars:
    type: bars
    title: {es: Armadura superior, en: Top bars}
    aliases: [superior, sup, arm sup, as sup, as superior, aª superior, barras superiores, refuerzo superior,
              acero superior, top, top reinforcement, top steel, top rebar]
  side_bars:
    type: bars
    title: {es: Armadura lateral, en: Side bars}
    aliases: [lateral, laterales, piel, armadura de piel, barras laterales, refuerzo lateral, side face reinforcement,
              skin reinforcement]
    default: 0
  stirrups:
    type: spaced
    title: {es: Estribos, en: Stirrups}
    aliases: [estribo, est, flejes, cercos, refuerzo transversal, armadura transversal, links, shear links,
              shear reinforcement]
  legs:
    type: integer
    title: {es: Ramas, en: Legs}
    symbol: n
    aliases: [número de ramas, n ramas, ramas de estribo, stirrup legs, number of legs]
    default: 2
    min: 1
    plausible: [1, 16]
  stirrup_steel:
    type: grade
    title: {es: Acero de los estribos, en: Stirrup steel}
    unit: MPa
    aliases: [fyv, fyt, fywk, acero estribos, acero transversal]
    default: steel
    above: 0
    plausible: [180 MPa, 700 MPa]
  stirrup_angle:
    title: {es: Inclinación de los estribos, en: Stirrup angle}
    symbol: α
    unit: deg
    aliases: [ángulo de los estribos]
    default: 90 deg
    above: 0
    max: 90 deg
  stirrup_type:
    type: choice
    title: {es: Tipo de estribo, en: Stirrup type}
    default: closed
    choices:
      closed: {es: cerrado, en: closed, aliases: [cerrados]}
      open: {es: abierto, en: open, aliases: [abiertos, U]}
  bent_bars:
    type: bars
    title: {es: Barras dobladas, en: Bent bars}
    aliases: [barras levantadas, dobladas, levantadas, bent-up bars]
    default: 0
  bent_angle:
    title: {es: Inclinación de las barras dobladas, en: Angle of the bent bars}
    symbol: α_b
    unit: deg
    default: 45 deg
    above: 0
    max: 90 deg
  bent_spacing:
    title: {es: Separación de las barras dobladas, en: Spacing of the bent bars}
    symbol: s_b
    unit: cm
    above: 0
    plausible: [5 cm, 400 cm]

  # Where the section is
  span:
    title: {es: Luz, en: Span}
    symbol: l
    unit: m
    aliases: [L, luz de cálculo, longitud, largo, claro, length, span length]
    above: 0
    plausible: [0.2 m, 40 m]
  station:
    title: {es: Abscisa, en: Station}
    symbol: x
    unit: m
    aliases: [estación, progresiva]
  position:
    type: choice
    title: {es: Posición, en: Position}
    aliases: [ubicación, zona, location, zone]
    default: span
    choices:
      span: {es: en el tramo, en: in the span, aliases: [tramo, vano, centro, medio, midspan, middle, mid, centre]}
      support: {es: en un apoyo, en: at a support, aliases: [apoyo, izquierda, derecha, izq, der, left, right]}
      end_support: {es: apoyo extremo, en: end support, aliases: [apoyo exterior, outer support]}
      inner_support: {es: apoyo interior, en: inner support, aliases: [apoyo intermedio, interior support]}

  # Forces: sagging and compression are positive
  moment:
    title: {es: Momento flector, en: Bending moment}
    symbol: M
    unit: kN·m
    aliases: [M, Mf, momento, flector]
    force: code
    zero_below: 0.001 kN·m
  shear:
    title: {es: Esfuerzo de corte, en: Shear force}
    symbol: V
    unit: kN
    aliases: [V, Q, corte, cortante, fuerza cortante, esfuerzo cortante]
    force: code
    zero_below: 0.001 kN
  torsion:
    title: {es: Momento torsor, en: Torsional moment}
    symbol: T
    unit: kN·m
    aliases: [T, Mt, torsor, torque]
    force: code
    default: 0
    zero_below: 0.001 kN·m
  axial:
    title: {es: Esfuerzo normal, en: Axial force}
    symbol: N
    unit: kN
    aliases: [N, P, axil, normal, fuerza axial, carga axial, esfuerzo axil]
    force: code
    default: 0
    zero_below: 0.001 kN
  # No check reads the next two, so a beam that is bent sideways is INCOMPLETE.
  moment_y:
    title: {es: Momento flector lateral, en: Lateral bending moment}
    symbol: M_y
    unit: kN·m
    force: code
    zero_below: 0.5 kN·m
  shear_y:
    title: {es: Corte lateral, en: Lateral shear}
    symbol: V_y
    unit: kN
    force: code
    zero_below: 0.5 kN
  torsion_type:
    type: choice
    title: {es: Tipo de torsión, en: Torsion type}
    default: equilibrium
    choices:
      equilibrium: {es: de equilibrio, en: equilibrium, aliases: [equilibrio, primaria]}
      compatibility: {es: de compatibilidad, en: compatibility, aliases: [compatibilidad, secundaria]}
  cantilever_span:
    title: {es: Luz del voladizo, en: Cantilever span}
    symbol: l_v
    unit: m
    aliases: [vuelo]
    min: 0
    plausible: [0.1 m, 8 m]
  cantilever_load:
    title: {es: Carga del voladizo, en: Cantilever load}
    symbol: q_v
    unit: kN/m2
    force: code
    min: 0
    plausible: [0.5 kN/m2, 100 kN/m2]

quantities:
  carries_cantilever:
    title: {es: La torsión se deduce de la losa en voladizo, en: The torsion is derived from the cantilever slab}
    formula: not given(torsion) and (given(cantilever_span) or given(cantilever_load))
  cantilever_torsion:
    symbol: T_v
    title: {es: Torsión en el apoyo por la losa en voladizo, en: Torsion at the support from the cantilever slab}
    formula: cantilever_load * cantilever_span**2 / 2 * (span if support == "cantilever" else span / 2)
    unit: kN·m
    show: true
    assumes:
      es: la losa en voladizo ocupa toda la luz, y su torsión en el apoyo vale para toda la viga
      en: the cantilever slab runs the whole span, and its torsion at the support is taken for the whole beam
  torque:
    symbol: "|T|"
    title: {es: Torsión en la sección, en: Torsion at the section}
    formula: cantilever_torsion if carries_cantilever else abs(torsion)
    unit: kN·m
