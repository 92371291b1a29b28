# A footing's whole section at a face of the pedestal. It is a part of the footing, once for each direction.
group: footing_section
include: [bending]

fields:
  bending_moment:
    title: {es: Momento en la cara del tronco, en: Moment at the pedestal's face}
    symbol: M
    unit: kN·m
  block_width:
    title: {es: Ancho comprimido, en: Compressed width}
    symbol: b
    unit: cm
  block_depth:
    title: {es: Altura útil, en: Effective depth}
    symbol: h
    unit: cm
  tension_area:
    title: {es: Armadura traccionada, en: Tension steel}
    symbol: A_s
    unit: cm2

samples:
  perles_10_1: {concrete: H-17, steel: ADN 420, bending_moment: 1051232 kgf·cm, block_width: 30 cm, block_depth: 45 cm,
                tension_area: 12.44 cm2}
