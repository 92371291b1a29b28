kind: beam

fields:
  cot_theta:
    scope:
      - require: 0.5 <= cot_theta <= 2
        else: {es: "cot θ debe estar entre 0,5 y 2 (A19 6.7)", en: cot θ must lie between 0.5 and 2 (A19 6.7)}

quantities:
  fywd:
    symbol: f_ywd
    title: {es: Resistencia de cálculo de los cercos, en: Design strength of the links}
    formula: stirrup_steel / gamma_s
    unit: MPa
  lever:
    symbol: z
    title: {es: Brazo mecánico, en: Lever arm}
    clause: A19 6.2.3(1)
    formula: 0.9 * block_depth
    unit: cm
  size_factor:
    symbol: k
    title: {es: Efecto del canto, en: Size effect}
    clause: A19 6.2.2(1)
    formula: min(1 + sqrt(200 mm / block_depth), 2)
  tension_ratio:
    symbol: ρ_l
    title: {es: Cuantía de tracción, en: Tension steel ratio}
    clause: A19 6.2.2(1)
    formula: min(tension_area / (web_width * block_depth), 0.02)
  axial_stress:
    symbol: σ_cp
    title: {es: Tensión axil media, en: Mean axial stress}
    clause: A19 6.2.2(1)
    formula: min(axial / gross_area, 0.2 * fcd)
    unit: MPa
  cracked_shear_stress:
    symbol: v_Rd,c
    title: {es: Tensión que resiste el hormigón sin axil, en: Stress that the concrete resists without axial force}
    clause: A19 (6.2.a), (6.2.b)
    formula: >
      max(0.18 MPa / gamma_c * size_factor * (100 * tension_ratio * concrete / (1 MPa))**(1 / 3),
      0.035 * size_factor**1.5 * root_fck)
    unit: MPa
  V_Rd_c:
    symbol: V_Rd,c
    title: {es: Resistencia sin armadura de cortante, en: Resistance without shear reinforcement}
    clause: A19 6.2.2(1)
    formula: max(cracked_shear_stress + 0.15 * axial_stress, 0) * web_width * block_depth
    unit: kN
  nu:
    symbol: ν
    title: {es: Reducción del hormigón fisurado, en: Reduction for cracked concrete}
    clause: A19 (6.6)
    formula: 0.6 * (1 - concrete / (250 MPa))
  cot_links:
    symbol: cot α
    title: {es: Inclinación de los cercos, en: Inclination of the links}
    formula: 0 if stirrup_angle == 90 deg else 1 / tan(stirrup_angle)
  cot_bent:
    symbol: cot α_b
    title: {es: Inclinación de las barras levantadas, en: Inclination of the bent bars}
    formula: cos(bent_angle) / sin(bent_angle)
  # Where links and bent bars meet, the steeper of them is on the safe side for the struts and for the shift.
  cot_alpha:
    symbol: cot α
    title: {es: Inclinación de la armadura de cortante, en: Inclination of the shear reinforcement}
    formula: min(cot_links, cot_bent) if has_bent_bars else cot_links
  V_Rd_max:
    symbol: V_Rd,máx
    title: {es: Resistencia de las bielas, en: Resistance of the struts}
    clause: A19 (6.9), (6.14)
    formula: web_width * lever * nu * fcd * (cot_theta + cot_alpha) / (1 + cot_theta**2)
    unit: kN
  bent_shear:
    symbol: V_Rd,b
    title: {es: Cortante que resisten las barras levantadas, en: Shear carried by the bent bars}
    clause: A19 (6.13)
    formula: bent_bars.area / bent_spacing * lever * fyd * (cot_theta + cot_bent) * sin(bent_angle)
    unit: kN
  link_shear:
    symbol: V_s
    title: {es: "Cortante que queda a los cercos, al menos la mitad", en: "Shear left to the links, at least half"}
    clause: A19 9.2.2(4)
    formula: max(abs(shear) - bent_shear, 0.5 * abs(shear)) if has_bent_bars else abs(shear)
    unit: kN
  shear_steel:
    symbol: A_sw/s
    title: {es: "Cercos necesarios por cortante, todas las ramas", en: "Links needed for shear, all legs"}
    clause: A19 (6.8), (6.13)
    formula: link_shear / (lever * fywd * (cot_theta + cot_links) * sin(stirrup_angle))
    unit: cm2/m
  least_links:
    symbol: A_sw,mín/s
    title: {es: Cercos mínimos, en: Least links}
    clause: A19 (9.4), (9.5)
    formula: 0.08 * root_fck / stirrup_steel * (outer_width - inner_width) * sin(stirrup_angle)
    unit: cm2/m
  link_spacing_limit:
    symbol: s_l,máx
    title: {es: Separación máxima de los cercos, en: Greatest spacing of the links}
    clause: A19 (9.6)
    formula: 0.75 * tension_depth * (1 + cot_links)
    unit: cm

checks:
  beam.shear_stress:
    clause: A19 6.2.3(3), (4)
    title: {es: Agotamiento de las bielas, en: Crushing of the struts}
    evidence: code
    source: BOE-A-2021-13681
    require: abs(shear) <= V_Rd_max
    unit: kN
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.2003}}
      - {like: ce_beam, given: {shear: -500 kN, cot_theta: 2}, expect: {verdict: FAIL, utilisation: 1.138}}
      - {like: ce_beam, given: {cot_theta: 0.5}, expect: {verdict: PASS, utilisation: 0.2504}}
      - {like: ce_beam, given: {cot_theta: 2.1}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {cot_theta: 0.48}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.1001}}
      - {like: ce_beam, given: {stirrup_angle: 45 deg, bent_bars: 2Ø16, bent_spacing: 40 cm, bent_angle: 60 deg},
         expect: {verdict: PASS, utilisation: 0.127}}
      - {like: ce_beam, given: {stirrup_angle: 60 deg, bent_bars: 2Ø16, bent_spacing: 40 cm},
         expect: {verdict: PASS, utilisation: 0.127}}
      - {like: ce_box, expect: {verdict: PASS, utilisation: 0.2344}}
  beam.stirrups:
    clause: A19 6.2.3, 6.3.2, 9.2.2(4)
    title: {es: "Cercos por cortante y torsión, por rama", en: "Links for shear and torsion, per leg"}
    evidence: code
    source: BOE-A-2021-13681; v_min as design notes on it print it
    when: abs(shear) > V_Rd_c or needs_torsion
    not_applicable: {es: el hormigón resiste el cortante, en: the concrete resists the shear}
    require: stirrups.per_length >= shear_steel / stirrup_legs + (torsion_stirrups if needs_torsion else 0)
    unit: cm2/m
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.928}}
      - {like: ce_beam, given: {shear: 150 kN}, expect: {verdict: FAIL, utilisation: 1.265}}
      - {like: ce_beam, given: {shear: 150 kN, cot_theta: 2, stirrup_steel: B400S},
         expect: {verdict: PASS, utilisation: 0.7909}}
      - {like: ce_beam, given: {shear: 150 kN, stirrup_angle: 60 deg, legs: 3},
         expect: {verdict: PASS, utilisation: 0.6176}}
      - {like: ce_beam, given: {shear: 150 kN, bent_bars: 1Ø10, bent_spacing: 40 cm, bent_angle: 60 deg},
         expect: {verdict: PASS, utilisation: 0.8652}}
      - {like: ce_beam, given: {shear: 200 kN, bent_bars: 2Ø20, bent_spacing: 40 cm},
         expect: {verdict: PASS, utilisation: 0.8436}}
      - {like: ce_beam, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: ce_beam, given: {shear: 68 kN}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {shear: 71 kN}, expect: {verdict: PASS, utilisation: 0.599}}
      - {like: ce_beam, given: {shear: 49 kN, bottom_bars: 2Ø10}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {shear: 51 kN, bottom_bars: 2Ø10}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {shear: 88 kN, bottom_bars: 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {shear: 92 kN, bottom_bars: 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {depth: 20 cm, shear: 37 kN, moment: 10 kN·m}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {depth: 20 cm, shear: 41 kN, moment: 10 kN·m},
         expect: {verdict: FAIL, utilisation: 1.029}}
      - {like: ce_beam, given: {axial: -200 kN, shear: 41 kN}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {axial: -200 kN, shear: 44 kN}, expect: {verdict: PASS, utilisation: 0.3712}}
      - {like: ce_beam, given: {axial: 900 kN, shear: 136 kN}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {axial: 900 kN, shear: 140 kN}, expect: {verdict: FAIL, utilisation: 1.181}}
      - {like: ce_beam, given: {axial: -900 kN, shear: 1 kN}, expect: {verdict: PASS, utilisation: 0.008436}}
      - {like: ce_edge, expect: {verdict: PASS, utilisation: 0.9506}}
      - {like: ce_edge, given: {cot_theta: 1.5}, expect: {verdict: PASS, utilisation: 0.6337}}
      - {like: ce_box, expect: {verdict: PASS, utilisation: 0.8737}}
  beam.min_stirrups:
    clause: A19 9.2.2(5)
    title: {es: Cuantía mínima de cercos, en: Least links}
    evidence: code
    source: BOE-A-2021-13681
    require: stirrup_legs * stirrups.per_length >= least_links
    unit: cm2/m
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.3581}}
      - {like: ce_beam, given: {stirrups: Ø6 c/30}, expect: {verdict: FAIL, utilisation: 1.273}}
      - {like: ce_beam, given: {stirrup_angle: 45 deg, stirrup_steel: B400S},
         expect: {verdict: PASS, utilisation: 0.3165}}
      - {like: ce_box, expect: {verdict: PASS, utilisation: 0.1395}}
      - {like: ce_beam, given: {stirrups: 0}, expect: {verdict: FAIL}}
  beam.stirrup_spacing:
    clause: A19 9.2.2(6)
    title: {es: Separación de los cercos, en: Spacing of the links}
    evidence: code
    source: BOE-A-2021-13681
    when: has_stirrups
    not_applicable: {es: no hay cercos, en: there are no links}
    require: stirrups.spacing <= link_spacing_limit
    unit: cm
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.4425}}
      - {like: ce_beam, given: {stirrups: Ø8 c/35}, expect: {verdict: FAIL, utilisation: 1.032}}
      - {like: ce_beam, given: {stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.2212}}
      - {like: ce_beam, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.leg_spacing:
    clause: A19 9.2.2(8)
    title: {es: Separación transversal de las ramas, en: Spacing of the legs across the web}
    evidence: code
    source: BOE-A-2021-13681
    when: has_stirrups and not hollow
    not_applicable: {es: "no hay cercos, o la sección es hueca", en: "there are no links, or the section is hollow"}
    require: leg_distance <= min(0.75 * tension_depth, 600 mm)
    unit: cm
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.6844}}
      - {like: ce_beam, given: {width: 60 cm}, expect: {verdict: FAIL, utilisation: 1.569}}
      - {like: ce_beam, given: {width: 90 cm, depth: 100 cm, legs: 3}, expect: {verdict: PASS, utilisation: 0.6933}}
      - {like: ce_beam, given: {legs: 1}, expect: {verdict: PASS, utilisation: 0.6844}}
      - {like: ce_box, expect: {verdict: N/A}}
  beam.bent_spacing:
    clause: A19 9.2.2(7)
    title: {es: Separación de las barras levantadas, en: Spacing of the bent bars}
    evidence: code
    source: BOE-A-2021-13681
    when: has_bent_bars
    not_applicable: {es: no hay barras levantadas, en: there are no bent bars}
    require: bent_spacing <= 0.6 * tension_depth * (1 + cot_bent)
    unit: cm
    examples:
      - {like: ce_beam, given: {bent_bars: 2Ø16, bent_spacing: 50 cm}, expect: {verdict: PASS, utilisation: 0.9218}}
      - {like: ce_beam, given: {bent_bars: 2Ø16, bent_spacing: 50 cm, bent_angle: 60 deg},
         expect: {verdict: FAIL, utilisation: 1.169}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.stirrup_angle:
    clause: A19 9.2.2(1)
    title: {es: Inclinación de los cercos, en: Angle of the links}
    evidence: code
    source: BOE-A-2021-13681
    when: stirrup_angle < 90 deg
    not_applicable: {es: los cercos son perpendiculares, en: the links are upright}
    require: stirrup_angle >= 45 deg
    unit: deg
    examples:
      - {like: ce_beam, given: {stirrup_angle: 60 deg}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: ce_beam, given: {stirrup_angle: 40 deg}, expect: {verdict: FAIL, utilisation: 1.125}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.bent_angle:
    clause: A19 9.2.2(1)
    title: {es: Inclinación de las barras levantadas, en: Angle of the bent bars}
    evidence: code
    source: BOE-A-2021-13681
    when: has_bent_bars
    not_applicable: {es: no hay barras levantadas, en: there are no bent bars}
    require: bent_angle >= 45 deg
    unit: deg
    examples:
      - {like: ce_beam, given: {bent_bars: 2Ø16, bent_spacing: 40 cm, bent_angle: 60 deg},
         expect: {verdict: PASS, utilisation: 0.75}}
      - {like: ce_beam, given: {bent_bars: 2Ø16, bent_spacing: 40 cm, bent_angle: 40 deg},
         expect: {verdict: FAIL, utilisation: 1.125}}
      - {like: ce_beam, expect: {verdict: N/A}}
