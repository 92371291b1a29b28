kind: beam
include: [shear_zones]

fields:
  lever_arm:
    title: {es: Brazo de palanca, en: Lever arm}
    symbol: z
    unit: cm
    aliases: [z, brazo, brazo elástico]
    above: 0
    plausible: [5 cm, 350 cm]

quantities:
  # An analysis leaves a little tension in most beams, which at a pinned end would count as a section in tension.
  wholly_in_tension:
    formula: -axial > 0.1 MPa * gross_area and moment_about_bars < 0
  lever:
    symbol: z
    title: {es: Brazo de palanca de cálculo, en: Lever arm used}
    formula: lever_arm if given(lever_arm) else shear_lever
    unit: cm
    valid:
      - require: lever <= tension_depth
        else: {es: el brazo de palanca supera la altura útil, en: the lever arm exceeds the effective depth}
  tau_0:
    symbol: τ_0
    title: {es: Tensión de corte, en: Shear stress}
    clause: 17.5.3
    formula: abs(shear) / (web_width * lever)
    unit: MPa
  tau_bent:
    symbol: τ_d
    title: {es: Tensión que toman las barras dobladas, en: Stress that the bent bars take}
    formula: bent_bars.area * sigma_s * (sin(bent_angle) + cos(bent_angle)) / (web_width * bent_spacing)
    unit: MPa
    scope:
      - require: 45 deg <= bent_angle <= 60 deg
        else: {es: las barras dobladas cuentan entre 45° y 60°, en: bent bars count between 45° and 60°}
  tau_stirrups:
    symbol: τ_e
    title: {es: Tensión que toman los estribos, en: Stress that the stirrups take}
    clause: 18.8.2.2
    formula: max(tau_design - tau_bent, 0.25 * tau_0) if bent_bars.area > 0 else tau_design
    unit: MPa
  shear_stirrups:
    symbol: a_sQ
    title: {es: "Estribos necesarios por corte, todas las ramas", en: "Stirrups needed for shear, all legs"}
    clause: 17.5.4
    formula: tau_stirrups * web_width / (sigma_stirrups * (sin(stirrup_angle) + cos(stirrup_angle)))
    unit: cm2/m
    scope:
      - require: stirrup_angle >= 45 deg
        else: {es: los estribos cuentan entre 45° y 90°, en: stirrups count between 45° and 90°}
  shift_ratio:
    symbol: v/h
    title: {es: Decalaje sobre altura útil, en: Shift over effective depth}
    clause: 18.7.2
    formula: 1 if shear_zone == 2 and bent_bars.area == 0 else 0.75
  end_tension:
    symbol: Z
    title: {es: Tracción en el apoyo extremo, en: Tension at the end support}
    clause: 18.7.4
    formula: abs(shear) * shift_ratio + max(-axial, 0)
    unit: kN
  at_end_support:
    title: {es: La sección está en un apoyo extremo, en: The section is at an end support}
    formula: position == "end_support" or (position == "support" and support == "simple" and sagging)

checks:
  beam.shear_stress:
    clause: 17.5.3, Tabla 18
    title: {es: Tensión máxima de corte, en: Greatest shear stress}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), Tabla 3
    require: tau_0 <= (tau_03 if zone_3_allowed else tau_02)
    unit: MPa
    note:
      es: hay que agrandar la sección; la zona 3 pide 45 cm de altura, barras nervuradas y una zona comprimida
      en: the section must grow; zone 3 needs a depth of 45 cm, ribbed bars and a compression zone
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.2818}}
      - {like: plain, given: {moment: 100 kN·m, shear: -240 kN}, expect: {verdict: FAIL, utilisation: 1.017}}
      - {like: plain, given: {moment: 160 kN·m}, expect: {verdict: PASS, utilisation: 0.3252}}
      - {like: plain, given: {depth: 45 cm}, expect: {verdict: PASS, utilisation: 0.3162}}
      - {like: plain, given: {depth: 44.5 cm}, expect: {verdict: PASS, utilisation: 0.5335}}
      - {like: plain, given: {steel: AL 220}, expect: {verdict: PASS, utilisation: 0.4697}}
      - {like: plain, given: {axial: -10 kN, moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.2818}}
      - {like: plain, given: {axial: -10.1 kN, moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.4697}}
      - {like: plain, given: {axial: -50 kN}, expect: {verdict: PASS, utilisation: 0.2818}}
      - {like: plain, given: {lever_arm: 44 cm}, expect: {verdict: PASS, utilisation: 0.2652}}
      - {like: plain, given: {lever_arm: 47 cm}, expect: {verdict: ERROR}}
      - {like: post, expect: {verdict: PASS, utilisation: 0.1048}}
  beam.stirrups:
    clause: 17.5.5, 17.5.7
    title: {es: Estribos por corte y torsión, en: Stirrups for shear and torsion}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), 7.4 and 8; Perles, Hormigón armado II, ex. 11.2
    require: shear_stirrups / stirrup_legs + torsion_stirrups <= stirrups.per_length
    unit: cm2/m
    note:
      es: por rama; zona {shear_zone}; el corte pide {shear_stirrups} en total, y la torsión {torsion_stirrups} por rama
      en: for one leg; zone {shear_zone}; shear needs {shear_stirrups} in all, and torsion {torsion_stirrups} a leg
    examples:
      - {like: plain, given: {shear: 62 kN}, expect: {verdict: PASS, utilisation: 0.3724}}
      - {like: plain, given: {shear: 63 kN}, expect: {verdict: PASS, utilisation: 0.3999}}
      - {like: plain, given: {shear: 120 kN}, expect: {verdict: FAIL, utilisation: 1.451}}
      - {like: plain, given: {shear: 200 kN, legs: 4}, expect: {verdict: FAIL, utilisation: 1.502}}
      - {like: plain, given: {concrete: H-47, shear: 105 kN}, expect: {verdict: PASS, utilisation: 0.6665}}
      - {like: plain, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: plain, given: {stirrup_steel: AL 220}, expect: {verdict: PASS, utilisation: 0.9425}}
      - {like: plain, given: {stirrup_steel: AM 500}, expect: {verdict: PASS, utilisation: 0.4937}}
      - {like: plain, given: {stirrup_angle: 45 deg}, expect: {verdict: PASS, utilisation: 0.3491}}
      - {like: plain, given: {stirrup_angle: 44.5 deg}, expect: {verdict: INCOMPLETE}}
      - {like: plain, given: {axial: -50 kN, moment: 0 kN·m}, expect: {verdict: FAIL, utilisation: 1.051}}
      - {like: bent, expect: {verdict: FAIL, utilisation: 1.502}}
      - {like: bent, given: {bent_angle: 60 deg}, expect: {verdict: FAIL, utilisation: 1.54}}
      - {like: bent, given: {bent_bars: 2Ø20}, expect: {verdict: PASS, utilisation: 0.7008}}
      - {like: bent, given: {bent_angle: 44.5 deg}, expect: {verdict: INCOMPLETE}}
      - {like: bent, given: {bent_angle: 60.5 deg}, expect: {verdict: INCOMPLETE}}
      - {like: twisted, expect: {verdict: PASS, utilisation: 0.8495}}
      - {like: twisted, given: {torsion_type: compatibility}, expect: {verdict: PASS, utilisation: 0.1974}}
      - {like: twisted, given: {stirrup_steel: AL 220}, expect: {verdict: FAIL, utilisation: 1.622}}
      - {like: twisted, given: {stirrup_angle: 89 deg}, expect: {verdict: INCOMPLETE}}
      - {like: post, expect: {verdict: PASS, utilisation: 0.8147}}
  beam.min_stirrups:
    clause: 18.8.2
    title: {es: Estribos de al menos dos ramas, en: Stirrups of at least two legs}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: (stirrup_legs if stirrups.area > 0 else 0) >= 2
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 1}}
      - {like: plain, given: {stirrups: 0, shear: 0 kN}, expect: {verdict: FAIL}}
  beam.stirrup_spacing:
    clause: 18.8.2.1
    title: {es: Separación de los estribos, en: Stirrup spacing}
    evidence: unverified
    source: Perles, Hormigón armado II, ch. 15, prints zone 1; zones 2 and 3 are DIN 1045's, from memory
    when: stirrups.area > 0
    not_applicable: {es: no hay estribos, en: there are no stirrups}
    require: >
      stirrups.spacing <= (min(0.8 * outer_depth, 30 cm) if shear_zone == 1
                           else min(0.6 * outer_depth, 25 cm) if shear_zone == 2 else min(0.3 * outer_depth, 20 cm))
    unit: cm
    note: {es: "zona de corte {shear_zone}", en: "shear zone {shear_zone}"}
    examples:
      - {like: plain, given: {shear: 62 kN}, expect: {verdict: PASS, utilisation: 0.5}}
      - {like: plain, given: {shear: 63 kN, stirrups: Ø8 c/28}, expect: {verdict: FAIL, utilisation: 1.12}}
      - {like: plain, given: {shear: 149 kN}, expect: {verdict: PASS, utilisation: 0.6}}
      - {like: plain, given: {shear: 150 kN}, expect: {verdict: PASS, utilisation: 1}}
      - {like: plain, given: {depth: 30 cm, moment: 5 kN·m, shear: 20 kN}, expect: {verdict: PASS, utilisation: 0.625}}
      - {like: plain, given: {depth: 30 cm, moment: 5 kN·m, shear: 50 kN}, expect: {verdict: PASS, utilisation: 0.8333}}
      - {like: plain, given: {depth: 80 cm, shear: 300 kN}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: plain, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.leg_spacing:
    clause: 18.8.2.1
    title: {es: Separación transversal de las ramas, en: Spacing of the legs across the web}
    evidence: unverified
    source: DIN 1045 (1988), from memory; advice, because the earlier edition may differ
    severity: advice
    when: stirrups.area > 0
    not_applicable: {es: no hay estribos, en: there are no stirrups}
    require: leg_distance <= min(max(outer_depth, 40 cm), 80 cm)
    unit: cm
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.288}}
      - {like: plain, given: {width: 60 cm, depth: 30 cm}, expect: {verdict: WARN, utilisation: 1.36}}
      - {like: plain, given: {width: 90 cm, depth: 100 cm, legs: 3}, expect: {verdict: PASS, utilisation: 0.5275}}
      - {like: plain, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.bent_spacing:
    clause: 18.8.3
    title: {es: Separación de las barras dobladas, en: Spacing of the bent bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: bent_bars.area > 0
    not_applicable: {es: no hay barras dobladas, en: there are no bent bars}
    require: bent_spacing <= (tension_depth if shear_zone == 3 else 1.5 * tension_depth)
    unit: cm
    examples:
      - {like: bent, expect: {verdict: PASS, utilisation: 0.7246}}
      - {like: bent, given: {shear: 200 kN}, expect: {verdict: FAIL, utilisation: 1.087}}
      - {like: plain, expect: {verdict: N/A}}
  beam.end_support:
    clause: 18.7.4
    title: {es: Tracción en el apoyo extremo, en: Tension at the end support}
    evidence: unverified
    source: Perles, Hormigón armado II, ex. 11.2, prints Z = Q v / h with v = 0.75 h; the rest is DIN 1045's, from memory
    when: at_end_support
    not_applicable: {es: la sección no está en un apoyo extremo, en: the section is not at an end support}
    require: end_tension <= bottom_bars.area * sigma_s
    unit: kN
    examples:
      - {like: plain, given: {position: end_support, shear: 60 kN}, expect: {verdict: PASS, utilisation: 0.3108}}
      - {like: plain, given: {position: end_support, shear: 146 kN}, expect: {verdict: FAIL, utilisation: 1.009}}
      - {like: plain, given: {position: support, axial: -20 kN}, expect: {verdict: PASS, utilisation: 0.6217}}
      - {like: plain, given: {position: support, axial: 20 kN}, expect: {verdict: PASS, utilisation: 0.4835}}
      - {like: bent, given: {position: end_support}, expect: {verdict: PASS, utilisation: 0.7253}}
      - {like: plain, given: {position: support, moment: -10 kN·m}, expect: {verdict: N/A}}
      - {like: plain, given: {position: support, support: both_ends_continuous}, expect: {verdict: N/A}}
  beam.support_steel:
    clause: 18.7.4, 18.7.5
    title: {es: Armadura del tramo que llega al apoyo, en: Span steel that reaches the support}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: position != "span" and support != "cantilever"
    not_applicable: {es: la sección no está en el apoyo de un tramo, en: the section is not at the support of a span}
    require: bottom_bars.area >= member_max(bottom_bars.area) / (3 if at_end_support else 4)
    unit: cm2
    examples:
      - like: plain
        rows: [{bottom_bars: 6Ø12}, {bottom_bars: 2Ø12, position: end_support}]
        expect: {verdict: PASS, utilisation: 1}
      - like: plain
        rows: [{bottom_bars: 6Ø12}, {bottom_bars: 2Ø10, position: inner_support}]
        expect: {verdict: FAIL, utilisation: 1.08}
      - {like: plain, given: {position: support, support: cantilever}, expect: {verdict: N/A}}

samples:
  bent: {concrete: H-21, steel: ADN 420, width: 20 cm, depth: 50 cm, axis_distance: 4 cm, bottom_bars: 3Ø16, top_bars: 2Ø10,
         stirrups: Ø8 c/20, bent_bars: 1Ø16, bent_spacing: 50 cm, moment: 20 kN·m, shear: 140 kN}
