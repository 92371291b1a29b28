kind: beam

samples:
  twisted: {concrete: H-21, steel: ADN 420, width: 30 cm, depth: 60 cm, axis_distance: 4 cm, span: 5 m, bottom_bars: 3Ø16,
            top_bars: 3Ø12, side_bars: 2Ø12, stirrups: Ø8 c/12, moment: 40 kN·m, shear: 50 kN, torsion: 15 kN·m}

quantities:
  torsion_counts:
    title: {es: Hay torsión de equilibrio, en: There is equilibrium torsion}
    clause: 17.5.6
    formula: torque > 0 and torsion_type == "equilibrium"
  tau_T:
    symbol: τ_T
    title: {es: Tensión de torsión, en: Torsional stress}
    clause: 17.5.6
    formula: torque / torsion_modulus
    unit: MPa
  needs_torsion_steel:
    title: {es: Hace falta armadura de torsión, en: Torsion steel is needed}
    clause: 17.5.6, 17.5.7
    formula: torsion_counts and (tau_T > 0.25 * tau_02 or tau_0 + tau_T > tau_012)
  core_width:
    symbol: b_k
    title: {es: Ancho del núcleo, en: Width of the core}
    formula: outer_width - 2 * corner_axis
    unit: cm
    valid:
      - require: core_width > 0
        else: {es: el recubrimiento no deja núcleo, en: the cover leaves no core}
  core_depth:
    symbol: d_k
    title: {es: Altura del núcleo, en: Depth of the core}
    formula: outer_depth - 2 * corner_axis
    unit: cm
    valid:
      - require: core_depth > 0
        else: {es: el recubrimiento no deja núcleo, en: the cover leaves no core}
  core_area:
    symbol: A_k
    title: {es: Área del núcleo, en: Area of the core}
    formula: core_width * core_depth * (pi / 4 if rounded else 1)
    unit: cm2
  core_perimeter:
    symbol: u_k
    title: {es: Perímetro del núcleo, en: Perimeter of the core}
    # Ramanujan's formula for an ellipse is exact for a circle.
    formula: >
      pi / 2 * (3 * (core_width + core_depth) - sqrt((3 * core_width + core_depth) * (core_width + 3 * core_depth)))
      if rounded else 2 * (core_width + core_depth)
    unit: cm
  torsion_stirrups:
    symbol: a_sT
    title: {es: "Estribos necesarios por torsión, por rama", en: "Stirrups needed for torsion, one leg"}
    clause: 17.5.6
    formula: torque / (2 * core_area * sigma_stirrups) if needs_torsion_steel else 0
    unit: cm2/m
    scope:
      - require: stirrup_angle == 90 deg or not needs_torsion_steel
        else:
          es: la torsión solo se verifica con estribos verticales
          en: torsion is checked with upright stirrups only
  torsion_steel:
    symbol: A_sl
    title: {es: Armadura longitudinal necesaria por torsión, en: Longitudinal steel needed for torsion}
    clause: 17.5.6
    formula: torque * core_perimeter / (2 * core_area * sigma_s)
    unit: cm2
  face_share:
    symbol: k
    title:
      es: Parte del perímetro que toca a la cara superior o inferior
      en: Share of the perimeter of the top or bottom
    formula: (core_width + core_depth / (side_rows + 1)) / (2 * core_width + 2 * core_depth)
  face_relief:
    symbol: ΔA_s
    title: {es: Armadura que ahorra la compresión por flexión, en: Steel that the bending compression saves}
    formula: min(bending_moment, moment_about_bars) / (0.9 * tension_depth * sigma_s)
    unit: cm2
  corner_row:
    symbol: n
    title:
      es: Barras en la cara superior o inferior que tiene menos
      en: Bars on whichever of top and bottom has fewer
    formula: min(bottom_bars.outer_count, top_bars.outer_count)
  torsion_bar_distance:
    symbol: s_l
    title: {es: Mayor distancia entre barras del contorno, en: Greatest distance between the bars round the core}
    formula: >
      core_perimeter / max(bottom_bars.outer_count + top_bars.outer_count + side_bars.count, 1) if rounded
      else max(core_width / max(corner_row - 1, 1), core_depth / (side_rows + 1))
    unit: cm

checks:
  beam.torsion_stress:
    clause: 17.5.6, Tabla 18
    title: {es: Tensión máxima de torsión, en: Greatest torsional stress}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 7.2
    when: torsion_counts
    not_applicable: {es: no hay torsión de equilibrio, en: there is no equilibrium torsion}
    require: tau_T <= tau_02
    unit: MPa
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.6281}}
      - {like: twisted, given: {torsion: -25 kN·m}, expect: {verdict: FAIL, utilisation: 1.047}}
      - {like: twisted, given: {void_width: 14 cm, void_depth: 40 cm}, expect: {verdict: PASS, utilisation: 0.6281}}
      - {like: post, given: {void_diameter: 36 cm}, expect: {verdict: PASS, utilisation: 0.4643}}
      - {like: twisted, given: {torsion_type: compatibility}, expect: {verdict: N/A}}
      - {like: plain, expect: {verdict: N/A}}
  beam.shear_torsion:
    clause: 17.5.7
    title: {es: Corte con torsión, en: Shear with torsion}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 15
    when: torsion_counts
    not_applicable: {es: no hay torsión de equilibrio, en: there is no equilibrium torsion}
    require: tau_0 + tau_T <= 1.3 * tau_02
    unit: MPa
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.6245}}
      - {like: twisted, given: {shear: 200 kN}, expect: {verdict: FAIL, utilisation: 1.048}}
  beam.torsion_bars:
    clause: 17.5.6
    title: {es: Armadura longitudinal total por flexión y torsión, en: All longitudinal steel for bending and torsion}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 7.4
    when: needs_torsion_steel
    not_applicable: {es: no hace falta armadura de torsión, en: no torsion steel is needed}
    require: bending_steel + other_face_steel + torsion_steel <= longitudinal_area
    unit: cm2
    note:
      es: la flexión pide {bending_steel}, y la torsión {torsion_steel}
      en: bending needs {bending_steel}, and torsion {torsion_steel}
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.6129}}
      - {like: twisted, given: {moment: 400 kN·m}, expect: {verdict: FAIL, utilisation: 3.517}}
      - {like: twisted, given: {axial: -300 kN}, expect: {verdict: FAIL, utilisation: 1.416}}
      - {like: twisted, given: {axial: 400 kN}, expect: {verdict: PASS, utilisation: 0.3459}}
      - {like: twisted, given: {torsion: 5.95 kN·m, shear: 0 kN}, expect: {verdict: N/A}}
      - {like: twisted, given: {torsion: 6 kN·m, shear: 0 kN}, expect: {verdict: PASS, utilisation: 0.4053}}
      - {like: twisted, given: {torsion: 4 kN·m, shear: 67 kN}, expect: {verdict: N/A}}
      - {like: twisted, given: {torsion: 4 kN·m, shear: 69 kN}, expect: {verdict: PASS, utilisation: 0.3592}}
      - {like: twisted, given: {shape: ellipse}, expect: {verdict: PASS, utilisation: 0.6669}}
      - {like: post, expect: {verdict: PASS, utilisation: 0.5228}}
  beam.flexure_torsion:
    clause: 17.5.6
    title: {es: Cara traccionada por flexión y torsión, en: Tension face in bending and torsion}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 8, with the steel shared along the perimeter
    when: needs_torsion_steel
    not_applicable: {es: no hace falta armadura de torsión, en: no torsion steel is needed}
    require: bending_steel + face_share * torsion_steel <= tension_area
    unit: cm2
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.7346}}
      - {like: twisted, given: {moment: -40 kN·m, side_bars: 0}, expect: {verdict: FAIL, utilisation: 1.515}}
  beam.torsion_other_face:
    clause: 17.5.6
    title: {es: Torsión en la cara comprimida, en: Torsion at the compressed face}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 8, less the compression from bending
    when: needs_torsion_steel
    not_applicable: {es: no hace falta armadura de torsión, en: no torsion steel is needed}
    require: max(face_share * torsion_steel - face_relief, 0) <= other_area
    unit: cm2
    examples:
      - {like: twisted, given: {moment: 10 kN·m}, expect: {verdict: PASS, utilisation: 0.1428}}
      - {like: twisted, given: {moment: 0 kN·m, top_bars: 2Ø6}, expect: {verdict: FAIL, utilisation: 2.319}}
      - {like: twisted, given: {moment: 10 kN·m, axial: -80 kN}, expect: {verdict: PASS, utilisation: 0.6496}}
      - {like: twisted, expect: {verdict: PASS, utilisation: 0}}
  beam.torsion_spacing:
    clause: 18.10.4
    title: {es: Separación de los estribos de torsión, en: Spacing of the torsion stirrups}
    evidence: unverified
    source: DIN 1045, from memory
    when: needs_torsion_steel and stirrups.area > 0
    not_applicable:
      es: no hace falta armadura de torsión, o no hay estribos
      en: no torsion steel is needed, or there are no stirrups
    require: stirrups.spacing <= min(core_perimeter / 8, 20 cm)
    unit: cm
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.6486}}
      - {like: twisted, given: {depth: 80 cm, stirrups: Ø10 c/21}, expect: {verdict: FAIL, utilisation: 1.05}}
      - {like: twisted, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.closed_stirrups:
    clause: 18.10.4
    title: {es: Estribos cerrados para la torsión, en: Closed stirrups for torsion}
    evidence: unverified
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 6, asks for them; the clause number is from memory
    when: needs_torsion_steel
    not_applicable: {es: no hace falta armadura de torsión, en: no torsion steel is needed}
    require: (1 if stirrups.area > 0 and stirrup_type == "closed" else 0) >= 1
    note: {es: la torsión pide estribos cerrados, en: torsion needs closed stirrups}
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 1}}
      - {like: twisted, given: {stirrup_type: open}, expect: {verdict: FAIL}}
      - {like: twisted, given: {stirrups: 0}, expect: {verdict: FAIL}}
  beam.torsion_corner_bars:
    clause: 18.10.4
    title: {es: Una barra en cada esquina, en: A bar in every corner}
    evidence: unverified
    source: DIN 1045, from memory
    when: needs_torsion_steel and not rounded
    not_applicable:
      es: no hace falta armadura de torsión, o la sección no tiene esquinas
      en: no torsion steel is needed, or the section has no corners
    require: corner_row >= 2
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: twisted, given: {top_bars: 1Ø16}, expect: {verdict: FAIL, utilisation: 2}}
      - {like: post, expect: {verdict: N/A}}
  beam.torsion_bar_spacing:
    clause: 18.10.4
    title: {es: Separación de las barras de torsión, en: Spacing of the torsion bars}
    evidence: unverified
    source: DIN 1045, from memory
    when: needs_torsion_steel
    not_applicable: {es: no hace falta armadura de torsión, en: no torsion steel is needed}
    require: torsion_bar_distance <= 35 cm
    unit: cm
    examples:
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.7429}}
      - {like: twisted, given: {side_bars: 0}, expect: {verdict: FAIL, utilisation: 1.486}}
      - {like: twisted, given: {width: 80 cm, torsion: 50 kN·m}, expect: {verdict: FAIL, utilisation: 1.029}}
      - {like: twisted, given: {width: 40 cm, top_bars: 1Ø16}, expect: {verdict: PASS, utilisation: 0.9143}}
      - {like: post, expect: {verdict: PASS, utilisation: 0.5129}}
