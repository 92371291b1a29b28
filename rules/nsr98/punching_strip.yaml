# The strip of slab that passes a share of the unbalanced moment to the column by bending.
group: transfer_strip
title: {es: Franja de transferencia, en: Transfer strip}
include: [bending]

fields:
  strip_moment: {title: {es: Momento que pasa por flexión, en: Moment passed by bending}, symbol: γ_f·M_u, unit: kN·m}
  column_width: {title: {es: Ancho de la columna, en: Width of the column}, symbol: c_2, unit: cm}
  slab_faces: {title: {es: Costados con losa, en: Flanks with slab}, symbol: n}
  depth: {title: {es: Espesor de la losa, en: Slab thickness}, symbol: h, unit: cm}
  effective_depth: {title: {es: Altura efectiva, en: Effective depth}, symbol: d, unit: cm}
  strip_steel: {title: {es: Refuerzo a tracción por metro, en: Tension steel per metre}, symbol: a_s, unit: cm2/m}

quantities:
  bending_moment:
    symbol: M_u
    title: {es: Momento en la franja, en: Moment in the strip}
    formula: strip_moment
    unit: kN·m
  block_width:
    symbol: b
    title: {es: Ancho efectivo de la franja, en: Effective width of the strip}
    formula: column_width + slab_faces * 1.5 * depth
    unit: cm
  block_depth:
    symbol: d
    title: {es: Altura efectiva de la franja, en: Effective depth of the strip}
    formula: effective_depth
    unit: cm
  tension_area:
    symbol: A_s
    title: {es: Refuerzo en la franja, en: Steel in the strip}
    formula: strip_steel * block_width
    unit: cm2

checks:
  punching.transfer:
    clause: C.11.12.6.1
    title: {es: Momento que pasa a la columna por flexión, en: Moment passed to the column by bending}
    evidence: unverified
    source: the rule is in Decreto 33 de 1998; γ_f and the strip's width are taken as in NSR-10
    require: flexure_demand <= flexure_limit
    unit: kN·m
