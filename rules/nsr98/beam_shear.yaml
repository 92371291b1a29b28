kind: beam

quantities:
  fyv:
    symbol: f_yv
    title: {es: Fluencia de diseño de los estribos, en: Design yield strength of the stirrups}
    clause: C.11.5.2
    formula: min(stirrup_steel, 420 MPa)
    unit: MPa
  fyl:
    symbol: f_yl
    title: {es: Fluencia de las barras en cortante y torsión, en: Yield strength of the bars in shear and torsion}
    clause: C.11.5.2, C.11.6.3.4
    formula: min(steel, 420 MPa)
    unit: MPa
  shear_depth:
    symbol: d
    title: {es: Altura efectiva para cortante, en: Effective depth in shear}
    formula: min(tension_depth, 0.8 * outer_depth) if rounded else tension_depth
    unit: cm
  deep_in_shear:
    title: {es: Es de gran altura para cortante, en: It is deep in shear}
    clause: C.11.8.1
    formula: given(span) and supported_span < 5 * shear_depth
  v_u:
    symbol: v_u
    title: {es: Esfuerzo cortante mayorado, en: Factored shear stress}
    clause: C.11.1.1
    formula: abs(shear) / (web_width * shear_depth)
    unit: MPa
  axial_stress:
    symbol: N_u/A_g
    title: {es: Esfuerzo axial, en: Axial stress}
    formula: axial / gross_area
    unit: MPa
  v_c:
    symbol: v_c
    title: {es: Esfuerzo cortante que resiste el concreto, en: Shear stress carried by the concrete}
    clause: C.11.3.1, C.11.3.2.3
    formula: basic_shear * (1 + axial_stress / (14 MPa) if axial >= 0 else max(1 + 0.3 * axial_stress / (1 MPa), 0))
    unit: MPa
  v_s:
    symbol: v_s
    title: {es: Esfuerzo cortante que queda al refuerzo, en: Shear stress left to the steel}
    clause: C.11.5.6.1
    formula: max(v_u / phi_shear - v_c, 0)
    unit: MPa
  max_steel_shear:
    symbol: v_s,máx
    title: {es: Máximo esfuerzo que se asigna al refuerzo, en: Most stress that the steel may be given}
    clause: C.11.5.6.8
    formula: 2 / 3 * root_fc
    unit: MPa
  spacing_factor:
    symbol: k_s
    title: {es: Reducción de las separaciones por cortante alto, en: Reduction of the spacings under high shear}
    clause: C.11.5.4.3
    formula: 0.5 if v_s > root_fc / 3 else 1

  bent_group_shear:
    symbol: v_sb
    title: {es: Esfuerzo que resiste un solo grupo de barras dobladas, en: Stress carried by one group of bent bars}
    clause: C.11.5.6.4
    formula: min(bent_bars.area * fyl * sin(bent_angle) / (web_width * shear_depth), root_fc / 4)
    unit: MPa
    assumes:
      es: "las barras dobladas, sin separación indicada, son un solo grupo que cruza esta sección"
      en: "the bent bars, with no spacing stated, are one group that crosses this section"
  bent_shear:
    symbol: v_sb
    title: {es: Esfuerzo que resisten las barras dobladas, en: Stress carried by the bent bars}
    clause: C.11.5.6.5
    formula: >
      0 if not has_bent_bars else bent_group_shear if not given(bent_spacing)
      else bent_bars.area * fyl * (sin(bent_angle) + cos(bent_angle)) / (web_width * bent_spacing)
    unit: MPa
  stirrup_stress:
    symbol: f_yv,α
    title: {es: Fluencia de los estribos por su inclinación, en: Stirrup strength with its inclination}
    clause: C.11.5.6.2, C.11.5.6.3
    formula: fyv * (sin(stirrup_angle) + cos(stirrup_angle))
    unit: MPa
  shear_steel:
    symbol: A_v/s
    title: {es: "Estribos requeridos por cortante, todas las ramas", en: "Stirrups needed for shear, all legs"}
    formula: max(v_s - bent_shear, 0) * web_width / stirrup_stress
    unit: cm2/m
  shallow:
    title: {es: Su poca altura la exime de estribos mínimos, en: It is shallow enough to need no least stirrups}
    clause: C.11.5.5.1(b)
    formula: outer_depth <= max(250 mm, 2.5 * flange_depth if flanged else 0, web_width / 2)
  least_stirrups:
    symbol: A_v,mín/s
    title: {es: Estribos mínimos, en: Least stirrups}
    clause: C.11.5.5.3, C.11.6.5.2
    formula: web_width * 1 MPa / (3 * fyv)
    unit: cm2/m

checks:
  beam.shear_stress:
    clause: C.11.1.1, C.11.5.6.8
    title: {es: Esfuerzo cortante máximo, en: Greatest shear stress}
    evidence: secondary
    source: Decreto 33 de 1998; v_c from Therán, Diseño a torsión según la Norma NSR-98 (1999)
    scope:
      - require: not deep_in_shear or v_s > max_steel_shear
        else:
          es: es una viga de gran altura para cortante, que este método no cubre
          en: it is a deep beam in shear, which this method does not cover
    require: v_u <= phi_shear * (v_c + max_steel_shear)
    unit: MPa
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.242}}
      - {like: nsr_beam, given: {shear: -480 kN}, expect: {verdict: PASS, utilisation: 0.9681}}
      - {like: nsr_beam, given: {concrete: 80 MPa}, expect: {verdict: PASS, utilisation: 0.1543}}
      - {like: nsr_beam, given: {axial: 300 kN}, expect: {verdict: PASS, utilisation: 0.2353}}
      - {like: nsr_beam, given: {axial: -200 kN}, expect: {verdict: PASS, utilisation: 0.2631}}
      - {like: nsr_beam, given: {axial: -700 kN}, expect: {verdict: PASS, utilisation: 0.3025}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.139}}
      - {like: nsr_box, expect: {verdict: PASS, utilisation: 0.302}}
      - {like: nsr_beam, given: {clear_span: 2.15 m}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {clear_span: 2.3 m}, expect: {verdict: PASS, utilisation: 0.242}}
      - {like: nsr_beam, given: {clear_span: 2 m, shear: 600 kN}, expect: {verdict: FAIL, utilisation: 1.21}}
  beam.stirrups:
    clause: C.11.5.6, C.11.6.3.8
    title: {es: "Estribos por cortante y torsión, por rama", en: "Stirrups for shear and torsion, per leg"}
    evidence: secondary
    source: Therán, Diseño a torsión según la Norma NSR-98 (1999)
    require: stirrups.per_length >= shear_steel / stirrup_legs + (torsion_stirrups if needs_torsion else 0)
    unit: cm2/m
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.1398}}
      - {like: theran, expect: {verdict: PASS, utilisation: 0.9759}}
      - {like: nsr_beam, given: {shear: 280 kN, stirrup_steel: 500 MPa}, expect: {verdict: FAIL, utilisation: 1.213}}
      - {like: nsr_beam, given: {shear: 280 kN, stirrup_steel: 280 MPa, legs: 4},
         expect: {verdict: PASS, utilisation: 0.9101}}
      - {like: nsr_beam, given: {shear: 50 kN}, expect: {verdict: PASS, utilisation: 0}}
      - {like: nsr_beam, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {shear: 250 kN, stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.7157}}
      - {like: nsr_beam, given: {shear: 250 kN, bent_bars: 1#5}, expect: {verdict: PASS, utilisation: 0.6751}}
      - {like: nsr_beam, given: {shear: 330 kN, bent_bars: 2#7}, expect: {verdict: PASS, utilisation: 0.5508}}
      - {like: nsr_beam, given: {shear: 280 kN, bent_bars: 1#5, bent_spacing: 40 cm, steel: 500 MPa,
                 bent_angle: 60 deg}, expect: {verdict: PASS, utilisation: 0.4956}}
      - {like: nsr_beam, given: {shear: 110 kN, bent_bars: 2#7}, expect: {verdict: PASS, utilisation: 0}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 1.7}, expect: {verdict: PASS, utilisation: 0.6138}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 1.75}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 0.58}, expect: {verdict: FAIL, utilisation: 1.529}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 0.57}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {torsion: 40 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.9892}}
      - {like: nsr_beam, given: {torsion: 10 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.5427}}
      - {like: nsr_box, given: {torsion: 200 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.5611}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.4082}}
      - {like: nsr_beam, given: {shear: 200 kN, axial: 400 kN}, expect: {verdict: PASS, utilisation: 0.5499}}
  beam.min_stirrups:
    clause: C.11.5.5, C.11.6.5.2
    title: {es: Estribos mínimos, en: Least stirrups}
    evidence: secondary
    source: Decreto 33 de 1998; the equation from Therán, Diseño a torsión según la Norma NSR-98 (1999)
    when: needs_torsion or v_s > 0 or (v_u > phi_shear * v_c / 2 and not shallow)
    not_applicable: {es: ni el cortante ni la torsión los exigen, en: neither shear nor torsion asks for them}
    require: stirrup_legs * stirrups.per_length >= least_stirrups
    unit: cm2/m
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.2515}}
      - {like: nsr_beam, given: {stirrups: "#2 c/30"}, expect: {verdict: FAIL, utilisation: 1.116}}
      - {like: nsr_beam, given: {concrete: 42 MPa}, expect: {verdict: PASS, utilisation: 0.2515}}
      - {like: nsr_beam, given: {shear: 48 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {shear: 52 kN}, expect: {verdict: PASS, utilisation: 0.2515}}
      - {like: nsr_beam, given: {shear: 10 kN, torsion: 8 kN·m}, expect: {verdict: PASS, utilisation: 0.2515}}
      - {like: nsr_beam, given: {depth: 25 cm, shear: 30 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {depth: 27 cm, shear: 30 kN}, expect: {verdict: PASS, utilisation: 0.2515}}
      - {like: nsr_beam, given: {depth: 25 cm, shear: 60 kN}, expect: {verdict: PASS, utilisation: 0.2515}}
      - {like: nsr_beam, given: {width: 80 cm, depth: 39 cm, shear: 110 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {width: 80 cm, depth: 42 cm, shear: 110 kN},
         expect: {verdict: PASS, utilisation: 0.6707}}
      - {like: nsr_tee, given: {depth: 35 cm, flange_depth: 14 cm, shear: 45 kN}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {depth: 37 cm, flange_depth: 14 cm, shear: 45 kN},
         expect: {verdict: PASS, utilisation: 0.2515}}
  beam.stirrup_spacing:
    clause: C.11.5.4
    title: {es: Separación de los estribos, en: Stirrup spacing}
    evidence: code
    source: Decreto 33 de 1998
    when: has_stirrups
    not_applicable: {es: no hay estribos, en: there are no stirrups}
    require: >
      stirrups.spacing <= spacing_factor * min(shear_depth / 2 * (1 + cos(stirrup_angle) / sin(stirrup_angle)), 600 mm)
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.6803}}
      - {like: nsr_beam, given: {stirrups: "#3 c/25"}, expect: {verdict: FAIL, utilisation: 1.134}}
      - {like: nsr_beam, given: {shear: 290 kN}, expect: {verdict: PASS, utilisation: 0.6803}}
      - {like: nsr_beam, given: {shear: 305 kN}, expect: {verdict: FAIL, utilisation: 1.361}}
      - {like: nsr_beam, given: {depth: 140 cm}, expect: {verdict: PASS, utilisation: 0.25}}
      - {like: nsr_beam, given: {stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.3402}}
      - {like: nsr_beam, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.stirrup_angle:
    clause: C.11.5.1
    title: {es: Inclinación de los estribos, en: Stirrup angle}
    evidence: code
    source: Decreto 33 de 1998
    when: stirrup_angle < 90 deg
    not_applicable: {es: los estribos son perpendiculares, en: the stirrups are upright}
    require: stirrup_angle >= 45 deg
    unit: deg
    examples:
      - {like: nsr_beam, given: {stirrup_angle: 60 deg}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: nsr_beam, given: {stirrup_angle: 40 deg}, expect: {verdict: FAIL, utilisation: 1.125}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.bent_angle:
    clause: C.11.5.1
    title: {es: Inclinación de las barras dobladas, en: Angle of the bent bars}
    evidence: code
    source: Decreto 33 de 1998
    when: has_bent_bars
    not_applicable: {es: no hay barras dobladas, en: there are no bent bars}
    require: bent_angle >= 30 deg
    unit: deg
    examples:
      - {like: nsr_beam, given: {bent_bars: 2#5}, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: nsr_beam, given: {bent_bars: 2#5, bent_angle: 25 deg}, expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.bent_spacing:
    clause: C.11.5.4.2, C.11.5.6.6
    title: {es: Separación de las barras dobladas, en: Spacing of the bent bars}
    evidence: code
    source: Decreto 33 de 1998
    when: has_bent_bars and given(bent_spacing)
    not_applicable: {es: no hay una serie de barras dobladas, en: there is no series of bent bars}
    require: bent_spacing <= spacing_factor * 3 / 4 * shear_depth / 2 * (1 + cos(bent_angle) / sin(bent_angle))
    unit: cm
    examples:
      - {like: nsr_beam, given: {bent_bars: 2#5, bent_spacing: 30 cm}, expect: {verdict: PASS, utilisation: 0.9071}}
      - {like: nsr_beam, given: {bent_bars: 2#5, bent_spacing: 30 cm, shear: 330 kN, bent_angle: 60 deg},
         expect: {verdict: FAIL, utilisation: 2.3}}
      - {like: nsr_beam, given: {bent_bars: 2#5}, expect: {verdict: N/A}}
