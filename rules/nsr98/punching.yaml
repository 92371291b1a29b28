kind: punching

not_checked:
  - es: las aberturas cerca de la columna, las cabezas de cortante, los pernos y la sección por fuera de un ábaco
    en: openings near the column, shearheads, studs and the section outside a drop panel
  - es: la posición del primer estribo y su anclaje, el refuerzo de integridad y las losas del sistema sísmico (C.21)
    en: the first stirrup's place and its anchorage, integrity bars, and slabs of the seismic system (C.21)

samples:
  inner:
    {concrete: 28 MPa, steel: 420 MPa, position: interior, depth: 25 cm, effective_depth: 21 cm, column_x: 40 cm,
     column_y: 50 cm, shear: 600 kN, moment_x: 60 kN·m, top_bars_x: "#5 c/15", top_bars_y: "#5 c/20"}
  outer:
    {concrete: 28 MPa, steel: 420 MPa, position: edge, depth: 25 cm, effective_depth: 21 cm, column_x: 40 cm,
     column_y: 50 cm, shear: 280 kN, moment_x: 110 kN·m, top_bars_x: "#5 c/15", top_bars_y: "#5 c/20",
     bottom_bars_x: "#4 c/20", bottom_bars_y: "#4 c/25"}
  linked:
    {concrete: 28 MPa, steel: 420 MPa, position: interior, depth: 25 cm, effective_depth: 21 cm, column_x: 40 cm,
     column_y: 50 cm, shear: 850 kN, moment_x: 40 kN·m, top_bars_x: "#5 c/15", top_bars_y: "#5 c/20",
     stirrups: "#3 c/10", legs: 16, stirrup_reach: 90 cm}

quantities:
  reinforced:
    title: {es: Los estribos hacen falta, en: The stirrups are needed}
    formula: stirrups.area > 0 and punching_stress > phi_shear * two_way_strength
  stirrup_stress:
    symbol: v_s
    title: {es: Resistencia de los estribos, en: Strength of the stirrups}
    clause: C.11.12.3.1, C.11.5.2
    formula: legs * stirrups.per_length * min(stirrup_steel, 420 MPa) / critical_perimeter
    unit: MPa
  reinforced_strength:
    symbol: v_n
    title: {es: Resistencia con estribos, en: Strength with stirrups}
    clause: C.11.12.3.1, C.11.12.3.2
    formula: min(basic_shear + stirrup_stress, root_fc / 2)
    unit: MPa
  punching_strength:
    symbol: v_n
    title: {es: Resistencia nominal al punzonamiento, en: Nominal punching strength}
    formula: max(reinforced_strength, two_way_strength) if reinforced else two_way_strength
    unit: MPa

  # Beyond the stirrups the section is an octagon through the ends of four arms as wide as the column.
  outer_reach:
    symbol: a
    title: {es: De la columna a la sección exterior, en: From the column to the outer section}
    formula: stirrup_reach + effective_depth / 2
    unit: cm
    scope:
      - require: position == "interior" and not round_column
        else:
          es: la sección por fuera de los estribos solo se verifica en columnas interiores rectangulares
          en: the section beyond the stirrups is checked only at rectangular interior columns
  outer_perimeter:
    symbol: b_o,ext
    title: {es: Perímetro por fuera de los estribos, en: Perimeter beyond the stirrups}
    formula: 2 * (side_x + side_y) + 4 * sqrt(2) * outer_reach
    unit: cm
  outer_arm_x:
    symbol: x_ext
    title: {es: Semiancho de la sección exterior según x, en: Half the outer section along x}
    formula: side_x / 2 + outer_reach
    unit: cm
  outer_inertia_x:
    symbol: J_ext,x
    title: {es: Inercia de la sección exterior según x, en: Inertia of the outer section along x}
    formula: >
      effective_depth * (2 * side_y * outer_arm_x**2 + side_x**3 / 6
      + 4 * sqrt(2) * outer_reach * (outer_arm_x * side_x / 2 + outer_reach**2 / 3))
    unit: cm4
  outer_slope_x:
    symbol: k_x
    title: {es: Pendiente del esfuerzo exterior según x, en: Slope of the outer stress along x}
    formula: (1 - gamma_f_x) * transferred_x / outer_inertia_x
    unit: kN/m3
  outer_arm_y:
    symbol: y_ext
    title: {es: Semiancho de la sección exterior según y, en: Half the outer section along y}
    formula: side_y / 2 + outer_reach
    unit: cm
  outer_inertia_y:
    symbol: J_ext,y
    title: {es: Inercia de la sección exterior según y, en: Inertia of the outer section along y}
    formula: >
      effective_depth * (2 * side_x * outer_arm_y**2 + side_y**3 / 6
      + 4 * sqrt(2) * outer_reach * (outer_arm_y * side_y / 2 + outer_reach**2 / 3))
    unit: cm4
  outer_slope_y:
    symbol: k_y
    title: {es: Pendiente del esfuerzo exterior según y, en: Slope of the outer stress along y}
    formula: (1 - gamma_f_y) * transferred_y / outer_inertia_y
    unit: kN/m3
  outer_stress:
    symbol: v_u,ext
    title: {es: Esfuerzo cortante por fuera de los estribos, en: Shear stress beyond the stirrups}
    formula: >
      abs(shear) / (outer_perimeter * effective_depth)
      + max(outer_slope_x * outer_arm_x + outer_slope_y * side_y / 2,
      outer_slope_x * side_x / 2 + outer_slope_y * outer_arm_y)
    unit: MPa

fields:
  stirrup_steel:
    type: grade
    title: {es: Acero de los estribos, en: Stirrup steel}
    symbol: f_yt
    unit: MPa
    aliases: [fyv, fyt, acero estribos]
    default: steel
    above: 0
    plausible: [180 MPa, 700 MPa]

checks:
  punching.shear:
    clause: C.11.12.2.1, C.11.12.3, C.11.12.6.2
    title: {es: Punzonamiento con transferencia de momento, en: Punching with moment transfer}
    evidence: unverified
    source: the method is in Decreto 33 de 1998; its public text lacks the equations of v_c and γ_f
    require: punching_stress <= phi_shear * punching_strength
    unit: MPa
    examples:
      - {like: outer, given: {shear: 40 kN, moment_y: 60 kN·m}, expect: {verdict: PASS, utilisation: 0.9304}}
      - {like: outer, given: {column_x: 150 cm, concrete: 35 MPa, effective_depth: 14 cm}, expect: {verdict: PASS,
         utilisation: 0.5234}}
      - {like: linked, given: {column_y: 140 cm, top_bars_x: "#7 c/10", effective_depth: "", cover: 2.5 cm,
         stirrups: "#4 c/10", column_x: 60 cm}, expect: {verdict: PASS, utilisation: 0.6607}}
      - {like: outer, given: {position: corner, moment_x: 50 kN·m, moment_y: 300 kN·m, shear: 150 kN, column_y: 100 cm,
         column_x: 120 cm, legs: 8}, expect: {verdict: PASS, utilisation: 0.7003}}
      - {like: linked, given: {effective_depth: 26 cm}, expect: {verdict: ERROR}}
      - {like: linked, given: {moment_y: -30 kN·m, position: corner}, expect: {verdict: FAIL, utilisation: 2.892}}
      - {like: linked, given: {stirrup_steel: 500 MPa, stirrups: "#2 c/10"}, expect: {verdict: FAIL,
         utilisation: 1.107}}
      - {like: inner, given: {column_y: "", column_diameter: 50 cm, column_x: ""}, expect: {verdict: FAIL,
         utilisation: 1.047}}
      - {like: inner, given: {column_x: "", column_diameter: 50 cm, column_y: 100 cm}, expect: {verdict: ERROR}}
      - {like: linked, given: {moment_x: 300 kN·m, moment_y: -30 kN·m, shear: 400 kN, column_y: 100 cm,
         position: corner, top_bars_x: "#4 c/25"}, expect: {verdict: FAIL, utilisation: 1.383}}
      - {like: linked, given: {moment_y: 300 kN·m, shear: 400 kN, column_y: "", legs: 8, concrete: 35 MPa, moment_x: "",
         column_x: "", column_diameter: 50 cm}, expect: {verdict: FAIL, utilisation: 1.315}}
  punching.outer_section:
    clause: C.11.12.3.1, C.11.12.6.2
    title: {es: Punzonamiento por fuera de los estribos, en: Punching beyond the stirrups}
    evidence: unverified
    when: reinforced
    not_applicable: {es: no se cuenta con estribos, en: no stirrups are counted on}
    require: outer_stress <= phi_shear * basic_shear
    unit: MPa
    examples:
      - {like: linked, given: {moment_x: -150 kN·m}, expect: {verdict: PASS, utilisation: 0.8137}}
      - {like: linked, given: {moment_y: 300 kN·m, moment_x: 150 kN·m, shear: 400 kN, stirrup_reach: 60 cm},
         expect: {verdict: PASS, utilisation: 0.7941}}
      - {like: linked, given: {moment_x: 150 kN·m, moment_y: 300 kN·m, shear: 40 kN, stirrup_reach: 30 cm,
         top_bars_x: "#7 c/10"}, expect: {verdict: PASS, utilisation: 0.7596}}
      - {like: linked, given: {column_y: 25 cm, column_x: 120 cm, moment_x: 150 kN·m, moment_y: 300 kN·m, shear: 400 kN,
         stirrup_reach: 30 cm}, expect: {verdict: PASS, utilisation: 0.9154}}
      - {like: inner, given: {shear: 400 kN, moment_y: 300 kN·m, stirrups: "#3 c/8", moment_x: 150 kN·m,
         stirrup_reach: 60 cm, column_y: 25 cm}, expect: {verdict: PASS, utilisation: 0.8826}}
      - {like: inner, given: {stirrups: "#2 c/10", top_bars_x: "#7 c/10", column_y: 25 cm, moment_y: 150 kN·m,
         stirrup_reach: 30 cm, moment_x: 200 kN·m, shear: 40 kN}, expect: {verdict: PASS, utilisation: 0.7173}}
      - {like: linked, given: {top_bars_x: "#7 c/10", column_y: 100 cm, moment_x: 50 kN·m, moment_y: 300 kN·m,
         shear: -300 kN, stirrup_reach: 30 cm, column_x: 25 cm}, expect: {verdict: PASS, utilisation: 0.927}}
      - {like: linked, given: {position: edge}, expect: {verdict: INCOMPLETE}}
      - {like: inner, given: {top_bars_x: "#4 c/25", moment_x: 300 kN·m, moment_y: -30 kN·m, shear: 400 kN,
         stirrup_reach: 30 cm, stirrups: "#2 c/10"}, expect: {verdict: FAIL, utilisation: 1.209}}
      - {like: linked, given: {concrete: 21 MPa, moment_y: 150 kN·m, column_y: 100 cm, effective_depth: "",
         cover: 2.5 cm, moment_x: 300 kN·m, shear: 400 kN, stirrup_reach: 30 cm}, expect: {verdict: FAIL,
         utilisation: 1.09}}
  punching.stirrup_spacing:
    clause: C.11.12.3.1, C.11.5.4.1
    title: {es: Separación entre líneas de estribos, en: Spacing of the lines of stirrups}
    evidence: code
    source: Decreto 33 de 1998
    when: reinforced
    not_applicable: {es: no se cuenta con estribos, en: no stirrups are counted on}
    require: stirrups.spacing <= effective_depth / 2
    unit: cm
    examples:
      - {like: linked, given: {moment_y: 150 kN·m, column_x: "", moment_x: 15 kN·m, shear: -300 kN, column_y: "",
         effective_depth: "", cover: 2.5 cm, top_bars_x: "#7 c/10", column_diameter: 50 cm, concrete: 21 MPa},
         expect: {verdict: PASS, utilisation: 0.9862}}
      - {like: linked, given: {stirrups: "#3 c/12", concrete: 42 MPa, moment_x: 50 kN·m, moment_y: 300 kN·m,
         shear: 400 kN, column_y: 100 cm, column_x: 25 cm}, expect: {verdict: FAIL, utilisation: 1.143}}

parts:
  strip_x:
    kind: transfer_strip
    case: {es: dirección x, en: along x}
    when: moment_x != 0
    set:
      strip_moment: gamma_f_x * (abs(transferred_x) if moment_x < 0 else max(transferred_x, 0))
      column_width: side_y
      slab_faces: faces_y
      depth: depth
      effective_depth: effective_depth
      strip_steel: bottom_bars_x.per_length if faces_x == 1 and moment_x < 0 else top_bars_x.per_length
  strip_y:
    kind: transfer_strip
    case: {es: dirección y, en: along y}
    when: moment_y != 0
    set:
      strip_moment: gamma_f_y * (abs(transferred_y) if moment_y < 0 else max(transferred_y, 0))
      column_width: side_x
      slab_faces: faces_x
      depth: depth
      effective_depth: effective_depth
      strip_steel: bottom_bars_y.per_length if faces_y == 1 and moment_y < 0 else top_bars_y.per_length
