# A member in pure tension, whatever the code.
kind: tie
title: {es: Tensor, en: Tie}
aliases: [tensores, ties, tirante, tirantes, tension member, tension members]
include: [materials, exposure]

fields:
  width:
    title: {es: Ancho, en: Width}
    symbol: b
    unit: cm
    aliases: [b, base, anchura]
    above: 0
    plausible: [8 cm, 300 cm]
  depth:
    title: {es: Altura total, en: Overall depth}
    symbol: h
    unit: cm
    aliases: [altura, alto, peralte, canto, height]
    above: 0
    plausible: [8 cm, 300 cm]
  cover:
    title: {es: Recubrimiento, en: Cover}
    symbol: c
    unit: cm
    aliases: [rec, recub, recubrimiento libre, clear cover]
    min: 0
    plausible: [0.5 cm, 15 cm]
  bars:
    type: bars
    title: {es: Armadura longitudinal, en: Longitudinal bars}
    aliases: [armadura, barras, refuerzo, refuerzo longitudinal, armado, rebar, reinforcement]
  tension:
    title: {es: Esfuerzo de tracción, en: Tensile force}
    symbol: T
    unit: kN
    aliases: [T, Z, tracción, fuerza de tracción, tensile load]
    force: code
    zero_below: 0.001 kN
    scope:
      - require: tension >= 0
        else:
          es: la tracción se escribe positiva; un elemento comprimido se verifica como columna
          en: tension is written positive; a member in compression is checked as a column
  # No check reads the next two, so a tie that is bent is INCOMPLETE: it is a beam with an axial force.
  moment:
    title: {es: Momento flector, en: Bending moment}
    symbol: M
    unit: kN·m
    aliases: [M, Mf, momento]
    force: code
    zero_below: 0.001 kN·m
  shear:
    title: {es: Esfuerzo de corte, en: Shear force}
    symbol: V
    unit: kN
    aliases: [V, Q, corte, cortante]
    force: code
    zero_below: 0.001 kN

quantities:
  gross_area:
    symbol: A_g
    title: {es: Sección bruta, en: Gross area}
    formula: width * depth
    unit: cm2
  steel_ratio:
    symbol: ρ
    title: {es: Cuantía, en: Steel ratio}
    formula: bars.area / gross_area
    unit: "%"
