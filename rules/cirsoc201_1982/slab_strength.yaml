# Bending and shear of a metre of slab, with nothing of its detailing: a part for assemblies that count their bars.
group: slab_strength
title: {es: Faja de losa, en: Strip of slab}
include: [slab_forces]
borrow:
  - {from: slab, only: [depth, effective_depth, moment, shear]}

fields:
  steel_area:
    title: {es: Armadura traccionada por metro, en: Tension steel per metre}
    symbol: a_s
    unit: cm2/m
    min: 0
  bent_area:
    title: {es: Barras dobladas por metro de ancho, en: Bent bars per metre of width}
    symbol: a_sd
    unit: cm2/m
    default: 0
    min: 0

quantities:
  block_width:
    symbol: b
    title: {es: Ancho de la faja, en: Width of the strip}
    formula: 1 m
    unit: cm
  block_depth:
    symbol: h
    title: {es: Altura útil de cálculo, en: Effective depth used}
    formula: effective_depth
    unit: cm
  bending_moment:
    symbol: "|M|"
    title: {es: Momento en la faja, en: Moment on the strip}
    formula: abs(moment) * block_width
    unit: kN·m
  tension_area:
    symbol: A_s
    title: {es: Armadura traccionada de la faja, en: Tension steel of the strip}
    formula: steel_area * block_width
    unit: cm2
  bent_steel: {formula: bent_area}
