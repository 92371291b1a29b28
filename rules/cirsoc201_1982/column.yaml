# A column's resistance: axial force with bending (17.2), buckling (17.4) and shear (17.5).
kind: column
include: [failure, shear_zones]

not_checked:
  - es: "Columnas: segundo orden y fluencia lenta (17.4.4, 17.4.7), estribos intermedios y el aporte del zunchado."
    en: "Columns: second-order analysis and creep (17.4.4, 17.4.7), intermediate ties, and what a spiral adds."

fields:
  depth: {symbol: d}
  shear: {symbol: Q}
  shear_y: {symbol: Q_y}
  stirrup_steel:
    grades: {AL 220: 220 MPa, ADN 420: 420 MPa, ADM 420: 420 MPa, AM 500: 500 MPa}
    only_grades: true

quantities:
  outer_depth: {symbol: d}
  gross_area: {symbol: A_b}
  steel_ratio: {symbol: μ}

  # Buckling. A round section is bent by the resultant moment, in its more slender plane.
  compressed:
    title: {es: Pieza comprimida, en: Member in compression}
    formula: axial > 0
  first_moment:
    symbol: M_I
    title: {es: Momento de primer orden, en: First-order moment}
    formula: sqrt(moment**2 + moment_y**2) if rounded else abs(moment)
    unit: kN·m
  first_moment_y:
    symbol: M_Iy
    title: {es: Momento de primer orden en el plano del ancho, en: First-order moment in the plane of the width}
    formula: 0 if rounded else abs(moment_y)
    unit: kN·m
  greatest_slenderness:
    symbol: λ_max
    title: {es: Mayor esbeltez, en: Greatest slenderness}
    formula: max(slenderness, slenderness_y)
  plane_slenderness:
    symbol: λ
    title: {es: Esbeltez en el plano del momento, en: Slenderness in the plane of the moment}
    formula: greatest_slenderness if rounded else slenderness
  eccentricity_ratio:
    symbol: e/d
    title: {es: Excentricidad relativa, en: Relative eccentricity}
    formula: first_moment / (axial * outer_depth)
  eccentricity_ratio_y:
    symbol: e_y/b
    title: {es: Excentricidad relativa en el plano del ancho, en: Relative eccentricity in the plane of the width}
    formula: first_moment_y / (axial * outer_width)
  buckles:
    title: {es: Hay que considerar el pandeo, en: Buckling must be allowed for}
    clause: 17.4.1
    formula: compressed and plane_slenderness > 20 and eccentricity_ratio < 3.5 * max(plane_slenderness / 70, 1)
  buckles_y:
    title: {es: Hay que considerar el pandeo en el plano del ancho, en: Buckling in the plane of the width must be allowed for}
    clause: 17.4.1
    formula: compressed and not rounded and slenderness_y > 20 and eccentricity_ratio_y < 3.5 * max(slenderness_y / 70, 1)
  needs_buckling:
    title: {es: Hay pandeo en algún plano, en: Buckling counts in some plane}
    formula: buckles or buckles_y
    scope:
      - require: (not buckles or plane_slenderness <= 70) and (not buckles_y or slenderness_y <= 70)
        else:
          es: con esbeltez mayor que 70 hace falta un cálculo de segundo orden (17.4.4)
          en: a slenderness above 70 needs a second-order analysis (17.4.4)
      - require: not needs_buckling or frame == "braced"
        else:
          es: el pandeo de un pórtico desplazable no se calcula
          en: the buckling of a frame that is free to sway is not calculated
  added_eccentricity:
    symbol: f
    title: {es: Excentricidad adicional por pandeo, en: Added eccentricity for buckling}
    clause: 17.4.3
    formula: >
      0 if not buckles else outer_depth * (plane_slenderness - 20)
      * (sqrt(0.1 + eccentricity_ratio) / 100 if eccentricity_ratio < 0.3 else min(3.5 - eccentricity_ratio, 1) / 160)
    unit: cm
  added_eccentricity_y:
    symbol: f_y
    title: {es: Excentricidad adicional en el plano del ancho, en: Added eccentricity in the plane of the width}
    clause: 17.4.3
    formula: >
      0 if not buckles_y else outer_width * (slenderness_y - 20)
      * (sqrt(0.1 + eccentricity_ratio_y) / 100 if eccentricity_ratio_y < 0.3 else min(3.5 - eccentricity_ratio_y, 1) / 160)
    unit: cm
  # Bent mainly in one plane, a column buckles in each plane in turn; bent askew, in both at once.
  askew:
    title: {es: Flexión oblicua, en: Bent askew}
    clause: 17.4.8
    formula: min(eccentricity_ratio, eccentricity_ratio_y) > 0.2 * max(eccentricity_ratio, eccentricity_ratio_y)
  depth_leads:
    title: {es: El plano principal es el de la altura, en: The main plane is that of the depth}
    formula: >
      plane_slenderness >= slenderness_y if eccentricity_ratio == eccentricity_ratio_y
      else eccentricity_ratio > eccentricity_ratio_y
  design_moment:
    symbol: M_II
    title: {es: Momento de cálculo, en: Design moment}
    clause: 17.4.3
    formula: first_moment + (axial * added_eccentricity if needs_buckling and (askew or depth_leads) else 0)
    unit: kN·m
    show: true
  design_moment_y:
    symbol: M_IIy
    title: {es: Momento de cálculo en el plano del ancho, en: Design moment in the plane of the width}
    clause: 17.4.3
    formula: first_moment_y + (axial * added_eccentricity_y if needs_buckling and (askew or not depth_leads) else 0)
    unit: kN·m
    show: true

  failure_ratio:
    symbol: S/S_u
    title: {es: Solicitación sobre la de rotura, en: Load over the failure load}
    clause: 17.2.1
    formula: >
      parabola_column_ratio(
        axial=axial, moment=design_moment, moment_y=design_moment_y,
        width=outer_width, depth=outer_depth, axis_distance=corner_axis, bars_per_width=per_width,
        bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area, face_bar=face_bar_area,
        strength=beta_R, yield_strength=steel, modulus=steel_modulus,
        crushing_strain=crushing_strain, peak_strain=peak_strain, steel_strain_limit=steel_strain_limit)
  steel_strain:
    symbol: ε_s
    title: {es: Alargamiento del acero en rotura, en: Steel strain at failure}
    clause: 17.2.1
    formula: >
      parabola_column_strain(
        axial=axial, moment=design_moment, moment_y=design_moment_y,
        width=outer_width, depth=outer_depth, axis_distance=corner_axis, bars_per_width=per_width,
        bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area, face_bar=face_bar_area,
        strength=beta_R, yield_strength=steel, modulus=steel_modulus,
        crushing_strain=crushing_strain, peak_strain=peak_strain, steel_strain_limit=steel_strain_limit)
    unit: ‰
  section_use:
    symbol: γ·S/S_u
    title: {es: Solicitación sobre la admisible, en: Load over the allowable load}
    formula: safety_factor * failure_ratio

  # The same, with the added eccentricity in the other plane
  buckles_across:
    title: {es: Hay pandeo en el otro plano, en: Buckling counts in the other plane}
    formula: needs_buckling and not askew and (buckles_y if depth_leads else buckles)
  cross_axial:
    symbol: N
    title: {es: Esfuerzo normal para el pandeo en el otro plano, en: Axial force for buckling in the other plane}
    formula: axial if buckles_across else 0
    unit: kN
  cross_moment:
    symbol: M_II
    title: {es: Momento para el pandeo en el otro plano, en: Moment for buckling in the other plane}
    formula: first_moment + (0 if depth_leads else axial * added_eccentricity) if buckles_across else 0
    unit: kN·m
  cross_moment_y:
    symbol: M_IIy
    title: {es: Momento en el plano del ancho para el mismo caso, en: Moment in the plane of the width for that case}
    formula: first_moment_y + (axial * added_eccentricity_y if depth_leads else 0) if buckles_across else 0
    unit: kN·m
  cross_ratio:
    symbol: S/S_u
    title: {es: Solicitación sobre la de rotura en el otro plano, en: Load over the failure load in the other plane}
    clause: 17.2.1
    formula: >
      parabola_column_ratio(
        axial=cross_axial, moment=cross_moment, moment_y=cross_moment_y,
        width=outer_width, depth=outer_depth, axis_distance=corner_axis, bars_per_width=per_width,
        bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area, face_bar=face_bar_area,
        strength=beta_R, yield_strength=steel, modulus=steel_modulus,
        crushing_strain=crushing_strain, peak_strain=peak_strain, steel_strain_limit=steel_strain_limit)
  cross_strain:
    symbol: ε_s
    title: {es: Alargamiento del acero en el otro plano, en: Steel strain in the other plane}
    clause: 17.2.1
    formula: >
      parabola_column_strain(
        axial=cross_axial, moment=cross_moment, moment_y=cross_moment_y,
        width=outer_width, depth=outer_depth, axis_distance=corner_axis, bars_per_width=per_width,
        bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area, face_bar=face_bar_area,
        strength=beta_R, yield_strength=steel, modulus=steel_modulus,
        crushing_strain=crushing_strain, peak_strain=peak_strain, steel_strain_limit=steel_strain_limit)
    unit: ‰
  cross_use:
    symbol: γ·S/S_u
    title: {es: Solicitación sobre la admisible en el otro plano, en: Load over the allowable load in the other plane}
    clause: 17.2.2
    formula: >
      (brittle_factor - (brittle_factor - ductile_factor) * min(max(cross_strain / ductile_strain, 0), 1)) * cross_ratio

  # Shear
  lever_share:
    symbol: k_z
    title: {es: Brazo de palanca sobre altura útil, en: Lever arm over effective depth}
    formula: 0.78
    assumes:
      es: el corte en columnas se verifica como en vigas, con z = 0,78 h y sin contar el alivio de la compresión
      en: shear in columns is checked as in beams, with z = 0.78 h and without the relief of compression
  round_shear_area:
    symbol: b·h
    title: {es: Sección de corte del círculo, en: Shear area of the circle}
    formula: 0.8 * diameter**2
    unit: cm2
    assumes:
      es: para el corte, la sección circular cuenta con su diámetro de ancho y 0,8 diámetros de altura útil
      en: in shear a round section counts as one diameter wide, with an effective depth of 0.8 diameters
  tau_x:
    symbol: τ_x
    title: {es: Tensión de corte en el plano de la altura, en: Shear stress in the plane of the depth}
    clause: 17.5.3
    formula: >
      sqrt(shear_force**2 + shear_force_y**2) / (lever_share * round_shear_area) if rounded
      else shear_force / (width * lever_share * (depth - corner_axis))
    unit: MPa
  tau_y:
    symbol: τ_y
    title: {es: Tensión de corte en el plano del ancho, en: Shear stress in the plane of the width}
    clause: 17.5.3
    formula: 0 if rounded else shear_force_y / (depth * lever_share * (width - corner_axis))
    unit: MPa
  tau_0:
    symbol: τ_0
    title: {es: Tensión de corte, en: Shear stress}
    clause: 17.5.3
    formula: sqrt(tau_x**2 + tau_y**2)
    unit: MPa
  sheared:
    title: {es: Hay corte, en: There is shear}
    formula: shear_force + shear_force_y > 0
  wholly_in_tension:
    title: {es: Columna traccionada, en: Column in tension}
    formula: axial < 0
  shear_limit:
    symbol: τ_max
    title: {es: Mayor tensión de corte admitida, en: Greatest shear stress allowed}
    formula: tau_03 if zone_3_allowed and tau_y == 0 else tau_02
    unit: MPa
  leg_needed:
    symbol: a_s
    title: {es: Sección necesaria por rama, en: Area needed of each leg}
    clause: 17.5.4
    formula: >
      tau_design / tau_0 * max(tau_x * outer_width / stirrup_legs, tau_y * outer_depth / legs_y) / sigma_stirrups
    unit: cm2/m

checks:
  column.interaction:
    clause: 17.2, 17.4.3
    title: {es: Flexión compuesta, en: Axial force with bending}
    evidence: unverified
    source: Perles, Hormigón armado II, ex. 11.1, agrees with it; the strains, the factor and 17.4.3 are DIN 1045's, from memory
    require: section_use <= 1
    note: {es: "momentos de cálculo {design_moment} y {design_moment_y}", en: "design moments {design_moment} and {design_moment_y}"}
    examples:
      - from: Perles, Hormigón armado II, ex. 11.1
        like: pedestal
        expect: {verdict: PASS, utilisation: 0.9425}
      - {like: pedestal, given: {axial: 1500 kN, moment: 20 kN·m},
         expect: {verdict: FAIL, utilisation: 1.395, safety_factor: 2.1}}
      - {like: pedestal, given: {axial: 0, moment: -60 kN·m},
         expect: {verdict: PASS, utilisation: 0.9039, safety_factor: 1.75}}
      - {like: pedestal, given: {axial: -300 kN, moment: 0}, expect: {verdict: FAIL, utilisation: 1.036}}
      - {like: pedestal, given: {axial: 0, moment: 0}, expect: {verdict: PASS}}
      - {like: pedestal, given: {bars: 0, bars_per_width: "", bars_per_depth: ""}, expect: {verdict: FAIL}}
      - {like: pedestal, given: {bars: 4Ø20+4Ø12, bars_per_depth: 3, moment_y: 30 kN·m},
         expect: {verdict: FAIL, utilisation: 1.111}}
      - {like: square, given: {moment: 0},
         expect: {verdict: PASS, utilisation: 0.6178, design_moment: 6.945 kN·m, design_moment_y: 0 kN·m}}
      - {like: square, given: {width: 25 cm, moment: 0},
         expect: {verdict: PASS, utilisation: 0.7569, design_moment: 0 kN·m, design_moment_y: 8.526 kN·m}}
      - {like: square, given: {moment: 25 kN·m, moment_y: -5.3 kN·m},
         expect: {verdict: PASS, utilisation: 0.9889, design_moment: 36.34 kN·m, design_moment_y: 13.38 kN·m}}
      - {like: square, given: {moment: 4.8 kN·m, moment_y: 25 kN·m},
         expect: {verdict: PASS, utilisation: 0.9392, design_moment: 4.8 kN·m, design_moment_y: 36.34 kN·m}}
      - {like: round, expect: {verdict: PASS, utilisation: 0.9304, design_moment: 73.08 kN·m}}
      - {like: round, given: {buckling_length_y: 6 m, moment_y: 30 kN·m},
         expect: {verdict: FAIL, utilisation: 1.278, design_moment: 120.4 kN·m, design_moment_y: 0 kN·m}}
      - {like: square, given: {buckling_length: 6.1 m, buckling_length_y: 3 m}, expect: {verdict: INCOMPLETE}}
      - {like: square, given: {buckling_length_y: 6.1 m}, expect: {verdict: INCOMPLETE}}
      - {like: square, given: {buckling_length: 6 m}, expect: {verdict: FAIL, utilisation: 1.163}}
      - {like: square, given: {frame: sway}, expect: {verdict: INCOMPLETE}}
      - {like: pedestal, given: {frame: sway}, expect: {verdict: PASS}}
      - {like: square, given: {buckling_length: ""}, expect: {verdict: INCOMPLETE}}
      - {like: square, given: {axial: ""}, expect: {verdict: INCOMPLETE}}
  column.buckling:
    clause: 17.4.3, 17.4.8
    title: {es: Pandeo en el otro plano, en: Buckling in the other plane}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: buckles_across
    not_applicable:
      es: no hay pandeo fuera del plano principal, o ya entra en la flexión compuesta
      en: there is no buckling out of the main plane, or axial force with bending already counts it
    require: cross_use <= 1
    examples:
      - {like: square, expect: {verdict: PASS, utilisation: 0.7642}}
      - {like: square, given: {width: 20 cm, depth: 45 cm, buckling_length: 4 m, moment: 10 kN·m, axial: 750 kN},
         expect: {verdict: FAIL, utilisation: 1.22}}
      - {like: square, given: {moment: 0, moment_y: 45 kN·m, axial: 150 kN},
         expect: {verdict: FAIL, utilisation: 1.201}}
      - {like: square, given: {moment: 0, moment_y: 45 kN·m, axial: 50 kN}, expect: {verdict: FAIL, utilisation: 1.66}}
      - {like: square, given: {moment: 0, axial: 1000 kN, buckling_length: 1.8 m},
         expect: {verdict: FAIL, utilisation: 1.105}}
      - {like: square, given: {moment_y: 20 kN·m}, expect: {verdict: N/A}}
      - {like: round, expect: {verdict: N/A}}
  column.slenderness:
    clause: 17.4.1
    title: {es: Esbeltez máxima, en: Greatest slenderness}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: compressed
    not_applicable: {es: la pieza no está comprimida, en: the member is not in compression}
    require: greatest_slenderness <= 200
    examples:
      - {like: square, expect: {verdict: PASS, utilisation: 0.1732}}
      - {like: square, given: {buckling_length_y: 18 m}, expect: {verdict: FAIL, utilisation: 1.039}}
  column.shear_stress:
    clause: 17.5.3, Tabla 18
    title: {es: Tensión máxima de corte, en: Greatest shear stress}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), Tabla 3
    when: sheared
    not_applicable: &no_shear {es: no hay corte, en: there is no shear}
    require: tau_0 <= shear_limit
    unit: MPa
    scope:
      - require: shears_stated or tau_0 <= shear_limit
        else: &state_shear
          es: con el corte estimado a partir del momento no verifica; indique el esfuerzo de corte
          en: it does not hold with the shear estimated from the moment; state the shear
    examples:
      - {like: pedestal, given: {shear: 200 kN}, expect: {verdict: PASS, utilisation: 0.8051}}
      - {like: pedestal, given: {shear: 150 kN, shear_y: -60 kN}, expect: {verdict: FAIL, utilisation: 1.094}}
      - {like: square, given: {moment_y: 10 kN·m, buckling_length_y: 2 m}, expect: {verdict: PASS, utilisation: 0.1488}}
      - {like: round, given: {shear: 60 kN, shear_y: 80 kN}, expect: {verdict: PASS, utilisation: 0.4173}}
      - {like: square, given: {buckling_length: 0.3 m}, expect: {verdict: INCOMPLETE}}
      - {like: square, given: {moment: 0}, expect: {verdict: N/A}}
  column.stirrups:
    clause: 17.5.5
    title: {es: Estribos para el corte, en: Ties for shear}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 8; Perles, Hormigón armado II, ex. 11.2
    when: sheared
    not_applicable: *no_shear
    require: leg_needed <= stirrups.per_length
    unit: cm2/m
    scope:
      - require: shears_stated or leg_needed <= stirrups.per_length
        else: *state_shear
    examples:
      - {like: square, expect: {verdict: PASS, utilisation: 0.3409}}
      - {like: pedestal, given: {shear: 105.3 kN}, expect: {verdict: FAIL, utilisation: 2.725}}
      - {like: pedestal, given: {shear: 10 kN, shear_y: 40 kN, legs_y: 3, stirrup_steel: AL 220},
         expect: {verdict: FAIL, utilisation: 1.589}}
      - {like: square, given: {shear: 10 kN, shear_y: 30 kN, axial: -10 kN},
         expect: {verdict: FAIL, utilisation: 1.918}}
      - {like: square, given: {shear: 60 kN, legs: 4, stirrup_steel: ADM 420},
         expect: {verdict: FAIL, utilisation: 1.027}}
      - {like: round, given: {shear: 60 kN, stirrup_steel: AM 500}, expect: {verdict: PASS, utilisation: 0.7173}}
      - {like: pedestal, expect: {verdict: INCOMPLETE}}
      - {like: pedestal, given: {shear: 10 kN, moment_y: 60 kN·m}, expect: {verdict: INCOMPLETE}}
      - {like: pedestal, given: {shear: 200 kN, moment_y: 0}, expect: {verdict: FAIL}}
      - {like: pedestal, given: {shear_y: 200 kN, moment: 0}, expect: {verdict: FAIL}}
