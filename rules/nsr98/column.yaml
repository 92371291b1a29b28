# A column's strength under axial force and bending, and its longitudinal bars.
kind: column
include: [least_cover, anchorage]

not_checked:
  - es: "Los nudos, la transmisión de la carga a través de la losa y las barras dobladas en los cambios de sección"
    en: "Joints, the passage of the load through the slab, and bars bent at changes of section"
  - es: "Los ganchos de los estribos, la posición del primero y la de los traslapos; el anclaje de las espirales"
    en: "The hooks of the ties, the place of the first tie and of the laps; the anchorage of spirals"

samples:
  tied:
    {concrete: 28 MPa, steel: 420 MPa, width: 40 cm, depth: 50 cm, cover: 4 cm, bars: "10#7", bars_per_width: 3,
     stirrups: "#3 c/15", legs: 3, legs_y: 4, buckling_length: 2.6 m, axial: 1800 kN, moment: 220 kN·m, shear: 150 kN}
  slender:
    {concrete: 28 MPa, steel: 420 MPa, width: 30 cm, depth: 35 cm, cover: 4 cm, bars: "8#6", bars_per_width: 3,
     stirrups: "#3 c/12", buckling_length: 3.6 m, sustained_ratio: 0.6, axial: 700 kN, moment: 45 kN·m, shear: 25 kN}
  spiral:
    {concrete: 28 MPa, steel: 420 MPa, diameter: 50 cm, cover: 4 cm, bars: "8#7", stirrups: "#3 c/5",
     stirrup_type: spiral, buckling_length: 2.6 m, axial: 2000 kN, moment: 150 kN·m, shear: 110 kN, seismic: DMO}
  framed:
    {concrete: 28 MPa, steel: 420 MPa, width: 45 cm, depth: 55 cm, cover: 4 cm, bars: "12#7", bars_per_width: 4,
     stirrups: "#3 c/15", end_stirrups: "#3 c/9", legs: 4, legs_y: 4, confinement_length: 60 cm, seismic: DMO,
     buckling_length: 2.8 m, axial: 1500 kN, moment: 220 kN·m, shear: 140 kN}

quantities:
  conforming_spiral:
    title: {es: La espiral cumple la cuantía mínima, en: The spiral has the least ratio}
    formula: spiral and spiral_ratio >= least_spiral_ratio
  phi_compression:
    symbol: φ_c
    title: {es: Coeficiente de reducción a compresión, en: Strength reduction factor in compression}
    clause: C.9.3.2.2(b)
    formula: 0.75 if conforming_spiral else 0.70
  squash_load:
    symbol: P_o
    title: {es: Resistencia a carga axial centrada, en: Strength under a centred load}
    formula: block_stress * (gross_area - bars.area) + fy * bars.area
    unit: kN
  axial_cap:
    symbol: φP_n,máx
    title: {es: Mayor resistencia axial de diseño, en: Greatest design axial strength}
    clause: C.10.3.5
    formula: (0.85 if conforming_spiral else 0.80) * phi_compression * squash_load
    unit: kN

  load_ratio:
    symbol: U/R_n
    title: {es: Carga sobre resistencia nominal en su misma dirección, en: Load over nominal strength on its own ray}
    clause: C.10.2
    formula: >
      block_column_ratio(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      axial=axial, moment=design_moment, moment_y=design_moment_y)
  low_load:
    symbol: P_lím
    title: {es: Carga axial baja, en: Low axial load}
    formula: 0.10 * concrete * gross_area
    unit: kN
  balanced_load:
    symbol: P_b
    title: {es: Carga balanceada en el plano de la altura, en: Balanced load in the plane of the depth}
    clause: C.10.3.2
    formula: >
      block_column_balanced(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1)
    unit: kN
  transition_load:
    symbol: P_φ
    title:
      es: Carga bajo la cual sube φ en el plano de la altura
      en: Load below which φ rises in the plane of the depth
    clause: C.9.3.2.2
    formula: >
      low_load if design_moment == 0 or (fy <= 420 MPa and 1 - 2 * corner_axis / outer_depth >= 0.7)
      else min(low_load, phi_compression * balanced_load)
    unit: kN
  balanced_load_y:
    symbol: P_b,y
    title: {es: Carga balanceada en el plano del ancho, en: Balanced load in the plane of the width}
    clause: C.10.3.2
    formula: >
      block_column_balanced(width=outer_depth, depth=outer_width, axis_distance=corner_axis,
      bars_per_width=per_depth, bars_per_depth=per_width, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1)
    unit: kN
  transition_load_y:
    symbol: P_φ,y
    title: {es: Carga bajo la cual sube φ en el plano del ancho, en: Load below which φ rises in the plane of the width}
    clause: C.9.3.2.2
    formula: >
      low_load if design_moment_y == 0 or (fy <= 420 MPa and 1 - 2 * corner_axis / outer_width >= 0.7)
      else min(low_load, phi_compression * balanced_load_y)
    unit: kN
  # φ falls linearly with φP_n, which is φ · P_u / load_ratio; this is that relation solved for φ.
  phi_column:
    symbol: φ
    title: {es: Coeficiente de reducción de resistencia, en: Strength reduction factor}
    clause: C.9.3.2.2
    formula: >
      0.90 if axial <= 0
      else phi_compression if phi_compression * axial / load_ratio >= min(transition_load, transition_load_y)
      else 0.90 / (1 + (0.90 - phi_compression) * axial / load_ratio / min(transition_load, transition_load_y))

  covered_bar:
    symbol: d_b
    title: {es: Diámetro de la barra recubierta, en: Diameter of the bar covered}
    formula: bars.diameter
    unit: mm
  wrapping_bar: {formula: stirrups.diameter}
  sheltered_cover: {formula: "max(30 mm, 40 mm - wrapping_bar)"}

  anchored_bar:
    symbol: d_b
    title: {es: Diámetro de la barra anclada, en: Diameter of the bar anchored}
    formula: bars.diameter
    unit: mm
  anchored_cover:
    symbol: c
    title: {es: Recubrimiento de la barra anclada, en: Cover of the bar anchored}
    formula: corner_axis - bars.diameter / 2
    unit: mm
  anchored_gap:
    symbol: s_l
    title: {es: Separación libre de las barras ancladas, en: Clear spacing of the bars anchored}
    formula: clear_spacing
    unit: mm
  anchored_top_bar:
    title: {es: La barra es horizontal y superior, en: The bar is a horizontal top bar}
    formula: "false"
  anchored_in_stirrups: {formula: stirrups.area > 0}
  bars_compressed:
    title: {es: Toda la sección está comprimida, en: The whole section is compressed}
    formula: (8 if rounded else 6) * (design_moment / outer_depth + design_moment_y / outer_width) <= axial
  tension_laps_only:
    title: {es: El sistema sísmico exige traslapos a tracción, en: The seismic system asks for tension laps}
    clause: C.21.4.3(b)
    formula: seismic == "DES"
  lap_needed:
    clause: C.12.17
    formula: compression_lap if lap_type == "compression" and bars_compressed and not tension_laps_only else tension_lap
  anchorage_needed:
    formula: development_length if anchorage_type == "compression" and not bars_compressed else full_anchorage

checks:
  column.interaction:
    clause: C.10.2, C.10.3, C.9.3.2.2
    title: {es: Flexocompresión en las dos direcciones, en: Axial force with bending about both axes}
    evidence: code
    source: Decreto 33 de 1998
    require: load_ratio <= phi_column
    examples:
      - {like: tied, given: {frame: sway}, expect: {verdict: PASS, utilisation: 0.7578}}
      - {like: framed, given: {buckling_length: 3 m}, expect: {verdict: PASS, utilisation: 0.5647}}
      - {like: framed, given: {buckling_length: 11 m, bars: 8#14, bars_per_width: 3}, expect: {verdict: PASS,
         utilisation: 0.909}}
      - {like: slender, given: {moment: -16 kN·m, depth: 30 cm, moment_ratio: -0.55}, expect: {verdict: PASS,
         utilisation: 0.5015}}
      - {like: slender, given: {end_stirrups: "#3 c/10", moment_ratio_y: -1, bars: 6#8, buckling_length_y: 3.8 m},
         expect: {verdict: PASS, utilisation: 0.5425}}
      - {like: slender, given: {moment_ratio_y: 0.5, moment_y: 15 kN·m, axial: 330 kN, stirrup_type: closed,
         frame: braced}, expect: {verdict: PASS, utilisation: 0.4812}}
      - {like: spiral, given: {axial: 330 kN, buckling_length: 11 m, stirrups: "#5 c/6", stirrup_steel: 500 MPa,
         cover: 3.2 cm, moment: -90 kN·m, moment_y: -40 kN·m}, expect: {verdict: PASS, utilisation: 0.7493}}
      - {like: spiral, given: {stirrups: "#3 c/10", cover: 3.2 cm, moment_ratio: -1, end_stirrups: "#4 c/12",
         buckling_length: 5.5 m, concrete: 35 MPa, moment_y: -40 kN·m}, expect: {verdict: PASS, utilisation: 0.7528}}
      - {like: framed, given: {buckling_length: 9.5 m, stirrup_steel: 400 MPa, width: 32 cm, depth: 100 cm, cover: 5 cm,
         end_stirrups: "#3 c/12", axial: 300 kN, bars: 12#8, stirrups: "#3 c/20"}, expect: {verdict: PASS,
         utilisation: 0.2137}}
      - {like: slender, given: {bars: 8#5, moment_y: 130 kN·m}, expect: {verdict: FAIL, utilisation: 2.601}}
      - {like: framed, given: {cover: 2.5 cm, buckling_length_y: 9.5 m}, expect: {verdict: FAIL, utilisation: 2.959}}
      - {like: tied, given: {width: 25 cm, depth: 25 cm}, expect: {verdict: FAIL, utilisation: 75.17}}
      - {like: spiral, given: {diameter: 35 cm, buckling_length: 1.9 m}, expect: {verdict: FAIL, utilisation: 1.633}}
      - {like: spiral, given: {diameter: 35 cm, stirrup_steel: 700 MPa, moment: 0 kN·m}, expect: {verdict: FAIL,
         utilisation: 1.318}}
      - {like: spiral, given: {diameter: 35 cm, moment_ratio: 0.5, buckling_length_y: 1.9 m, moment: -16 kN·m},
         expect: {verdict: FAIL, utilisation: 1.318}}
      - {like: tied, given: {axial: -500 kN, buckling_length: 2.1 m, cover: 3.2 cm, moment_y: 130 kN·m},
         expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: slender, given: {moment_y: -40 kN·m, moment_ratio_y: -1, width: 25 cm, depth: 25 cm,
         end_stirrups: Ø12 c/9}, expect: {verdict: FAIL, utilisation: 3.186}}
      - {like: framed, given: {width: 50 cm, depth: 30 cm, axial: 100 kN, end_stirrups: "#4 c/10", stirrups: "#3 c/18",
         concrete: 17.5 MPa, cover: 7 cm}, expect: {verdict: FAIL, utilisation: 2.176}}
      - {like: tied, given: {cover: 7 cm, width: 24 cm, depth: 40 cm, axial: 300 kN, end_stirrups: "#3 c/10.5",
         stirrups: "#3 c/20", buckling_length_y: 2.1 m, moment_ratio_y: 0.5}, expect: {verdict: FAIL,
         utilisation: 1.699}}
      - {like: tied, given: {end_stirrups: "#3 c/6", width: 22 cm, depth: 25 cm, moment_ratio_y: -0.55, steel: 430 MPa,
         moment_ratio: 0.5, axial: 300 kN, stirrups: "#3 c/18"}, expect: {verdict: FAIL, utilisation: 3.265}}
  column.max_axial:
    clause: C.10.3.5
    title: {es: Carga axial máxima, en: Greatest axial load}
    evidence: code
    source: Decreto 33 de 1998
    when: axial > 0
    not_applicable: {es: no hay compresión, en: there is no compression}
    require: axial <= axial_cap
    unit: kN
    examples:
      - {like: spiral, given: {stirrup_steel: 400 MPa}, expect: {verdict: PASS, utilisation: 0.5318}}
      - {like: spiral, given: {diameter: 35 cm, steel: 430 MPa}, expect: {verdict: FAIL, utilisation: 1.007}}
  column.min_steel:
    clause: C.10.9.1
    title: {es: Cuantía mínima, en: Least steel}
    evidence: code
    source: Decreto 33 de 1998
    require: bars.area >= 0.01 * gross_area
    unit: cm2
    note:
      es: no se aplica el área efectiva reducida de C.10.8; donde se permita, verifique la sección reducida
      en: the reduced effective area of C.10.8 is not applied; where it is allowed, check the reduced section
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.6342}}
      - {like: spiral, given: {bars: 6#6}, expect: {verdict: FAIL, utilisation: 1.152}}
  column.max_steel:
    clause: C.10.9.1
    title: {es: Cuantía máxima, en: Most steel}
    evidence: code
    source: Decreto 33 de 1998
    require: bars.area <= 0.06 * gross_area
    unit: cm2
    examples:
      - {like: slender, given: {bars: 12#8}, expect: {verdict: PASS, utilisation: 0.9714}}
      - {like: slender, given: {bars: 8#10}, expect: {verdict: FAIL, utilisation: 1.04}}
  column.bar_count:
    clause: C.10.9.2
    title: {es: Número mínimo de barras, en: Least number of bars}
    evidence: code
    source: Decreto 33 de 1998
    require: bars.count >= (6 if spiral else 4)
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: slender, given: {bars: 4#5}, expect: {verdict: PASS, utilisation: 1}}
      - {like: spiral, given: {bars: 5#8}, expect: {verdict: FAIL, utilisation: 1.2}}
  column.clear_spacing:
    clause: C.7.6.3
    title: {es: Separación libre entre barras, en: Clear spacing of the bars}
    evidence: code
    source: Decreto 33 de 1998
    require: clear_spacing >= max(1.5 * bars.diameter, 40 mm, 1.33 * aggregate_size)
    unit: mm
    examples:
      - {like: slender, given: {bars: 6#8}, expect: {verdict: PASS, utilisation: 0.641}}
      - {like: slender, given: {aggregate_size: 38 mm}, expect: {verdict: PASS, utilisation: 0.7034}}
      - {like: slender, given: {aggregate_size: 38 mm, bars: 8#11}, expect: {verdict: FAIL, utilisation: 1.147}}
  column.cover:
    clause: C.7.7.1
    title: {es: Recubrimiento, en: Cover}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    require: clear_cover >= least_cover
    unit: mm
    examples:
      - {like: tied, given: {stirrups: "#4 c/12"}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: spiral, given: {cover: 5 cm, exposure: exterior}, expect: {verdict: PASS, utilisation: 0.81}}
      - {like: slender, given: {cover: 7 cm, exposure: soil}, expect: {verdict: PASS, utilisation: 1}}
      - {like: tied, given: {exposure: exterior, stirrups: "#4 c/30"}, expect: {verdict: PASS, utilisation: 1}}
      - {like: tied, given: {cover: 2.5 cm}, expect: {verdict: FAIL, utilisation: 1.22}}
      - {like: slender, given: {exposure: aggressive, cover: 3.2 cm, bars: 8#5, stirrups: "#3 c/18"},
         expect: {verdict: FAIL, utilisation: 1.25}}
  column.size:
    clause: C.10.8.4
    title: {es: Dimensión mínima, en: Least dimension}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    require: least_side >= (250 mm if rounded else 200 mm)
    unit: cm
    examples:
      - {like: slender, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: spiral, given: {diameter: 24 cm}, expect: {verdict: FAIL, utilisation: 1.042}}
  column.area:
    clause: C.10.8.4
    title: {es: Área mínima, en: Least area}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    when: not rounded
    not_applicable: {es: la sección es circular, en: the section is round}
    require: gross_area >= 0.06 m2
    unit: cm2
    examples:
      - {like: slender, expect: {verdict: PASS, utilisation: 0.5714}}
      - {like: slender, given: {width: 22 cm, depth: 25 cm}, expect: {verdict: FAIL, utilisation: 1.091}}
