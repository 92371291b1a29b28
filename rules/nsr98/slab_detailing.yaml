# Least steel, spacing, cracking and cover of a slab.
kind: slab
include: [shrinkage, least_cover]

fields:
  restrained:
    type: choice
    title: {es: Retracción restringida, en: Restrained against shrinkage}
    aliases: [restringida, losa restringida]
    default: "no"
    choices:
      "yes": {es: sí, en: "yes", aliases: [s, y, "true", verdadero]}
      "no": {es: "no", en: "no", aliases: [n, "false", falso]}

quantities:
  restraint_factor:
    symbol: k_r
    title: {es: Aumento por retracción restringida, en: Increase for restrained shrinkage}
    clause: C.7.12.1
    formula: 1 if restrained == "no" else 1.25 if exposure == "interior" else 1.5
  least_steel:
    symbol: a_s,mín
    title: {es: Refuerzo mínimo por metro, en: Least steel per metre}
    formula: restraint_factor * shrinkage_ratio * depth
    unit: cm2/m
  covered_bar:
    symbol: d_b
    title: {es: Diámetro de la barra recubierta, en: Diameter of the bar covered}
    formula: tension_diameter
    unit: mm
  crack_axis:
    symbol: d_c
    title: {es: Recubrimiento al eje para la fisuración, en: Cover to the bar's axis for cracking}
    clause: C.10.6.4
    formula: min(clear_cover, least_cover) + tension_diameter / 2
    unit: mm
  crack_index:
    symbol: z
    title: {es: Índice de fisuración, en: Cracking index}
    clause: C.10.6.4
    formula: 0.6 * fy * (2 * crack_axis**2 * tension_spacing)**(1 / 3)
    unit: MN/m

checks:
  slab.min_steel:
    clause: C.10.5.4, C.7.12.1
    title: {es: Refuerzo mínimo, en: Least steel}
    evidence: code
    source: Decreto 33 de 1998
    require: tension_steel >= least_steel
    unit: cm2/m
    examples:
      - {like: floor, given: {steel: 413 MPa, restrained: yes}, expect: {verdict: PASS, utilisation: 0.6279}}
      - {like: floor, given: {bottom_bars: "#3 c/30", steel: 550 MPa}, expect: {verdict: FAIL, utilisation: 1.065}}
  slab.bar_spacing:
    clause: C.7.6.5
    title: {es: Separación máxima del refuerzo principal, en: Greatest spacing of the main bars}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    when: tension_steel > 0
    not_applicable: {es: no hay refuerzo a tracción, en: there are no tension bars}
    require: tension_spacing <= min((3 if spanning == "one_way" else 2) * depth, spacing_cap)
    unit: cm
    examples:
      - {like: floor, given: {bottom_bars: "#3 c/48 cm"}, expect: {verdict: PASS, utilisation: 0.96}}
      - {like: floor, given: {depth: 8.5 cm}, expect: {verdict: PASS, utilisation: 0.7843}}
      - {like: panel, given: {top_bars: "#3 c/40"}, expect: {verdict: FAIL, utilisation: 1.111}}
  slab.clear_spacing:
    clause: C.7.6.1
    title: {es: Separación libre entre barras, en: Clear spacing of the bars}
    evidence: code
    source: Decreto 33 de 1998
    when: tension_steel > 0
    not_applicable: {es: no hay refuerzo a tracción, en: there are no tension bars}
    require: clear_spacing >= least_gap
    unit: mm
    examples:
      - {like: floor, given: {bottom_bars: "#7 c/8"}, expect: {verdict: PASS, utilisation: 0.4372}}
      - {like: floor, given: {bottom_bars: "#5 c/4", aggregate_size: 12 mm}, expect: {verdict: FAIL,
         utilisation: 1.037}}
  slab.cracking:
    clause: C.10.6.4
    title: {es: Control de la fisuración, en: Crack control}
    evidence: unverified
    source: the limits are in Decreto 33 de 1998; its public text lacks the equation of z
    when: spanning == "one_way" and steel > 300 MPa
    not_applicable:
      es: rige para losas en una dirección con fy mayor de 300 MPa
      en: it is for one-way slabs with fy above 300 MPa
    require: crack_index <= (30 MN/m if exposure == "interior" else 25 MN/m)
    unit: MN/m
    examples:
      - {like: floor, given: {steel: 310 MPa}, expect: {verdict: PASS, utilisation: 0.4045}}
      - {like: floor, given: {cover: 7 cm, bottom_bars: "#14 c/20"}, expect: {verdict: PASS, utilisation: 0.9643}}
      - {like: floor, given: {steel: 300 MPa}, expect: {verdict: N/A}}
      - {like: floor, given: {cover: 5 cm, exposure: exterior, moment: -60 kN·m/m}, expect: {verdict: FAIL,
         utilisation: 1.008}}
  slab.distribution_steel:
    clause: C.7.12.1
    title: {es: Refuerzo de retracción y temperatura, en: Shrinkage and temperature steel}
    evidence: code
    source: Decreto 33 de 1998
    when: spanning == "one_way"
    not_applicable: {es: la losa trabaja en dos direcciones, en: the slab spans two ways}
    require: distribution_bars.per_length >= least_steel
    unit: cm2/m
    examples:
      - {like: floor, given: {steel: 310 MPa, restrained: yes, exposure: exterior, depth: 10 cm},
         expect: {verdict: PASS, utilisation: 0.8451}}
      - {like: floor, given: {steel: 400 MPa}, expect: {verdict: FAIL, utilisation: 1.014}}
  slab.distribution_spacing:
    clause: C.7.12.1
    title: {es: Separación del refuerzo de retracción, en: Spacing of the shrinkage steel}
    evidence: code
    source: Decreto 33 de 1998
    when: spanning == "one_way"
    not_applicable: {es: la losa trabaja en dos direcciones, en: the slab spans two ways}
    require: distribution_bars.spacing <= min(5 * depth, spacing_cap)
    unit: cm
    examples:
      - {like: floor, given: {depth: 8.5 cm}, expect: {verdict: PASS, utilisation: 0.4706}}
      - {like: floor, given: {distribution_bars: "#5 c/55 cm"}, expect: {verdict: FAIL, utilisation: 1.1}}
  slab.cover:
    clause: C.7.7.1
    title: {es: Recubrimiento, en: Cover}
    evidence: code
    source: Decreto 33 de 1998, modificado por el Decreto 34 de 1999
    require: clear_cover >= least_cover
    unit: mm
    examples:
      - {like: floor, given: {bottom_bars: "#11 c/20"}, expect: {verdict: PASS, utilisation: 0.8}}
      - {like: floor, given: {cover: 8 cm, exposure: soil}, expect: {verdict: PASS, utilisation: 0.875}}
      - {like: floor, given: {bottom_bars: "#9 c/6", exposure: aggressive}, expect: {verdict: FAIL, utilisation: 2}}
      - {like: floor, given: {exposure: exterior, bottom_bars: "#5 c/10"}, expect: {verdict: FAIL, utilisation: 1.6}}
