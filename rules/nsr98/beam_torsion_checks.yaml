kind: beam

checks:
  beam.shear_torsion:
    clause: C.11.6.3.1
    title: {es: Cortante y torsión en el concreto, en: Shear and torsion in the concrete}
    evidence: secondary
    source: &theran Therán, Diseño a torsión según la Norma NSR-98 (1999)
    when: needs_torsion
    not_applicable: &slight {es: la torsión no alcanza el umbral, en: the torsion is below the threshold}
    require: (v_u + v_t if hollow else sqrt(v_u**2 + v_t**2)) <= phi_shear * (v_c + max_steel_shear)
    unit: MPa
  beam.torsion_bars:
    clause: C.11.6.3.7, C.11.6.5.3
    title: {es: Refuerzo longitudinal total con torsión, en: All longitudinal steel under torsion}
    evidence: secondary
    source: *theran
    when: needs_torsion
    not_applicable: *slight
    require: longitudinal_area >= bending_steel + other_face_steel + torsion_steel
    unit: cm2
  beam.flexure_torsion:
    clause: C.11.6.3.8
    title: {es: Flexión y torsión en la cara a tracción, en: Bending and torsion at the tension face}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: tension_area >= bending_steel + face_share * torsion_steel
    unit: cm2
  beam.torsion_other_face:
    clause: C.11.6.3.9
    title: {es: Torsión en la cara comprimida, en: Torsion at the compressed face}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: other_area >= max(face_share * torsion_steel - compression_relief, 0) + other_face_steel
    unit: cm2
  beam.torsion_spacing:
    clause: C.11.6.6.1
    title: {es: Separación de los estribos de torsión, en: Spacing of the torsion stirrups}
    evidence: code
    source: Decreto 33 de 1998, which prints "el mayor" where neither limit may be exceeded
    when: needs_torsion and has_stirrups
    not_applicable: {es: no hay estribos de torsión, en: there are no torsion stirrups}
    require: stirrups.spacing <= min(core_perimeter / 8, 300 mm)
    unit: cm
  beam.closed_stirrups:
    clause: C.11.6.4.1
    title: {es: Estribos cerrados y perpendiculares para torsión, en: Closed upright stirrups for torsion}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: hoop_count >= 1
  beam.torsion_corner_bars:
    clause: C.11.6.6.2
    title: {es: Una barra en cada esquina, en: A bar in each corner}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: face_bars >= 2
  beam.torsion_bar_spacing:
    clause: C.11.6.6.2
    title: {es: Separación de las barras de torsión, en: Spacing of the torsion bars}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: perimeter_spacing <= 300 mm
    unit: cm
  beam.torsion_bar_diameter:
    clause: C.11.6.6.2
    title: {es: Diámetro de las barras de torsión, en: Diameter of the torsion bars}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: smallest_bar >= least_torsion_bar
    unit: mm
  beam.torsion_wall:
    clause: C.11.6.4.4
    title: {es: Del estribo a la cara interna de la pared, en: From the stirrup to the wall's inner face}
    evidence: code
    source: Decreto 33 de 1998
    when: hollow and needs_torsion
    not_applicable: {es: no es una sección hueca con torsión, en: it is not a hollow section under torsion}
    require: max(wall - clear_cover - stirrups.diameter / 2, 0) >= 0.5 * core_area / core_perimeter
    unit: cm
