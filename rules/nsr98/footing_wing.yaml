# A footing's projection in one direction, as a cantilever from the pedestal's face.
group: footing_wing
title: {es: Vuelo de la zapata, en: Projection of the footing}
include: [bending, shrinkage, anchorage]

remove: [lap, lap_bar]

fields:
  side: {title: {es: Lado en esta dirección, en: Side in this direction}, symbol: L, unit: cm}
  breadth: {title: {es: Lado transversal, en: Side across}, symbol: B, unit: cm}
  projection: {title: {es: Vuelo, en: Projection}, symbol: v, unit: cm}
  loaded_width: {title: {es: Ancho del pedestal, en: Width of the pedestal}, symbol: c, unit: cm}
  top_width: {title: {es: Ancho de la cara superior, en: Width of the top}, symbol: b, unit: cm}
  depth: {title: {es: Altura total, en: Overall depth}, symbol: h, unit: cm}
  edge_depth: {title: {es: Altura en el borde, en: Depth at the edge}, symbol: h_0, unit: cm}
  effective_depth: {title: {es: Altura efectiva, en: Effective depth}, symbol: d, unit: cm}
  cover: {title: {es: Recubrimiento, en: Cover}, symbol: c_c, unit: cm}
  steel_area: {title: {es: Refuerzo total, en: All the steel}, symbol: A_s, unit: cm2}
  bar: {title: {es: Diámetro de las barras, en: Bar diameter}, symbol: d_b, unit: mm}
  spacing: {title: {es: Separación de las barras, en: Bar spacing}, symbol: s, unit: cm}
  pressure: {title: {es: Presión media, en: Mean pressure}, symbol: q_u, unit: kPa}
  pressure_rise: {title: {es: Aumento de presión en el borde, en: Pressure rise at the edge}, symbol: Δq, unit: kPa}
  face_moment: {title: {es: Momento en la cara, en: Moment at the face}, symbol: M_u, unit: kN·m}
  banded: {title: {es: Hay banda central (1) o no (0), en: Central band (1) or none (0)}, symbol: k_b}

quantities:
  bending_moment:
    symbol: M_u
    title: {es: Momento mayorado, en: Factored moment}
    clause: C.15.4.2
    formula: face_moment
    unit: kN·m
  block_width:
    symbol: b
    title: {es: Ancho comprimido, en: Compressed width}
    formula: top_width
    unit: cm
  block_depth:
    symbol: d
    title: {es: Altura efectiva, en: Effective depth}
    formula: effective_depth
    unit: cm
  tension_area:
    symbol: A_s
    title: {es: Refuerzo a tracción, en: Tension steel}
    formula: steel_area
    unit: cm2
  section_area:
    symbol: A_g
    title: {es: Sección bruta en la cara del pedestal, en: Gross section at the pedestal's face}
    formula: breadth * edge_depth + (breadth + loaded_width) / 2 * (depth - edge_depth)
    unit: cm2
  least_ratio:
    symbol: ρ_mín
    title: {es: Cuantía mínima, en: Least steel ratio}
    clause: C.15.4.5
    formula: 0.0018
  band_share:
    symbol: γ_s
    title: {es: Fracción del refuerzo en la banda central, en: Share of the steel in the central band}
    clause: C.15.4.4
    formula: 2 / (breadth / side + 1)

  outer_length:
    symbol: v_d
    title: {es: Vuelo más allá de la sección de cortante, en: Projection beyond the section for shear}
    clause: C.11.12.1.1
    formula: projection - effective_depth
    unit: cm
  wing_shear:
    symbol: V_u
    title: {es: Cortante a la distancia d, en: Shear at the distance d}
    formula: (pressure + pressure_rise * (1 - outer_length / side)) * breadth * outer_length
    unit: kN
  # Under a sloping top, the concrete above the bars there is a rectangle and a trapezium.
  shear_area:
    symbol: b·d
    title: {es: Área que resiste el cortante, en: Area that resists the shear}
    formula: >
      breadth * (effective_depth - depth + edge_depth) + (depth - edge_depth) * outer_length / projection
      * (breadth - (breadth - loaded_width) * outer_length / (2 * projection))
    unit: cm2

  anchored_bar:
    symbol: d_b
    title: {es: Diámetro de la barra anclada, en: Diameter of the bar anchored}
    formula: bar
    unit: mm
  anchored_cover:
    symbol: c
    title: {es: Recubrimiento de la barra anclada, en: Cover of the bar anchored}
    formula: cover
    unit: mm
  anchored_gap:
    symbol: s_l
    title: {es: Separación libre de las barras, en: Clear spacing of the bars}
    formula: max(spacing - bar, 0)
    unit: mm
  anchored_top_bar:
    title: {es: La barra es superior, en: The bar is a top bar}
    formula: "false"
  anchorage_needed:
    formula: development_length if anchorage_type == "compression" else full_anchorage

checks:
  footing.flexure_x:
    clause: C.15.4.2, C.10.2
    title: {es: Flexión según x, en: Bending along x}
    evidence: code
    source: Decreto 33 de 1998
    require: flexure_demand <= flexure_limit
    unit: kN·m
  footing.shear_x:
    clause: C.15.5, C.11.12.1.1
    title: {es: Cortante como viga según x, en: One-way shear along x}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equation of v_c
    when: outer_length > 0
    not_applicable: {es: la sección crítica cae fuera de la zapata, en: the critical section lies outside the footing}
    require: wing_shear <= phi_shear * basic_shear * shear_area
    unit: kN
  footing.flexure_y:
    clause: C.15.4.2, C.10.2
    title: {es: Flexión según y, en: Bending along y}
    evidence: code
    source: Decreto 33 de 1998
    require: flexure_demand <= flexure_limit
    unit: kN·m
  footing.shear_y:
    clause: C.15.5, C.11.12.1.1
    title: {es: Cortante como viga según y, en: One-way shear along y}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equation of v_c
    when: outer_length > 0
    not_applicable: {es: la sección crítica cae fuera de la zapata, en: the critical section lies outside the footing}
    require: wing_shear <= phi_shear * basic_shear * shear_area
    unit: kN
  footing.min_steel:
    clause: C.15.4.5
    title: {es: Refuerzo mínimo, en: Least steel}
    evidence: code
    source: Decreto 33 de 1998
    require: steel_area >= least_ratio * section_area
    unit: cm2
  footing.max_steel:
    clause: C.10.3.3
    title: {es: Refuerzo máximo, en: Most steel}
    evidence: code
    source: Decreto 33 de 1998
    # Under a sloping top the narrow compressed width would condemn bars that the section does not need.
    require: (steel_area if top_width >= breadth else bending_steel) <= max_tension_steel
    unit: cm2
  footing.central_band:
    clause: C.15.4.4
    title: {es: Refuerzo corto en la banda central, en: Short bars in the central band}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks equation C.15-1
    when: side < breadth and banded == 0
    not_applicable:
      es: no es la dirección corta, o consta que hay banda central
      en: this is not the short direction, or a central band is stated
    require: steel_area * side / breadth >= band_share * bending_steel
    unit: cm2
  footing.bar_spacing:
    clause: C.7.6.5
    title: {es: Separación máxima de las barras, en: Greatest spacing of the bars}
    evidence: code
    source: Decreto 33 de 1998
    require: spacing <= min(3 * depth, spacing_cap)
    unit: cm
  footing.clear_spacing:
    clause: C.7.6.1
    title: {es: Separación libre entre barras, en: Clear spacing of the bars}
    evidence: code
    source: Decreto 33 de 1998
    require: anchored_gap >= least_gap
    unit: mm
  footing.development:
    clause: C.15.6, C.12.2, C.12.5
    title: {es: Desarrollo de las barras, en: Development of the bars}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the equations of l_d
    when: projection > 0 and bar > 0
    not_applicable: {es: no hay vuelo o no hay barras, en: there is no projection or there are no bars}
    require: max(projection - cover, 0) >= anchorage_needed
    unit: cm
    note:
      es: si las barras terminan en gancho, indíquelo (anchorage_type)
      en: if the bars end in hooks, say so (anchorage_type)
