# Ties, spirals and shear of any column. `stirrups` run along it, and `end_stirrups` take their place at its ends.
kind: column
include: [axial_shear]

fields:
  end_stirrups:
    type: spaced
    title: {es: Estribos en los extremos, en: Ties at the ends}
    aliases: [estribos de confinamiento, confinamiento, estribos zona confinada, flejes de confinamiento,
              estribos extremos, end ties, end hoops, confinement hoops]
    default: stirrups
    default_text: {es: los mismos en toda la altura, en: the same over the whole height}
  floors_carried:
    type: integer
    title: {es: Pisos que soporta, en: Floors carried}
    symbol: n_p
    aliases: [pisos soportados, storeys carried]
    min: 1

quantities:
  spiral:
    title: {es: El refuerzo transversal es una espiral, en: The transverse steel is a spiral}
    formula: stirrup_type == "spiral"
    scope:
      - require: not spiral or rounded
        else:
          es: una espiral dentro de una sección rectangular no se calcula
          en: a spiral within a rectangular section is not calculated
  low_rise:
    title: {es: Consta que soporta uno o dos pisos, en: It is stated to carry one or two floors}
    formula: given(floors_carried) and floors_carried <= 2
  tie_bar:
    symbol: d_be
    title: {es: Menor diámetro de estribo, en: Smallest tie diameter}
    formula: min(stirrups.diameter, end_stirrups.diameter)
    unit: mm
  tie_pitch:
    symbol: s
    title: {es: Mayor separación de los estribos, en: Widest spacing of the ties}
    formula: max(stirrups.spacing, end_stirrups.spacing)
    unit: cm
  tie_rate:
    symbol: a_v
    title: {es: Menor área de una rama por metro, en: Least area of one leg per metre}
    formula: min(stirrups.per_length, end_stirrups.per_length)
    unit: cm2/m
  least_tie:
    symbol: d_be,mín
    title: {es: Diámetro mínimo del estribo, en: Least tie diameter}
    formula: >
      9.5 mm if spiral else 12 mm if bars.diameter > 32.3 mm else 6 mm if low_rise and seismic == "DMI" else 9.5 mm
    unit: mm

  core_area:
    symbol: A_ch
    title: {es: Área del núcleo por fuera del estribo, en: Area of the core to the outside of the tie}
    formula: (pi / 4 if rounded else 1) * (outer_width - 2 * clear_cover) * (outer_depth - 2 * clear_cover)
    unit: cm2
  confining_steel:
    symbol: f_yh
    title: {es: Fluencia de diseño del confinamiento, en: Design yield strength of the confining steel}
    clause: C.10.9.3
    formula: min(stirrup_steel, 420 MPa)
    unit: MPa
  spiral_ratio:
    symbol: ρ_s
    title: {es: Cuantía volumétrica de la espiral, en: Volumetric ratio of the spiral}
    formula: tie_rate * pi * (outer_depth - 2 * clear_cover - tie_bar) / core_area
    unit: "%"
  least_spiral_ratio:
    symbol: ρ_s,mín
    title: {es: Cuantía mínima de la espiral, en: Least ratio of the spiral}
    clause: C.10.9.3
    formula: 0.45 * (gross_area / core_area - 1) * concrete / confining_steel
    unit: "%"

  axial_stress:
    symbol: N_u/A_g
    title: {es: Compresión media, en: Mean compression}
    formula: axial / gross_area
    unit: MPa
  shear_steel:
    symbol: f_yv
    title: {es: Fluencia de diseño a cortante, en: Design yield strength in shear}
    clause: C.11.5.2
    formula: min(stirrup_steel, 420 MPa)
    unit: MPa
  most_tie_stress:
    symbol: v_s,máx
    title: {es: Mayor aporte de los estribos, en: Most that the ties may add}
    clause: C.11.5.6.8
    formula: 2 / 3 * root_fc
    unit: MPa
  close_tie_stress:
    symbol: v_s,1
    title: {es: Aporte desde el cual se juntan los estribos, en: Share above which the ties close up}
    clause: C.11.5.4.3
    formula: root_fc / 3
    unit: MPa
  least_tie_stress:
    symbol: v_s,mín
    title: {es: Aporte mínimo de los estribos, en: Least share of the ties}
    clause: C.11.5.5.3
    formula: 1 MPa / 3
    unit: MPa

  shear_depth:
    symbol: d
    title: {es: Altura efectiva en el plano de la altura, en: Effective depth in the plane of the depth}
    formula: 0.80 * diameter if rounded else outer_depth - corner_axis
    unit: cm
  shear_legs:
    symbol: n_v
    title: {es: Ramas paralelas a la altura, en: Legs parallel to the depth}
    formula: 2 if rounded else stirrup_legs
  shear_stress:
    symbol: v_u
    title: {es: Esfuerzo cortante en el plano de la altura, en: Shear stress in the plane of the depth}
    formula: (round_shear if rounded else shear_force) / (outer_width * shear_depth)
    unit: MPa
  tie_stress:
    symbol: v_s
    title: {es: Aporte de los estribos en el plano de la altura, en: Share of the ties in the plane of the depth}
    clause: C.11.5.6.2
    formula: min(shear_legs * tie_rate * shear_steel / outer_width, most_tie_stress)
    unit: MPa
  shear_strength:
    symbol: φv_n
    title: {es: Resistencia a cortante en el plano de la altura, en: Shear strength in the plane of the depth}
    formula: phi_shear * (concrete_shear + tie_stress)
    unit: MPa
  needs_ties:
    title:
      es: El cortante exige estribos en el plano de la altura
      en: The shear calls for ties in the plane of the depth
    clause: C.11.5.5.1
    formula: shear_stress > phi_shear * concrete_shear / 2
    scope:
      - require: shears_stated or not needs_ties or (tie_pitch <= shear_pitch and tie_stress >= least_tie_stress)
        else: &state_shears
          es: el cortante estimado no permite decidir; indique los cortantes (shear, shear_y)
          en: the estimated shear does not settle it; state the shears (shear, shear_y)
  shear_pitch:
    symbol: s_máx
    title:
      es: Separación máxima por cortante en el plano de la altura
      en: Greatest spacing for shear in the plane of the depth
    clause: C.11.5.4
    formula: >
      min(shear_depth / 2, 600 mm) / (2 if shear_stress / phi_shear - concrete_shear > close_tie_stress else 1)
    unit: cm

  shear_depth_y:
    symbol: d,y
    title: {es: Altura efectiva en el plano del ancho, en: Effective depth in the plane of the width}
    formula: 0.80 * diameter if rounded else outer_width - corner_axis
    unit: cm
  shear_legs_y:
    symbol: n_v,y
    title: {es: Ramas paralelas al ancho, en: Legs parallel to the width}
    formula: 2 if rounded else legs_y
  shear_stress_y:
    symbol: v_u,y
    title: {es: Esfuerzo cortante en el plano del ancho, en: Shear stress in the plane of the width}
    formula: (round_shear if rounded else shear_force_y) / (outer_depth * shear_depth_y)
    unit: MPa
  tie_stress_y:
    symbol: v_s,y
    title: {es: Aporte de los estribos en el plano del ancho, en: Share of the ties in the plane of the width}
    clause: C.11.5.6.2
    formula: min(shear_legs_y * tie_rate * shear_steel / outer_depth, most_tie_stress)
    unit: MPa
  shear_strength_y:
    symbol: φv_n,y
    title: {es: Resistencia a cortante en el plano del ancho, en: Shear strength in the plane of the width}
    formula: phi_shear * (concrete_shear + tie_stress_y)
    unit: MPa
  needs_ties_y:
    title:
      es: El cortante exige estribos en el plano del ancho
      en: The shear calls for ties in the plane of the width
    clause: C.11.5.5.1
    formula: shear_stress_y > phi_shear * concrete_shear / 2
    scope:
      - require: shears_stated or not needs_ties_y or (tie_pitch <= shear_pitch_y and tie_stress_y >= least_tie_stress)
        else: *state_shears
  shear_pitch_y:
    symbol: s_máx,y
    title:
      es: Separación máxima por cortante en el plano del ancho
      en: Greatest spacing for shear in the plane of the width
    clause: C.11.5.4
    formula: >
      min(shear_depth_y / 2, 600 mm) / (2 if shear_stress_y / phi_shear - concrete_shear > close_tie_stress else 1)
    unit: cm
  round_shear:
    symbol: V_u
    title: {es: Cortante resultante, en: Resultant shear}
    formula: sqrt(shear_force**2 + shear_force_y**2)
    unit: kN
