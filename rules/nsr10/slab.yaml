kind: slab

remove: [crack_axis, crack_index]

quantities:
  restraint_factor: {clause: C.7.12.2.1, formula: 1}
  least_gap: {clause: "C.7.6.1, C.3.3.2"}
  service_stress:
    symbol: f_s
    title: {es: Esfuerzo del refuerzo en servicio, en: Steel stress in service}
    clause: C.10.6.4
    formula: 2 / 3 * fy
    unit: MPa
  crack_spacing:
    symbol: s_máx
    title: {es: Separación máxima por fisuración, en: Greatest spacing for cracking}
    clause: C.10.6.4
    formula: min(380 mm * 280 MPa / service_stress - 2.5 * clear_cover, 300 mm * 280 MPa / service_stress)
    unit: cm
  flat_slab_floor:
    formula: 125 mm if panel in ("inner", "outer") else 100 mm

checks:
  slab.flexure:
    source: NSR-10
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.7939}}
      - {like: floor, given: {depth: 15 cm}, expect: {verdict: FAIL, utilisation: 1.002}}
  slab.max_steel:
    clause: C.10.3.5
    evidence: code
    source: NSR-10
    examples:
      - {like: floor, given: {bottom_bars: "#5 c/10"}, expect: {verdict: PASS, utilisation: 0.8056}}
      - {like: floor, given: {bottom_bars: "#11 c/20", depth: 34 cm}, expect: {verdict: FAIL, utilisation: 1.033}}
  slab.shear:
    clause: C.11.2, C.11.11.1.1
    evidence: code
    source: NSR-10
    examples:
      - {like: floor, given: {axial: -100 kN/m}, expect: {verdict: PASS, utilisation: 0.9607}}
      - {like: panel, given: {shear: -120 kN/m, axial: 250 kN/m}, expect: {verdict: FAIL, utilisation: 1.089}}
      - {like: panel, given: {bottom_bars: Ø16 c/20, moment: 8 kN·m/m, depth: 8.5 cm, axial: 250 kN/m},
         expect: {verdict: FAIL, utilisation: 1.178}}
  slab.min_steel:
    clause: C.10.5.4, C.13.3.1, C.7.12.2.1
    evidence: code
    source: NSR-10
    examples:
      - {like: floor, given: {depth: 34 cm, steel: 413 MPa}, expect: {verdict: PASS, utilisation: 0.9488}}
      - {like: floor, given: {bottom_bars: "#3 c/30", steel: 550 MPa}, expect: {verdict: FAIL, utilisation: 1.065}}
  slab.bar_spacing:
    source: NSR-10
    examples:
      - {like: panel, given: {depth: 22 cm, top_bars: "#3 c/40"}, expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: floor, given: {depth: 11 cm, bottom_bars: "#3 c/48 cm"}, expect: {verdict: FAIL, utilisation: 1.455}}
  slab.clear_spacing:
    source: NSR-10
    examples:
      - {like: floor, given: {bottom_bars: "#7 c/8"}, expect: {verdict: PASS, utilisation: 0.4372}}
      - {like: floor, given: {bottom_bars: "#5 c/4", aggregate_size: 12 mm}, expect: {verdict: FAIL,
         utilisation: 1.037}}
  slab.cracking:
    evidence: code
    source: NSR-10
    when: spanning == "one_way"
    not_applicable: {es: la losa trabaja en dos direcciones, en: the slab spans two ways}
    require: tension_spacing <= crack_spacing
    unit: cm
    examples:
      - {like: floor, given: {cover: 7 cm}, expect: {verdict: PASS, utilisation: 0.9756}}
      - {like: floor, given: {bottom_bars: "#3 c/48 cm"}, expect: {verdict: FAIL, utilisation: 1.6}}
  slab.distribution_steel:
    clause: C.7.12.2.1
    evidence: code
    source: NSR-10
    examples:
      - {like: floor, given: {steel: 400 MPa, distribution_bars: "#5 c/55 cm"}, expect: {verdict: PASS,
         utilisation: 0.995}}
      - {like: floor, given: {steel: 280 MPa}, expect: {verdict: FAIL, utilisation: 1.014}}
  slab.distribution_spacing:
    clause: C.7.12.2.2
    evidence: code
    source: NSR-10
    examples:
      - {like: floor, given: {depth: 8.5 cm}, expect: {verdict: PASS, utilisation: 0.4706}}
      - {like: floor, given: {distribution_bars: "#4 c/48 cm"}, expect: {verdict: FAIL, utilisation: 1.067}}
  slab.cover:
    source: NSR-10
    examples:
      - {like: floor, given: {cover: 8 cm, exposure: soil}, expect: {verdict: PASS, utilisation: 0.9375}}
      - {like: panel, given: {cover: 1.5 cm}, expect: {verdict: FAIL, utilisation: 1.333}}
  slab.thickness:
    clause: C.9.5.2.1, Tabla C.9.5(a)
    evidence: code
    source: NSR-10
    require: depth >= one_way_depth
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.9444}}
      - {like: panel, expect: {verdict: N/A}}
      - {like: floor, given: {steel: 500 MPa}, expect: {verdict: FAIL, utilisation: 1.052}}
  # Under fragile partitions the code has no table: it asks for the deflections.
  slab.partition_thickness:
    clause: Tabla CR.9.5
    evidence: unverified
    source: the commentary's table, which is not in the public text
    when: spanning == "one_way" and deflections == "by_depth" and (fragile_partitions or not given(partitions))
    not_applicable:
      es: no soporta particiones frágiles, o la tabla no rige
      en: it carries no fragile partitions, or the table does not apply
    scope:
      - require: not fragile_partitions or depth >= partition_depth
        else:
          es: con particiones frágiles no vale la Tabla C.9.5(a); calcule las deflexiones e indíquelo (deflections)
          en: under fragile partitions Tabla C.9.5(a) does not hold; compute the deflections and say so (deflections)
    examples:
      - {like: floor, given: {support: both_ends_continuous, partitions: yes}, expect: {verdict: PASS,
         utilisation: 0.9942}}
      - {like: floor, expect: {verdict: N/A}}
      - {like: floor, given: {partitions: ""}, expect: {verdict: WARN, utilisation: 1.349}}
  slab.two_way_thickness:
    evidence: code
    source: NSR-10
    examples:
      - {like: panel, given: {span: 2.4 m, long_span: 3 m, panel: inner}, expect: {verdict: PASS, utilisation: 0.6944}}
      - {like: floor, expect: {verdict: N/A}}
      - {like: panel, given: {panel: inner_with_drops, depth: 8.5 cm, span: 2.4 m, long_span: 3 m},
         expect: {verdict: FAIL, utilisation: 1.176}}
