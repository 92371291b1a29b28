# What a schedule can say about a solid slab. One row is one section of a strip one metre wide, in one direction.
kind: slab
title: {es: Losa, en: Slab}
aliases: [losas, slabs, losa maciza, losas macizas, placa, placas, solid slab]
include: [materials, exposure, support, cantilever_sign]

fields:
  depth:
    title: {es: Espesor, en: Thickness}
    symbol: h
    unit: cm
    aliases: [e, esp, espesor de losa, espesor total, altura, altura total, peralte, canto, overall depth,
              slab thickness]
    above: 0
    plausible: [4 cm, 300 cm]
  effective_depth:
    title: {es: Altura útil, en: Effective depth}
    symbol: d
    unit: cm
    aliases: [peralte efectivo, peralte útil, canto útil, altura efectiva]
    above: 0
    plausible: [2.5 cm, 300 cm]
  axis_distance:
    title: {es: Recubrimiento al eje, en: Axis distance}
    symbol: a
    unit: cm
    aliases: [recubrimiento a ejes, recubrimiento mecánico, distancia al eje, "d'", cover to bar centre]
    above: 0
    plausible: [0.8 cm, 15 cm]
  cover:
    title: {es: Recubrimiento, en: Cover}
    symbol: c
    unit: cm
    aliases: [rec, recub, recubrimiento libre, recubrimiento geométrico, cc, clear cover]
    min: 0
    plausible: [0.5 cm, 12 cm]

  bottom_bars:
    type: spaced
    title: {es: Armadura inferior, en: Bottom bars}
    aliases: [inferior, inf, arm inf, as inf, as inferior, aª inferior, refuerzo inferior, acero inferior,
              armadura de tramo, bottom, bottom reinforcement, bottom steel]
  top_bars:
    type: spaced
    title: {es: Armadura superior, en: Top bars}
    aliases: [superior, sup, arm sup, as sup, as superior, aª superior, refuerzo superior, acero superior,
              armadura de apoyo, top, top reinforcement, top steel]
  extra_bars:
    type: spaced
    title: {es: Armadura adicional, en: Extra bars}
    aliases: [adicional, adicionales, refuerzo adicional, additional bars]
    default: 0
    default_text: {es: ninguna en la cara traccionada, en: none on the tension face}
  distribution_bars:
    type: spaced
    title: {es: Armadura de repartición, en: Distribution bars}
    aliases: [repartición, rep, reparto, armadura de reparto, armadura secundaria, armadura transversal, temp,
              temperatura, refuerzo de temperatura, retracción y temperatura, distribution, distribution steel,
              shrinkage bars, temperature bars, transverse bars]

  span:
    title: {es: Luz, en: Span}
    symbol: l
    unit: m
    aliases: [L, luz de cálculo, luz menor, longitud, claro, length, span length]
    above: 0
    plausible: [0.1 m, 20 m]
  spanning:
    type: choice
    title: {es: Forma de trabajo, en: Spanning}
    aliases: [tipo de losa, trabajo, slab type]
    default: one_way
    choices:
      one_way: {es: en una dirección, en: one way, aliases: [una dirección, unidireccional, derecha]}
      two_way:
        es: "cruzada, dirección principal"
        en: "two way, main direction"
        aliases: [cruzada, dos direcciones, bidireccional, principal, main]
      secondary: {es: "cruzada, dirección secundaria", en: "two way, secondary direction", aliases: [secundaria]}
  partitions:
    type: choice
    title: {es: Tabiques que soporta, en: Partitions carried}
    aliases: [tabiques, soporta tabiques, particiones, muros divisorios, divisiones]
    choices:
      fragile: {es: frágiles, en: fragile, aliases: [frágil, sí, "yes", mampostería, masonry]}
      none: {es: ninguno que pueda dañarse, en: none that may be damaged,
             aliases: ["no", ninguno, ninguna, livianos, livianas]}
  holds_water:
    type: choice
    title: {es: Contiene agua, en: Holds water}
    aliases: [estanca, estanco, estanqueidad, watertight]
    default: "no"
    choices:
      "yes": {es: sí, en: "yes", aliases: [s, y, "true", verdadero]}
      "no": {es: "no", en: "no", aliases: [n, "false", falso]}

  # Forces on a metre of width: sagging and compression are positive
  moment:
    title: {es: Momento flector, en: Bending moment}
    symbol: m
    unit: kN·m/m
    aliases: [M, Mf, momento, flector]
    force: code
    zero_below: 0.001 kN·m/m
  shear:
    title: {es: Esfuerzo de corte, en: Shear force}
    symbol: v
    unit: kN/m
    aliases: [V, Q, corte, cortante, fuerza cortante, esfuerzo cortante]
    force: code
    zero_below: 0.001 kN/m
  axial:
    title: {es: Esfuerzo normal, en: Axial force}
    symbol: n
    unit: kN/m
    aliases: [N, axil, normal, fuerza axial, esfuerzo axil]
    force: code
    default: 0
    zero_below: 0.001 kN/m
  # No check reads the next two, so a row that gives them is INCOMPLETE.
  moment_y:
    title: {es: Momento en la otra dirección, en: Moment in the other direction}
    symbol: m_y
    unit: kN·m/m
    force: code
    zero_below: 0.001 kN·m/m
  torsion:
    title: {es: Momento torsor, en: Twisting moment}
    symbol: m_xy
    unit: kN·m/m
    aliases: [Mxy, Mt, torsor]
    force: code
    zero_below: 0.001 kN·m/m
