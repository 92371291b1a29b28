# Torsion by the equivalent thin-walled tube. Flanges are left out, and the web takes it all.
kind: beam

quantities:
  solid_wall:
    symbol: t_ef
    title: {es: Espesor eficaz de la sección maciza, en: Effective wall of the solid section}
    clause: A19 6.3.2(1)
    formula: max(outline_area / outline_perimeter, 2 * corner_axis)
    unit: cm
  tube_wall:
    symbol: t_ef
    title: {es: Espesor eficaz, en: Effective wall}
    clause: A19 6.3.2(1)
    formula: min(solid_wall, wall) if hollow else solid_wall
    unit: cm
  core_width:
    symbol: b_k
    title: {es: Ancho entre ejes de las paredes, en: Width between the walls' centre lines}
    formula: outer_width - tube_wall
    unit: cm
  core_depth:
    symbol: h_k
    title: {es: Canto entre ejes de las paredes, en: Depth between the walls' centre lines}
    formula: outer_depth - tube_wall
    unit: cm
  T_Rd_c:
    symbol: T_Rd,c
    title: {es: Momento torsor de fisuración, en: Cracking torque}
    clause: A19 6.3.2(5)
    formula: 2 * core_area * tube_wall * fctd
    unit: kN·m
  T_Rd_max:
    symbol: T_Rd,máx
    title: {es: Torsor que resisten las bielas, en: Torque that the struts resist}
    clause: A19 (6.30)
    formula: 2 * nu * fcd * core_area * tube_wall * cot_theta / (1 + cot_theta**2)
    unit: kN·m
  equilibrium_torsion:
    title: {es: Hay torsión de equilibrio, en: There is equilibrium torsion}
    clause: A19 6.3.1(1), (2)
    formula: torque > 0 and torsion_type == "equilibrium"
  needs_torsion:
    title: {es: Necesita armadura de torsión, en: It needs torsion reinforcement}
    clause: A19 (6.31)
    formula: equilibrium_torsion and (hollow or rounded or abs(shear) >= V_Rd_c or torque / T_Rd_c + abs(shear) / V_Rd_c > 1)
  torsion_stirrups:
    symbol: A_t/s
    title: {es: "Cercos necesarios por torsión, por rama", en: "Links needed for torsion, per leg"}
    clause: A19 (6.26), (6.8)
    formula: torque / (2 * core_area * fywd * cot_theta)
    unit: cm2/m
  torsion_steel:
    symbol: ΣA_sl
    title: {es: Armadura longitudinal de torsión, en: Longitudinal torsion steel}
    clause: A19 (6.28)
    formula: torque * core_perimeter * cot_theta / (2 * core_area * fyd)
    unit: cm2
  compression_relief:
    symbol: ΔA_sl
    title: {es: Descuento en el cordón comprimido, en: Relief in the compression chord}
    clause: A19 6.3.2(3)
    formula: max(abs(moment) + min(axial, 0) * steel_offset, 0) / (lever * fyd)
    unit: cm2

checks:
  beam.shear_torsion:
    clause: A19 6.3.2(4)
    title: {es: Cortante y torsión en las bielas, en: Shear and torsion in the struts}
    evidence: code
    source: BOE-A-2021-13681
    when: equilibrium_torsion
    not_applicable: {es: no hay torsión de equilibrio, en: there is no equilibrium torsion}
    require: torque / T_Rd_max + abs(shear) / V_Rd_max <= 1
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.387}}
      - {like: ce_edge, given: {torsion: 110 kN·m, cot_theta: 2}, expect: {verdict: FAIL, utilisation: 1.169}}
      - {like: ce_edge, given: {width: 25 cm, cover: 4 cm}, expect: {verdict: PASS, utilisation: 0.6297}}
      - {like: ce_box, expect: {verdict: PASS, utilisation: 0.452}}
      - {like: ce_box, given: {void_width: 20 cm, void_depth: 30 cm}, expect: {verdict: PASS, utilisation: 0.3252}}
      - {like: ce_beam, given: {diameter: 50 cm, width: "", depth: "", torsion: 20 kN·m},
         expect: {verdict: PASS, utilisation: 0.3521}}
      - {like: ce_beam, given: {diameter: 50 cm, width: "", depth: "", torsion: 20 kN·m, shape: octagon},
         expect: {verdict: INCOMPLETE}}
      - {like: ce_edge, given: {torsion_type: compatibility}, expect: {verdict: N/A}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.torsion_bars:
    clause: A19 6.3.2(3)
    title: {es: Armadura longitudinal total con torsión, en: All longitudinal steel under torsion}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: &slight {es: no se necesita armadura de torsión, en: no torsion reinforcement is needed}
    require: longitudinal_area >= bending_steel + other_face_steel + torsion_steel
    unit: cm2
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.5829}}
      - {like: ce_edge, given: {moment: 260 kN·m, cot_theta: 1.5}, expect: {verdict: FAIL, utilisation: 1.051}}
      - {like: ce_edge, given: {axial: -200 kN, moment: 5 kN·m}, expect: {verdict: PASS, utilisation: 0.5281}}
      - {like: ce_edge, given: {shear: 45 kN, torsion: 16 kN·m}, expect: {verdict: N/A}}
      - {like: ce_edge, given: {shear: 45 kN, torsion: 13.5 kN·m}, expect: {verdict: N/A}}
      - {like: ce_edge, given: {shear: 0 kN, torsion: 27 kN·m}, expect: {verdict: N/A}}
      - {like: ce_edge, given: {shear: 0 kN, torsion: 29 kN·m}, expect: {verdict: N/A}}
      - {like: ce_box, given: {shear: 10 kN, torsion: 5 kN·m}, expect: {verdict: PASS, utilisation: 0.3139}}
      - {like: ce_beam, given: {diameter: 50 cm, width: "", depth: "", torsion: 2 kN·m, shear: 10 kN},
         expect: {verdict: PASS, utilisation: 0.6601}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.flexure_torsion:
    clause: A19 6.3.2(3)
    title: {es: Flexión y torsión en la cara traccionada, en: Bending and torsion at the tension face}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: *slight
    require: tension_area >= bending_steel + face_share * torsion_steel
    unit: cm2
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.5791}}
      - {like: ce_edge, given: {moment: 250 kN·m}, expect: {verdict: FAIL, utilisation: 1.02}}
      - {like: ce_edge, given: {moment: 620 kN·m, bottom_bars: 4Ø32, top_bars: 3Ø20},
         expect: {verdict: FAIL, utilisation: 1.05}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.shifted_torsion:
    clause: A19 6.3.2(3), 6.2.3(7)
    title: {es: "Flexión, cortante y torsión en la cara traccionada", en: "Bending, shear and torsion at the tension face"}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: *slight
    require: tension_area >= shifted_tension / fyd + face_share * torsion_steel
    unit: cm2
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.7228}}
      - {like: ce_edge, given: {moment: 220 kN·m}, expect: {verdict: FAIL, utilisation: 1.056}}
      - {like: ce_edge, given: {moment: 220 kN·m, peak_moment: 220 kN·m}, expect: {verdict: PASS, utilisation: 0.9458}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.torsion_other_face:
    clause: A19 6.3.2(3)
    title: {es: Torsión en la cara comprimida, en: Torsion at the compressed face}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: *slight
    require: other_area >= max(face_share * torsion_steel - compression_relief, 0) + other_face_steel
    unit: cm2
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0}}
      - {like: ce_edge, given: {moment: 10 kN·m}, expect: {verdict: PASS, utilisation: 0.3531}}
      - {like: ce_edge, given: {moment: 0 kN·m, torsion: 50 kN·m}, expect: {verdict: PASS, utilisation: 0.7001}}
      - {like: ce_edge, given: {moment: 40 kN·m, axial: -100 kN}, expect: {verdict: PASS, utilisation: 0.2846}}
      - {like: ce_edge, given: {moment: 5 kN·m, axial: -200 kN}, expect: {verdict: FAIL, utilisation: 1.1}}
      - {like: ce_edge, given: {moment: 10 kN·m, axial: 100 kN}, expect: {verdict: PASS, utilisation: 0.3531}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.closed_stirrups:
    clause: A19 9.2.3(1)
    title: {es: Cercos cerrados y perpendiculares para torsión, en: Closed upright links for torsion}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: *slight
    require: hoop_count >= 1
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 1}}
      - {like: ce_edge, given: {stirrup_type: open}, expect: {verdict: FAIL}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.torsion_spacing:
    clause: A19 9.2.3(3)
    title: {es: Separación de los cercos de torsión, en: Spacing of the torsion links}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion and has_stirrups
    not_applicable: {es: no hay cercos de torsión, en: there are no torsion links}
    require: stirrups.spacing <= min(outline_perimeter / 8, link_spacing_limit, outer_width, outer_depth)
    unit: cm
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.5053}}
      - {like: ce_edge, given: {stirrups: Ø10 c/25}, expect: {verdict: FAIL, utilisation: 1.053}}
      - {like: ce_edge, given: {width: 20 cm, depth: 90 cm}, expect: {verdict: PASS, utilisation: 0.6}}
      - {like: ce_edge, given: {width: 90 cm, depth: 25 cm}, expect: {verdict: PASS, utilisation: 0.8}}
      - {like: ce_edge, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.torsion_corner_bars:
    clause: A19 9.2.3(4)
    title: {es: Una barra en cada esquina, en: A bar in each corner}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: *slight
    require: face_bars >= 2
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: ce_edge, given: {top_bars: 1Ø16}, expect: {verdict: FAIL, utilisation: 2}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.torsion_bar_spacing:
    clause: A19 9.2.3(4)
    title: {es: Separación de las barras de torsión, en: Spacing of the torsion bars}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_torsion
    not_applicable: *slight
    require: perimeter_spacing <= 350 mm
    unit: cm
    examples:
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.7143}}
      - {like: ce_edge, given: {side_bars: 0}, expect: {verdict: FAIL, utilisation: 1.429}}
      - {like: ce_beam, expect: {verdict: N/A}}
