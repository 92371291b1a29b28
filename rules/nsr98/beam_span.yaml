# What concerns the span as a whole: its depth, its bracing and its bars at the supports.
kind: beam

fields:
  unbraced_length:
    title: {es: Distancia entre apoyos laterales, en: Distance between lateral supports}
    symbol: l_b
    unit: m
    aliases: [longitud no arriostrada]
    default: span
    min: 0
  end_embedment:
    title: {es: Prolongación más allá del centro del apoyo, en: Embedment beyond the support's centre}
    symbol: l_a
    unit: cm
    default: 0
    min: 0
    plausible: [1 cm, 300 cm]

tables:
  beam_span_ratios:
    title: {es: "Tablas C.9-1(a) y (b): luz sobre altura de vigas", en: "Tablas C.9-1(a) and (b): span over depth of beams"}
    evidence: unverified
    source: the public text of Decreto 33 de 1998 lacks both; NSR-10 keeps (b) as its Tabla C.9.5(a)
    columns: {support: word, fragile: 1, other: 1}
    rows:
      - [simple, 11, 16]
      - [one_end_continuous, 12, 18.5]
      - [both_ends_continuous, 14, 21]
      - [cantilever, 5, 8]

quantities:
  fragile_depth:
    symbol: h_mín
    title: {es: Altura mínima con particiones frágiles, en: Least depth with fragile partitions}
    formula: span * depth_factor / lookup(beam_span_ratios.fragile, support)
    unit: cm
  least_depth:
    symbol: h_mín
    title: {es: Altura mínima, en: Least depth}
    formula: fragile_depth if fragile_partitions else span * depth_factor / lookup(beam_span_ratios.other, support)
    unit: cm

  anchored_bar:
    symbol: d_b
    title: {es: Barra que se ancla, en: Bar that is anchored}
    formula: tension_diameter
    unit: mm
  anchored_cover:
    symbol: c_c
    title: {es: Recubrimiento de la barra anclada, en: Cover to the anchored bar}
    formula: bar_cover
    unit: cm
  anchored_gap:
    symbol: s_l
    title: {es: Luz entre las barras ancladas, en: Gap between the anchored bars}
    formula: tension_gap
    unit: cm
  anchored_top_bar:
    title: {es: Tiene más de 30 cm de concreto debajo, en: It has over 30 cm of concrete below it}
    formula: not sagging and outer_depth - bar_cover - anchored_bar > 300 mm
  anchored_in_stirrups:
    formula: stirrup_legs * stirrups.per_length >= least_stirrups
  simple_end:
    title: {es: La sección está en un apoyo simple, en: The section is at a simple support}
    formula: at_end_support and support != "cantilever" and sagging and not (given(seismic) and ductile)
  anchorage_needed:
    clause: C.12.11.1, C.12.11.2
    formula: 150 mm if simple_end and given(seismic) and not in_seismic_system else full_anchorage

checks:
  beam.slenderness:
    clause: C.9.5.2, Tabla C.9-1
    title: {es: Altura mínima para la luz, en: Least depth for the span}
    evidence: unverified
    source: the rule is in Decreto 33 de 1998; its public text lacks the tables
    when: deflections == "by_depth"
    not_applicable: {es: las deflexiones se calcularon aparte, en: the deflections were computed elsewhere}
    require: outer_depth >= least_depth
    note:
      es: una altura menor exige calcular las deflexiones
      en: a lesser depth requires the deflections to be computed
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.625}}
      - {like: nsr_beam, given: {span: 9 m}, expect: {verdict: FAIL, utilisation: 1.125}}
      - {like: nsr_beam, given: {support: one_end_continuous, steel: 280 MPa},
         expect: {verdict: PASS, utilisation: 0.4324}}
      - {like: nsr_beam, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.4762}}
      - {like: nsr_beam, given: {span: 3 m, support: cantilever}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: nsr_beam, given: {partitions: "yes"}, expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: nsr_beam, given: {span: 6.5 m, partitions: "yes", support: one_end_continuous},
         expect: {verdict: FAIL, utilisation: 1.083}}
      - {like: nsr_beam, given: {span: 9 m, deflections: computed}, expect: {verdict: N/A}}
  beam.partition_depth:
    clause: C.9.5.2, Tabla C.9-1(a)
    title: {es: Altura mínima si soporta particiones frágiles, en: Least depth if it carries fragile partitions}
    evidence: unverified
    severity: advice
    when: deflections == "by_depth" and not given(partitions)
    not_applicable:
      es: "constan las particiones, o las deflexiones se calcularon aparte"
      en: "the partitions are stated, or the deflections were computed elsewhere"
    require: outer_depth >= fragile_depth
    note:
      es: indique en la columna «Particiones» si soporta particiones frágiles
      en: state in the column 'partitions' whether it carries fragile ones
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: nsr_beam, given: {span: 6.5 m, support: one_end_continuous}, expect: {verdict: WARN, utilisation: 1.083}}
      - {like: nsr_beam, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.7143}}
      - {like: nsr_beam, given: {span: 3 m, support: cantilever}, expect: {verdict: WARN, utilisation: 1.2}}
      - {like: nsr_beam, given: {partitions: "no"}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {partitions: "yes"}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {deflections: computed}, expect: {verdict: N/A}}
  beam.lateral_support:
    clause: C.10.4.1
    title: {es: Distancia entre apoyos laterales, en: Distance between lateral supports}
    evidence: code
    source: Decreto 33 de 1998
    when: given(unbraced_length) or not flanged
    not_applicable: {es: el ala arriostra la viga, en: the flange braces the beam}
    require: unbraced_length <= 50 * block_width
    unit: m
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.3333}}
      - {like: nsr_beam, given: {span: 16 m}, expect: {verdict: FAIL, utilisation: 1.067}}
      - {like: nsr_tee, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {unbraced_length: 8 m, moment: -100 kN·m}, expect: {verdict: PASS, utilisation: 0.5333}}
  beam.support_steel:
    clause: C.12.11.1
    title: {es: Refuerzo inferior que llega al apoyo, en: Bottom steel carried into the support}
    evidence: code
    source: Decreto 33 de 1998
    when: at_support and support != "cantilever"
    not_applicable: {es: la sección no está en el apoyo de una luz, en: the section is not at a span's support}
    require: bottom_bars.area >= member_max(bottom_bars.area) / (3 if support == "simple" else 4)
    unit: cm2
    examples:
      - {like: nsr_beam, rows: [{bottom_bars: 4#7}, {bottom_bars: 2#5+1#4, position: support}],
         expect: {verdict: PASS, utilisation: 0.9791}}
      - {like: nsr_beam, given: {support: both_ends_continuous}, rows: [{bottom_bars: 4#8},
         {bottom_bars: 2#5, position: inner_support}], expect: {verdict: FAIL, utilisation: 1.281}}
      - {like: nsr_beam, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: support, support: cantilever}, expect: {verdict: N/A}}
  beam.end_support:
    clause: C.12.11.3
    title: {es: Desarrollo de las barras en un apoyo simple, en: Development of the bars at a simple support}
    evidence: unverified
    source: the rule is in Decreto 33 de 1998; its public text lacks Eq. C.12-2
    when: simple_end and shear != 0 and not (anchorage_type in ("hook", "covered_hook"))
    not_applicable:
      es: "no es un apoyo simple con cortante, o las barras terminan en gancho"
      en: "it is not a simple support under shear, or the bars end in hooks"
    require: (development_length if tension_area > 0 else 300 mm) <= max(nominal_moment, 0) / abs(shear) + end_embedment
    note:
      es: no se cuenta el 30 % que se gana si la reacción comprime los extremos de las barras
      en: the 30 % gained where the reaction confines the bars' ends is not counted
    unit: cm
    examples:
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.3697}}
      - {like: nsr_beam, given: {position: support, moment: 0 kN·m, shear: 250 kN},
         expect: {verdict: PASS, utilisation: 0.7703}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, shear: 250 kN, end_embedment: 30 cm,
                 support: one_end_continuous}, expect: {verdict: PASS, utilisation: 0.5121}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, anchorage_type: hook}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, bottom_bars: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, shear: 0 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, seismic: DMO}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: support, support: both_ends_continuous}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, support: cantilever}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, moment: -50 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, bottom_bars: 0, end_embedment: 20 cm},
         expect: {verdict: FAIL, utilisation: 1.5}}
