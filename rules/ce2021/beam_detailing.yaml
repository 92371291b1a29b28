# Cover, spacing of the bars and depth for the span.
kind: beam

fields:
  durability_cover:
    title: {es: Recubrimiento mínimo por durabilidad, en: Least cover for durability}
    symbol: c_mín,dur
    unit: mm
    aliases: [cmin, "cmin,dur"]
    default: (20 mm if exposure in ("interior", "humid") else 25 mm) - (5 mm if concrete >= 40 MPa else 0)
    default_text:
      es: "Tabla 44.2.1.1.a para 50 años y cemento con adiciones: XC1 a XC3 a cubierto, XC4 a la intemperie"
      en: "Tabla 44.2.1.1.a for 50 years and blended cement: XC1 to XC3 under cover, XC4 outdoors"
    above: 0
    plausible: [8 mm, 120 mm]
  cover_margin:
    title: {es: Margen de recubrimiento, en: Cover allowance}
    symbol: Δc_dev
    unit: mm
    default: 10 mm
    min: 0
    plausible: [3 mm, 30 mm]
  deflections:
    type: choice
    title: {es: Control de flechas, en: Deflection control}
    aliases: [flechas]
    default: by_depth
    choices:
      by_depth: {es: por esbeltez, en: by span over depth, aliases: [tabla, table]}
      computed: {es: calculadas aparte, en: computed elsewhere, aliases: [calculadas, calculated]}
  partitions:
    type: choice
    title: {es: Soporta tabiques, en: Carries partitions}
    aliases: [tabiques, tabiquería]
    default: "yes"
    choices:
      "yes": {es: sí, en: "yes", aliases: [frágiles, fragile]}
      "no": {es: "no", en: "no"}

tables:
  structural_systems:
    title: {es: "Tabla A19.7.4: coeficiente K", en: "Tabla A19.7.4: the factor K"}
    evidence: secondary
    source: as design notes on BOE-A-2021-13681 print it
    columns: {support: word, K: 1}
    rows:
      - [simple, 1.0]
      - [one_end_continuous, 1.3]
      - [both_ends_continuous, 1.5]
      - [cantilever, 0.4]

quantities:
  least_cover:
    symbol: c_mín
    title: {es: Recubrimiento mínimo, en: Least cover}
    clause: Art. 44.2.1.1
    formula: >
      max(70 mm if exposure == "soil" else 0, durability_cover, stirrups.diameter,
      max(largest_bar, 0.8 * aggregate_size) - stirrups.diameter)
    unit: cm
  needed_ratio:
    symbol: ρ
    title: {es: Cuantía necesaria, en: Steel ratio needed}
    formula: bending_steel / (web_width * tension_depth)
  reference_ratio:
    symbol: ρ_0
    title: {es: Cuantía de referencia, en: Reference steel ratio}
    clause: A19 7.4.2(2)
    formula: 0.001 * root_fck / (1 MPa)
  basic_slenderness:
    symbol: (l/d)_0
    title: {es: "Esbeltez básica, sin armadura comprimida", en: "Basic span over depth, without compression steel"}
    clause: A19 (7.16.a), (7.16.b)
    formula: >
      11 + root_fck / (1 MPa)
      * (1.5 * reference_ratio / needed_ratio + 3.2 * max(reference_ratio / needed_ratio - 1, 0)**1.5)
  stress_correction:
    symbol: 310/σ_s
    title: {es: Corrección por la tensión del acero, en: Correction for the steel's stress}
    clause: A19 (7.17)
    formula: 500 MPa / steel * tension_area / bending_steel
  slenderness_limit:
    symbol: (l/d)_lím
    title: {es: Esbeltez límite, en: Limit of span over depth}
    clause: A19 7.4.2(2)
    formula: >
      lookup(structural_systems.K, support) * basic_slenderness * stress_correction
      * (0.8 if flanged and flange_width > 3 * web_width else 1) * (7 m / span if span > 7 m and partitions == "yes" else 1)

checks:
  beam.cover:
    clause: Art. 43.4.1, 44.2.1.1
    title: {es: Recubrimiento nominal, en: Nominal cover}
    evidence: secondary
    source: the tables as design notes on BOE-A-2021-13681 print them
    scope:
      - require: exposure != "aggressive" or given(durability_cover) or clear_cover < least_cover + cover_margin
        else:
          es: en ambiente agresivo indique el recubrimiento mínimo de su clase (durability_cover)
          en: in corrosive surroundings state the least cover of the class (durability_cover)
    require: max(clear_cover, 0) >= least_cover + cover_margin
    unit: cm
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 1}}
      - {like: ce_beam, given: {cover: 2.5 cm}, expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: ce_beam, given: {exposure: exterior}, expect: {verdict: FAIL, utilisation: 1.167}}
      - {like: ce_beam, given: {exposure: humid, concrete: HA-40}, expect: {verdict: PASS, utilisation: 0.8333}}
      - {like: ce_beam, given: {concrete: 38 MPa}, expect: {verdict: PASS, utilisation: 1}}
      - {like: ce_beam, given: {exposure: soil, cover: 8 cm}, expect: {verdict: PASS, utilisation: 1}}
      - {like: ce_beam, given: {bottom_bars: 3Ø32}, expect: {verdict: FAIL, utilisation: 1.133}}
      - {like: ce_beam, given: {aggregate_size: 40 mm}, expect: {verdict: FAIL, utilisation: 1.133}}
      - {like: ce_beam, given: {stirrups: Ø16 c/15, durability_cover: 10 mm, cover_margin: 5 mm},
         expect: {verdict: PASS, utilisation: 0.7}}
      - {like: ce_beam, given: {exposure: aggressive, cover: 5 cm}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {exposure: aggressive}, expect: {verdict: FAIL, utilisation: 1.167}}
      - {like: ce_beam, given: {exposure: aggressive, cover: 5 cm, durability_cover: 35 mm},
         expect: {verdict: PASS, utilisation: 0.9}}
  beam.bar_spacing:
    clause: Art. 49.4.1
    title: {es: Distancia libre entre barras, en: Clear spacing of the bars}
    evidence: unverified
    require: clear_spacing >= max(largest_bar, 20 mm, 1.25 * aggregate_size)
    unit: cm
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.3049}}
      - {like: ce_beam, given: {bottom_bars: 6Ø20}, expect: {verdict: FAIL, utilisation: 1.202}}
      - {like: ce_beam, given: {aggregate_size: 12 mm, bottom_bars: 3Ø16}, expect: {verdict: PASS, utilisation: 0.2273}}
      - {like: ce_beam, given: {bottom_bars: 3Ø32}, expect: {verdict: PASS, utilisation: 0.5}}
  beam.slenderness:
    clause: A19 7.4.2
    title: {es: Relación entre luz y canto útil, en: Span over effective depth}
    evidence: secondary
    source: as design notes on BOE-A-2021-13681 print it
    when: deflections == "by_depth" and (moment < 0 if support == "cantilever" else moment > 0) and bending_steel > 0
    not_applicable:
      es: "no es una sección de vano ni el arranque de un voladizo, o las flechas se calcularon aparte"
      en: "it is neither a section of a span nor a cantilever's root, or the deflections were computed elsewhere"
    require: span / tension_depth <= slenderness_limit
    note:
      es: una esbeltez mayor exige calcular la flecha (A19 7.4.3)
      en: a greater slenderness requires the deflection to be computed (A19 7.4.3)
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.4845}}
      - {like: ce_beam, given: {moment: 40 kN·m}, expect: {verdict: PASS, utilisation: 0.0325}}
      - {like: ce_beam, given: {span: 9 m, moment: 150 kN·m}, expect: {verdict: FAIL, utilisation: 1.315}}
      - {like: ce_beam, given: {span: 9 m, moment: 150 kN·m, partitions: "no"},
         expect: {verdict: FAIL, utilisation: 1.023}}
      - {like: ce_beam, given: {span: 7.3 m, support: one_end_continuous}, expect: {verdict: PASS, utilisation: 0.4729}}
      - {like: ce_beam, given: {support: both_ends_continuous, steel: B400S},
         expect: {verdict: PASS, utilisation: 0.3547}}
      - {like: ce_beam, given: {span: 3 m, support: cantilever, moment: -30 kN·m},
         expect: {verdict: PASS, utilisation: 0.0759}}
      - {like: ce_tee, expect: {verdict: FAIL, utilisation: 1.109}}
      - {like: ce_tee, given: {flange_width: 78 cm}, expect: {verdict: FAIL, utilisation: 1.125}}
      - {like: ce_tee, given: {flange_width: 70 cm}, expect: {verdict: PASS, utilisation: 0.907}}
      - {like: ce_beam, given: {moment: -30 kN·m}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {span: 9 m, deflections: computed}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {moment: 5 kN·m, axial: 200 kN}, expect: {verdict: N/A}}
