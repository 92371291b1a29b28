# One section of a prestressed member, rectangular or a symmetric I, uncracked. Forces are those on the whole width.
kind: prestressed
title: {es: Pretensado, en: Prestressed member}
aliases: [pretensados, pretensadas, postesado, postesados, preesforzado, hormigón pretensado, prestressed members]
include: [materials]
borrow:
  # No check reads the last two, so a row that states one is INCOMPLETE.
  - {from: beam, only: [width, depth, moment, shear, stirrups, legs, axial, torsion]}

fields:
  width:
    aliases: [b, base, ancho total, ancho del ala, flange width]
  web_width:
    title: {es: Ancho del alma, en: Web width}
    symbol: b_0
    unit: cm
    aliases: [bw, b0, alma, espesor del alma]
    above: 0
    plausible: [3 cm, 300 cm]
  flange_depth:
    title: {es: Espesor de cada ala, en: Thickness of each flange}
    symbol: d_p
    unit: cm
    aliases: [hf, espesor del ala, flange thickness]
    min: 0
    plausible: [2 cm, 80 cm]
  bars:
    type: mat
    title: {es: Armadura pasiva, en: Bars that are not prestressed}
    aliases: [armadura no tesa, armadura longitudinal, plain bars, plain steel, passive steel]

  wires:
    type: integer
    title: {es: Alambres, en: Wires}
    symbol: n
    aliases: [hilos, número de hilos, cordones, torones, strands]
    min: 0
    plausible: [1, 5000]
  wire_diameter:
    title: {es: Diámetro del alambre, en: Wire diameter}
    symbol: d_z
    unit: mm
    aliases: [diámetro del hilo]
    above: 0
    plausible: [1.5 mm, 50 mm]
  wire_area:
    title: {es: Sección de un alambre o cordón, en: Area of one wire or strand}
    symbol: a_z
    unit: mm2
    aliases: [área del cordón, strand area]
    default: pi * wire_diameter**2 / 4
    default_text: {es: "alambre macizo, no un cordón", en: "a solid wire, not a strand"}
    above: 0
    plausible: [2 mm2, 2000 mm2]
  wire_stress:
    title: {es: Tensión efectiva del alambre, en: Effective stress in the wire}
    symbol: σ_z
    unit: MPa
    aliases: [tensión efectiva, effective stress]
    above: 0
    plausible: [300 MPa, 1700 MPa]
  jacking_stress:
    title: {es: Tensión de tesado, en: Jacking stress}
    symbol: σ_z0
    unit: MPa
    aliases: [tensión inicial, initial wire stress, initial stress]
    above: 0
    plausible: [300 MPa, 2000 MPa]
  wire_yield:
    title: {es: Límite de fluencia del alambre, en: Yield strength of the wire}
    symbol: β_0.2
    unit: MPa
    aliases: [fpy, fluencia del alambre]
    above: 0
    plausible: [600 MPa, 2400 MPa]
  wire_strength:
    title: {es: Resistencia del alambre, en: Tensile strength of the wire}
    symbol: β_z
    unit: MPa
    aliases: [fpu, rotura del alambre]
    above: 0
    plausible: [700 MPa, 2700 MPa]
  tendons:
    type: choice
    title: {es: Adherencia de los cables, en: Bond of the tendons}
    default: bonded
    choices:
      bonded: {es: adherentes, en: bonded, aliases: [inyectados, grouted]}
      unbonded: {es: no adherentes, en: unbonded, aliases: [engrasados]}

  prestress:
    title: {es: Fuerza de pretensado tras las pérdidas, en: Prestress after losses}
    symbol: N
    unit: kN
    aliases: [pretensado, fuerza de pretensado, carga de pretensado, effective prestress]
    above: 0
    plausible: [5 kN, 200000 kN]
  initial_prestress:
    title: {es: Fuerza de pretensado inicial, en: Initial prestress}
    symbol: N_0
    unit: kN
    aliases: [pretensado inicial, fuerza de tesado, transfer prestress, jacking force]
    above: 0
    plausible: [5 kN, 200000 kN]
  eccentricity:
    title: {es: Excentricidad hacia abajo, en: Eccentricity downwards}
    symbol: e
    unit: cm
    aliases: [e, excentricidad]
  self_weight_moment:
    title: {es: Momento por peso propio, en: Moment from self-weight}
    symbol: M_g
    unit: kN·m
    aliases: [Mg, momento peso propio]
    force: service
    zero_below: 0.001 kN·m
  moment:
    title: {es: Momento total, en: Total moment}
    aliases: [M, momento, momento flector, bending moment]

quantities:
  flanged:
    title: {es: Sección doble T, en: I section}
    formula: given(web_width) or (given(flange_depth) and flange_depth > 0)
  web:
    symbol: b_0
    title: {es: Ancho del alma de cálculo, en: Web width used}
    formula: web_width if flanged else width
    unit: cm
    valid:
      - require: web <= width
        else: {es: el alma es más ancha que las alas, en: the web is wider than the flanges}
  flange:
    symbol: d_p
    title: {es: Espesor de ala de cálculo, en: Flange thickness used}
    formula: flange_depth if web < width else 0
    unit: cm
    valid:
      - require: web == width or 0 < 2 * flange < depth
        else: {es: las alas no caben en la altura o no tienen espesor, en: the flanges do not fit or have no thickness}
  gross_area:
    symbol: F
    title: {es: Sección de hormigón, en: Area of concrete}
    formula: width * depth - (width - web) * (depth - 2 * flange)
    unit: cm2
  section_modulus:
    symbol: W
    title: {es: Módulo resistente, en: Section modulus}
    formula: (width * depth**3 - (width - web) * (depth - 2 * flange)**3) / (6 * depth)
    unit: cm3
  tendon_offset:
    symbol: e
    title: {es: Excentricidad de cálculo, en: Eccentricity used}
    formula: eccentricity
    unit: cm
    valid:
      - require: abs(eccentricity) < depth / 2
        else: {es: los cables quedan fuera de la sección, en: the tendons lie outside the section}
  tendon_depth:
    symbol: h
    title: {es: Del borde comprimido a los cables, en: From the compressed edge to the tendons}
    formula: depth / 2 + (tendon_offset if moment >= 0 else -tendon_offset)
    unit: cm
  tendon_area:
    symbol: A_z
    title: {es: Sección de los alambres, en: Area of the wires}
    formula: wires * wire_area
    unit: cm2
  plain_area:
    symbol: A_s
    title: {es: Sección de la armadura pasiva, en: Area of the bars that are not prestressed}
    formula: bars.area + bars.per_length * width
    unit: cm2

  # In service. Compression is positive.
  axial_stress:
    symbol: N/F
    title: {es: Compresión media del pretensado, en: Mean compression from the prestress}
    formula: prestress / gross_area
    unit: MPa
  unloaded_bending:
    symbol: σ_g
    title: {es: Flexión con pretensado y peso propio, en: Bending stress under prestress and self-weight}
    formula: (self_weight_moment - prestress * tendon_offset) / section_modulus
    unit: MPa
  loaded_bending:
    symbol: σ_q
    title: {es: Flexión con pretensado y carga total, en: Bending stress under prestress and the whole load}
    formula: (moment - prestress * tendon_offset) / section_modulus
    unit: MPa
  unloaded_top:
    symbol: σ_g1
    title: {es: Borde superior con peso propio, en: Top edge under self-weight}
    formula: axial_stress + unloaded_bending
    unit: MPa
    show: true
  unloaded_bottom:
    symbol: σ_g2
    title: {es: Borde inferior con peso propio, en: Bottom edge under self-weight}
    formula: axial_stress - unloaded_bending
    unit: MPa
    show: true
  loaded_top:
    symbol: σ_q1
    title: {es: Borde superior con carga total, en: Top edge under the whole load}
    formula: axial_stress + loaded_bending
    unit: MPa
    show: true
  loaded_bottom:
    symbol: σ_q2
    title: {es: Borde inferior con carga total, en: Bottom edge under the whole load}
    formula: axial_stress - loaded_bending
    unit: MPa
    show: true

  # At transfer
  transfer_force:
    symbol: N_0
    title: {es: Fuerza al tesar, en: Force at transfer}
    formula: >
      prestress * jacking_stress / wire_stress if given(jacking_stress) and not given(initial_prestress)
      else initial_prestress
    unit: kN
    valid:
      - require: transfer_force >= prestress
        else: {es: el pretensado inicial es menor que el final, en: the initial prestress is less than the final}
  losses:
    symbol: ΔN/N_0
    title: {es: Pérdidas de tensión, en: Losses of prestress}
    formula: 1 - prestress / transfer_force
    unit: "%"
  transfer_bending:
    symbol: σ_0
    title: {es: Flexión al tesar, en: Bending stress at transfer}
    formula: abs(self_weight_moment - transfer_force * tendon_offset) / section_modulus
    unit: MPa
