# Beams in bending. Shear, torsion and detailing have files of their own.
kind: beam
include: [equivalent_span, bending, anchorage]
not_checked:
  - es: el escalonamiento de las barras entre las secciones de la planilla
    en: the curtailment of bars between the schedule's sections
  - es: la unión entre ala y alma, la armadura de piel y la de suspensión
    en: the joint of flange and web, skin bars and hanger bars
  - es: el pandeo lateral, la fatiga, el fuego y la armadura helicoidal de torsión
    en: lateral buckling, fatigue, fire and helical torsion steel

fields:
  depth: {symbol: d}
  effective_depth: {symbol: h}
  shear: {symbol: Q}
  torsion: {symbol: M_T}

samples:
  plain: {concrete: H-21, steel: ADN 420, width: 20 cm, depth: 50 cm, axis_distance: 4 cm, span: 5 m,
          bottom_bars: 3Ø16, top_bars: 2Ø10, stirrups: Ø8 c/15, moment: 40 kN·m, shear: 70 kN}
  tee: {concrete: H-17, steel: ADN 420, width: 25 cm, depth: 50 cm, axis_distance: 4 cm, span: 6 m, flange_width: 150 cm,
        flange_depth: 8 cm, bottom_bars: 4Ø25, top_bars: 2Ø10, stirrups: Ø8 c/15, moment: 150 kN·m, shear: 70 kN}
  post: {concrete: H-21, steel: ADN 420, diameter: 50 cm, axis_distance: 5 cm, span: 5 m, bottom_bars: 3Ø16,
         top_bars: 2Ø16, side_bars: 2Ø12, stirrups: Ø8 c/12, moment: 30 kN·m, shear: 40 kN, torsion: 15 kN·m}

quantities:
  outer_depth: {symbol: d}
  web_width: {symbol: b_0}
  tension_depth: {symbol: h}
  placed_depth: {symbol: h}
  block_depth: {symbol: h_c}
  compression_axis: {symbol: h'}
  block_compression_axis: {symbol: h'_c}
  bending_axial: {formula: axial}
  bending_moment:
    symbol: "|M|"
    title: {es: Momento en la sección, en: Moment at the section}
    formula: abs(moment)
    unit: kN·m
    scope:
      - require: not given(span) or outer_depth <= 0.5 * ideal_span
        else:
          es: la altura supera la mitad de la luz; verifíquela como viga pared
          en: the depth is over half the span; check it as a deep beam
  effective_flange:
    formula: >
      max(min(flange_width, ideal_span / (3 if shape == "T" else 6)), outer_width) if given(span) else flange_width
    assumes:
      es: si consta la luz, el ancho colaborante se limita a l_i/3 en vigas T y a l_i/6 en vigas L
      en: where the span is stated, the effective flange is limited to l_i/3 in T beams and l_i/6 in L beams
  buckling_slenderness:
    symbol: λ
    title: {es: Esbeltez en el plano de flexión, en: Slenderness in the plane of bending}
    clause: 17.4.1
    formula: span * (2 if support == "cantilever" else 1) / (outer_depth / (4 if rounded else sqrt(12)))
  other_face_steel:
    symbol: A_s2,nec
    title: {es: Armadura que la tracción pide en la otra cara, en: Steel that the tension needs at the other face}
    formula: max(-couple_force, 0) / bending_stress if axial < 0 else 0
    unit: cm2

checks:
  beam.flexure:
    clause: "17.2"
    title: {es: Flexión, en: Bending}
    evidence: secondary
    source: Perles, Hormigón armado II, Tablas A1 and A2
    require: flexure_demand <= flexure_limit
    unit: kN·m
    note:
      es: hay {tension_area} de armadura traccionada; las tablas piden {bending_steel}
      en: the tension steel is {tension_area}; the design tables ask for {bending_steel}
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.6574}}
      - {like: plain, given: {moment: -40 kN·m}, expect: {verdict: FAIL, utilisation: 2.418}}
      - {like: plain, given: {bottom_bars: 0, moment: 0.5 kN·m}, expect: {verdict: FAIL}}
      - {like: plain, given: {bottom_bars: 3Ø20, top_bars: 0}, expect: {verdict: PASS, utilisation: 0.4424}}
      - {like: plain, given: {bottom_bars: 3Ø25, top_bars: 0}, expect: {verdict: PASS, utilisation: 0.3065}}
      - {like: plain, given: {bottom_bars: 4Ø32, top_bars: 0}, expect: {verdict: PASS, utilisation: 0.2571}}
      - {like: plain, given: {bottom_bars: 3Ø25, top_bars: 3Ø20}, expect: {verdict: PASS, utilisation: 0.2734}}
      - {like: plain, given: {axial: 300 kN}, expect: {verdict: PASS, utilisation: 0.4136}}
      - {like: plain, given: {axial: -100 kN}, expect: {verdict: PASS, utilisation: 0.9861}}
      - {like: plain, given: {axial: -400 kN, moment: 0 kN·m}, expect: {verdict: FAIL}}
      - {like: plain, given: {axial: -10 kN, bottom_bars: 0, moment: 0 kN·m}, expect: {verdict: FAIL}}
      - {like: plain, given: {axial: 700 kN}, expect: {verdict: INCOMPLETE}}
      - {like: plain, given: {steel: AM 500}, expect: {verdict: PASS, utilisation: 0.5576}}
      - {like: plain, given: {span: 1 m}, expect: {verdict: PASS}}
      - {like: plain, given: {span: 0.99 m}, expect: {verdict: INCOMPLETE}}
      - {like: tee, given: {shape: T}, expect: {verdict: PASS, utilisation: 0.74}}
      - {like: tee, given: {shape: T, span: 3 m}, expect: {effective_flange: 100 cm}}
      - {like: tee, given: {span: 1.2 m}, expect: {effective_flange: 25 cm}}
      - {like: tee, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: tee, given: {flange_face: bottom}, expect: {verdict: PASS, utilisation: 0.9275}}
      - {like: tee, given: {axial: 200 kN}, expect: {verdict: PASS, utilisation: 0.6838}}
      - {like: post, expect: {verdict: PASS, utilisation: 0.5396}}
      - {like: post, given: {void_diameter: 36 cm}, expect: {verdict: PASS, utilisation: 0.5358}}
  beam.axial_tension:
    clause: "17.2"
    title: {es: Tracción con pequeña excentricidad, en: Tension with a small eccentricity}
    evidence: secondary
    source: Statics, with the steel stress of Perles, Hormigón armado II, Tabla A1
    when: axial < 0 and moment_about_bars < 0
    not_applicable: {es: la sección no está toda traccionada, en: the section is not wholly in tension}
    require: other_face_steel <= other_area
    unit: cm2
    examples:
      - {like: plain, given: {axial: -100 kN, moment: 10 kN·m}, expect: {verdict: PASS, utilisation: 0.6947}}
      - {like: plain, given: {axial: -100 kN, moment: 2 kN·m}, expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: plain, given: {axial: -100 kN, moment: 21.1 kN·m}, expect: {verdict: N/A}}
  beam.buckling:
    clause: 17.4.1
    title: {es: Esbeltez de una viga comprimida, en: Slenderness of a beam in compression}
    evidence: unverified
    source: DIN 1045 (1978), from memory; a compression up to 0.1 βR Ab is taken as that of a beam
    when: axial > 0.1 * beta_R * gross_area
    not_applicable: {es: la compresión es pequeña o nula, en: there is little or no compression}
    scope:
      - require: not 20 < buckling_slenderness <= 200
        else:
          es: es una pieza esbelta comprimida; verifíquela como columna, con su longitud de pandeo
          en: it is a slender member in compression; check it as a column, with its buckling length
    require: buckling_slenderness <= 200
    examples:
      - {like: plain, given: {axial: 175 kN}, expect: {verdict: N/A}}
      - {like: plain, given: {axial: 177 kN, span: 2.88 m}, expect: {verdict: PASS, utilisation: 0.09977}}
      - {like: plain, given: {axial: 177 kN, span: 2.9 m}, expect: {verdict: INCOMPLETE}}
      - {like: post, given: {axial: 400 kN, span: 12.5 m, support: cantilever}, expect: {verdict: INCOMPLETE}}
      - {like: post, given: {axial: 400 kN, span: 12.6 m, support: cantilever}, expect: {verdict: FAIL, demand: 201.6}}
  beam.min_steel:
    clause: "17.2"
    title: {es: Armadura mínima de flexión, en: Least bending steel}
    evidence: unverified
    source: Usual practice (mechanical ratio of 0.03), from memory; no such limit is recalled in the code
    severity: advice
    when: moment != 0
    not_applicable: {es: no hay momento, en: there is no moment}
    require: tension_area >= 0.03 * web_width * tension_depth * beta_R / steel
    unit: cm2
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.1907}}
      - {like: plain, given: {bottom_bars: 2Ø8}, expect: {verdict: WARN, utilisation: 1.144}}
      - {like: plain, given: {moment: 0 kN·m}, expect: {verdict: N/A}}
  beam.max_steel:
    clause: 17.2.3
    title: {es: Armadura máxima, en: Most steel}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: longitudinal_area / gross_area <= (9 % if concrete > 13 MPa else 5 %)
    unit: "%"
    examples:
      - {like: plain, given: {concrete: H-17}, expect: {verdict: PASS, utilisation: 0.08447}}
      - {like: plain, given: {concrete: H-13, bottom_bars: 4Ø32, top_bars: 3Ø32},
         expect: {verdict: FAIL, utilisation: 1.126}}
  beam.slenderness:
    clause: 17.7.2
    title: {es: Altura según la luz, en: Depth for the span}
    evidence: unverified
    source: DIN 1045 (1978), from memory; Perles, Hormigón armado II, applies it to slabs
    require: ideal_span / tension_depth <= 35
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.3106}}
      - {like: plain, given: {support: cantilever, span: 7 m}, expect: {verdict: FAIL, utilisation: 1.043}}
      - {like: plain, given: {support: one_end_continuous}, expect: {verdict: PASS, utilisation: 0.2484}}
      - {like: plain, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.1863}}
