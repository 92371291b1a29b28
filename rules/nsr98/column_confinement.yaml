# C.21: size and confinement of the columns of the seismic system.
kind: column
include: [seismic, seismic_concrete]

not_checked:
  - es: "El confinamiento en toda la altura bajo muros discontinuos, y los demás casos de C.21 que lo exigen"
    en: "Full-height confinement under discontinuous walls, and the other cases of C.21 that call for it"

fields:
  clear_height:
    title: {es: Altura libre, en: Clear height}
    symbol: l_n
    unit: m
    aliases: [luz libre, longitud libre, ln, lu, hn, clear length, unsupported length]
    default: min(buckling_length, buckling_length_y)
    default_text: {es: la longitud de pandeo, en: the buckling length}
    above: 0
    plausible: [0.2 m, 40 m]
    scope:
      - require: given(clear_height) or frame == "braced"
        else:
          es: en un piso susceptible de ladeo hace falta la altura libre (clear_height)
          en: in a storey free to sway the clear height is needed (clear_height)
  confinement_length:
    title: {es: Longitud confinada en cada extremo, en: Confined length at each end}
    symbol: l_o
    unit: cm
    aliases: [lo, longitud de confinamiento, longitud confinada, zona confinada, confined length]
    min: 0
    plausible: [10 cm, 2000 cm]

quantities:
  longest_side:
    symbol: h_máx
    title: {es: Lado mayor, en: Longest side}
    formula: max(outer_width, outer_depth)
    unit: cm
  zoned:
    title: {es: Los estribos de los extremos son distintos, en: The ties at the ends are different}
    formula: end_stirrups.spacing != stirrups.spacing or end_stirrups.area != stirrups.area
  # Under a low axial load the code asks for a beam's hoops instead. These are the strictest of any grade.
  hooped_as_beam:
    title: {es: Tiene poca carga axial y los estribos de una viga, en: It has a low axial load and a beam's hoops}
    clause: C.21.4.1(a)
    formula: >
      member_max(axial) <= low_load and least_side >= 250 mm and tie_bar >= 9.5 mm
      and end_stirrups.spacing <= min(min(shear_depth, shear_depth_y) / 4, 6 * bars.smallest, 150 mm)
      and stirrups.spacing <= min(shear_depth, shear_depth_y) / 2
      and (not zoned or confinement_length >= 2 * longest_side)
  confined:
    title: {es: Debe confinarse como columna, en: It must be confined as a column}
    formula: in_seismic_system and not hooped_as_beam
  seismic_side:
    symbol: b_mín
    title: {es: Dimensión mínima en el sistema sísmico, en: Least dimension in the seismic system}
    formula: 300 mm if seismic == "DES" else 200 mm if low_rise else 250 mm
    unit: cm
  seismic_aspect:
    symbol: (b/h)_mín
    title: {es: Relación mínima entre los lados, en: Least ratio of the sides}
    formula: 0.4

  core_side:
    symbol: h_c
    title: {es: Núcleo que cruzan las ramas paralelas a la altura, en: Core crossed by the legs parallel to the depth}
    formula: outer_width - 2 * clear_cover - end_stirrups.diameter
    unit: cm
  # A crosstie must hook a bar, so the legs are at best as evenly spread as the bars allow.
  leg_distance:
    symbol: h_x
    title: {es: Distancia entre ramas paralelas a la altura, en: Distance between legs parallel to the depth}
    formula: >
      max((outer_width - 2 * clear_cover - end_stirrups.diameter) / (min(stirrup_legs, per_width) - 1),
      ceil((per_width - 1) / (stirrup_legs - 1)) * pitch_width)
    unit: cm

  core_side_y:
    symbol: h_c,y
    title: {es: Núcleo que cruzan las ramas paralelas al ancho, en: Core crossed by the legs parallel to the width}
    formula: outer_depth - 2 * clear_cover - end_stirrups.diameter
    unit: cm
  # A crosstie must hook a bar, so the legs are at best as evenly spread as the bars allow.
  leg_distance_y:
    symbol: h_x,y
    title: {es: Distancia entre ramas paralelas al ancho, en: Distance between legs parallel to the width}
    formula: >
      max((outer_depth - 2 * clear_cover - end_stirrups.diameter) / (min(legs_y, per_depth) - 1),
      ceil((per_depth - 1) / (legs_y - 1)) * pitch_depth)
    unit: cm
  widest_legs:
    symbol: h_x
    title: {es: Mayor distancia entre ramas, en: Greatest distance between legs}
    formula: max(leg_distance, leg_distance_y)
    unit: cm
  close_legs:
    symbol: h_x,mín
    title: {es: Distancia entre ramas de la disposición estándar, en: Distance between legs in the standard layout}
    formula: min(least_side / 2, 200 mm)
    unit: cm
  # The code's 420 MPa is the 4200 kgf/cm² of drawings.
  standard_hoops:
    title: {es: Tiene los estribos del procedimiento alterno, en: It has the hoops of the alternative procedure}
    clause: C.21.4.4(c)
    formula: >
      ductile and not rounded and concrete <= 35 MPa and stirrup_steel >= 4200 kgf/cm2
      and end_stirrups.diameter >= (12 mm if seismic == "DES" else 9.5 mm) and end_stirrups.spacing <= 100 mm
      and widest_legs <= close_legs
  hoop_pitch:
    symbol: s_o
    title: {es: Separación máxima en la zona confinada, en: Greatest spacing in the confined zone}
    clause: C.21.4.4(b)
    formula: >
      150 mm if seismic == "DMI" else 100 mm if standard_hoops and end_stirrups.spacing > computed_pitch
      else computed_pitch
    unit: cm
  computed_pitch:
    symbol: s_o
    title: {es: Separación máxima según el grado, en: Greatest spacing for the grade}
    formula: >
      special_pitch if seismic == "DES" else min(8 * bars.smallest, 16 * end_stirrups.diameter, least_side / 3, 150 mm)
    unit: cm
  special_pitch:
    symbol: s_o,DES
    title: {es: Separación máxima en DES, en: Greatest spacing in DES}
    formula: min(least_side / 4, 100 mm)
    unit: cm
  hoop_ratio:
    symbol: A_sh/(s·h_c)
    title: {es: Cuantía de confinamiento requerida, en: Confining ratio needed}
    formula: >
      (max(0.30 * (gross_area / core_area - 1), 0.09) if seismic == "DES"
      else max(0.20 * (gross_area / core_area - 1), 0.06)) * concrete / confining_steel
    unit: "%"
  ring_ratio:
    symbol: ρ_s,req
    title: {es: Cuantía volumétrica requerida, en: Volumetric ratio needed}
    formula: >
      max((0.12 if seismic == "DES" else 0.08 if seismic == "DMO" else 0) * concrete / confining_steel,
      least_spiral_ratio)
    unit: "%"
  shortest_confinement:
    symbol: l_o,mín
    title: {es: Longitud confinada mínima absoluta, en: Absolute least confined length}
    formula: 500 mm
    unit: cm
