# The thicknesses above which deflections need not be computed.
kind: slab
include: [deflection]

tables:
  one_way_slab_spans:
    title: {es: Luz sobre espesor de losas macizas en una dirección, en: Span over thickness of one-way solid slabs}
    evidence: unverified
    source: Tablas C.9-1(a) y (b), whose bodies the public text lacks; `plain` is Tabla C.9.5(a) of NSR-10
    columns: {support: word, plain: 1, fragile: 1}
    rows:
      - [simple, 20, 14]
      - [one_end_continuous, 24, 16]
      - [both_ends_continuous, 28, 19]
      - [cantilever, 10, 7]
  flat_slab_spans:
    title: {es: Luz sobre espesor de losas sin vigas interiores, en: Span over thickness of slabs without inner beams}
    evidence: unverified
    source: Tabla C.9-3, whose body the public text lacks; these are the values of Tabla C.9.5(c) of NSR-10
    columns: {steel: MPa, outer: 1, inner: 1, inner_with_drops: 1}
    rows:
      - [280, 33, 36, 40]
      - [420, 30, 33, 36]
      - [520, 28, 31, 34]

fields:
  long_span:
    title: {es: Luz larga, en: Long span}
    symbol: l_n
    unit: m
    aliases: [luz mayor, luz libre larga, ln]
    above: 0
    plausible: [0.5 m, 20 m]
  # An outer panel with edge beams counts as an inner one.
  panel:
    type: choice
    title: {es: Tipo de panel, en: Panel type}
    aliases: [apoyo del panel]
    choices:
      stiff_beams: {es: sobre vigas rígidas o muros, en: on stiff beams or walls, aliases: [vigas, muros, beams, walls]}
      inner: {es: interior sin vigas, en: inner without beams, aliases: [interior]}
      outer: {es: exterior sin vigas, en: outer without beams, aliases: [exterior]}
      inner_with_drops: {es: interior con ábacos, en: inner with drop panels}
      outer_with_drops: {es: exterior con ábacos, en: outer with drop panels}

quantities:
  fragile_partitions:
    formula: given(partitions) and partitions == "fragile"
  one_way_depth:
    symbol: h_mín
    title: {es: Espesor mínimo sin particiones frágiles, en: Least thickness without fragile partitions}
    formula: depth_factor * span / lookup(one_way_slab_spans.plain, support)
    unit: cm
  partition_depth:
    symbol: h_mín
    title: {es: Espesor mínimo con particiones frágiles, en: Least thickness under fragile partitions}
    formula: depth_factor * span / lookup(one_way_slab_spans.fragile, support)
    unit: cm
  panel_ratio:
    symbol: β
    title: {es: Relación de luces del panel, en: Ratio of the panel's spans}
    formula: long_span / span
    valid:
      - require: long_span >= span
        else: {es: la luz larga es menor que la corta, en: the long span is less than the short one}
  depth_on_beams:
    symbol: h_mín
    title: {es: Espesor mínimo sobre vigas rígidas, en: Least thickness on stiff beams}
    clause: C.9.5.3.3(c)
    formula: max(long_span * (0.8 + fy / (1400 MPa)) / (36 + 9 * panel_ratio), 90 mm)
    unit: cm
  flat_slab_ratio:
    symbol: l_n/h
    title: {es: Luz sobre espesor de la losa sin vigas, en: Span over thickness of the flat slab}
    formula: >
      interpolate(flat_slab_spans.outer, fy) if panel == "outer"
      else interpolate(flat_slab_spans.inner_with_drops, fy) if panel == "inner_with_drops"
      else interpolate(flat_slab_spans.inner, fy)
  flat_slab_floor:
    symbol: h_0
    title: {es: Espesor mínimo absoluto de la losa sin vigas, en: Absolute least thickness of the flat slab}
    clause: C.9.5.3.2
    formula: 120 mm if panel in ("inner", "outer") else 100 mm
    unit: cm
  two_way_depth:
    symbol: h_mín
    title: {es: Espesor mínimo en dos direcciones, en: Least thickness of a two-way slab}
    formula: depth_on_beams if panel == "stiff_beams" else max(long_span / flat_slab_ratio, flat_slab_floor)
    unit: cm
    scope:
      - require: panel_ratio <= 2
        else:
          es: una luz es más del doble de la otra; verifique la losa en una dirección
          en: one span is over twice the other; check the slab as one way

checks:
  slab.thickness:
    clause: C.9.5.2, Tablas C.9-1(a) y (b)
    title: {es: Espesor mínimo en una dirección, en: Least thickness of a one-way slab}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the tables
    when: spanning == "one_way" and deflections == "by_depth"
    not_applicable:
      es: la losa trabaja en dos direcciones, o sus deflexiones se calculan aparte
      en: the slab spans two ways, or its deflections are computed elsewhere
    require: depth >= (partition_depth if fragile_partitions else one_way_depth)
    unit: cm
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.9444}}
      - {like: floor, given: {support: one_end_continuous}, expect: {verdict: PASS, utilisation: 0.787}}
      - {like: floor, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.6746}}
      - {like: floor, given: {depth: 34 cm, support: cantilever}, expect: {verdict: PASS, utilisation: 1}}
      - {like: floor, given: {support: both_ends_continuous, partitions: yes}, expect: {verdict: PASS,
         utilisation: 0.9942}}
      - {like: panel, expect: {verdict: N/A}}
      - {like: floor, given: {partitions: yes}, expect: {verdict: FAIL, utilisation: 1.349}}
      - {like: floor, given: {partitions: yes, support: one_end_continuous}, expect: {verdict: FAIL,
         utilisation: 1.181}}
      - {like: floor, given: {support: cantilever, partitions: yes}, expect: {verdict: FAIL, utilisation: 2.698}}
  slab.partition_thickness:
    clause: C.9.5.2, Tabla C.9-1(a)
    title: {es: Espesor por si soporta particiones frágiles, en: Thickness in case it carries fragile partitions}
    evidence: unverified
    severity: advice
    when: spanning == "one_way" and deflections == "by_depth" and not given(partitions)
    not_applicable:
      es: consta si soporta particiones, o la tabla no rige
      en: it is stated whether it carries partitions, or the table does not apply
    require: depth >= partition_depth
    unit: cm
    note:
      es: indique si la losa soporta particiones frágiles (partitions)
      en: state whether the slab carries fragile partitions (partitions)
    examples:
      - {like: floor, given: {support: both_ends_continuous, partitions: ""}, expect: {verdict: PASS,
         utilisation: 0.9942}}
      - {like: floor, expect: {verdict: N/A}}
      - {like: floor, given: {partitions: ""}, expect: {verdict: WARN, utilisation: 1.349}}
  slab.two_way_thickness:
    clause: C.9.5.3.2, C.9.5.3.3
    title: {es: Espesor mínimo en dos direcciones, en: Least thickness of a two-way slab}
    evidence: unverified
    source: the clauses are in Decreto 33 de 1998; its public text lacks the table and the equations
    when: spanning == "two_way" and deflections == "by_depth"
    not_applicable:
      es: no es la dirección principal de una losa en dos direcciones, o sus deflexiones se calculan aparte
      en: this is not the main direction of a two-way slab, or its deflections are computed elsewhere
    require: depth >= two_way_depth
    unit: cm
    examples:
      - {like: panel, expect: {verdict: PASS, utilisation: 0.7835}}
      - {like: panel, given: {steel: 310 MPa, panel: inner_with_drops}, expect: {verdict: PASS, utilisation: 0.8516}}
      - {like: panel, given: {steel: 520 MPa, panel: inner_with_drops}, expect: {verdict: PASS, utilisation: 0.9804}}
      - {like: panel, given: {steel: 310 MPa, panel: outer_with_drops}, expect: {verdict: PASS, utilisation: 0.9428}}
      - {like: panel, given: {panel: outer, steel: 280 MPa, span: 2.4 m, long_span: 3 m}, expect: {verdict: PASS,
         utilisation: 0.6667}}
      - {like: panel, given: {span: 1.5 m, long_span: 3 m, depth: 10 cm, panel: inner_with_drops},
         expect: {verdict: PASS, utilisation: 1}}
      - {like: floor, expect: {verdict: N/A}}
      - {like: panel, given: {long_span: 10.2 m}, expect: {verdict: INCOMPLETE}}
      - {like: panel, given: {span: 3 m, panel: inner}, expect: {verdict: FAIL, utilisation: 1.01}}
      - {like: panel, given: {steel: 500 MPa, panel: outer}, expect: {verdict: FAIL, utilisation: 1.174}}
      - {like: panel, given: {steel: 280 MPa, panel: outer}, expect: {verdict: FAIL, utilisation: 1.01}}
      - {like: panel, given: {panel: inner, steel: 450 MPa}, expect: {verdict: FAIL, utilisation: 1.029}}
      - {like: panel, given: {long_span: 3 m, span: 2.4 m, depth: 8.5 cm}, expect: {verdict: FAIL, utilisation: 1.059}}
