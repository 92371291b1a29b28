kind: tie
include: [anchorage]

not_checked:
  - es: "Tensores: la flexión por su peso propio, los estribos y el ancho de las fisuras de los que pueden fisurarse."
    en: "Ties: bending under their own weight, stirrups, and the crack width of those that may crack."

fields:
  depth: {symbol: d}
  crack_free:
    type: choice
    title: {es: Sin fisuras, en: Free of cracks}
    aliases: [no fisurado, sin fisuración, uncracked]
    default: "yes"
    choices:
      "yes": {es: sí, en: "yes", aliases: [s, y, "true", verdadero]}
      "no": {es: "no", en: "no", aliases: [n, "false", falso]}

quantities:
  gross_area: {symbol: A_b}
  steel_ratio: {symbol: μ}
  uncracked_stress:
    symbol: σ_bz
    title: {es: Tracción en el hormigón sin fisurar, en: Tension in the uncracked concrete}
    formula: tension / (gross_area + 15 * bars.area)
    unit: MPa
  allowable_tension:
    symbol: A_s·σ_s
    title: {es: Tracción admisible en las barras, en: Allowable tension in the bars}
    formula: bars.area * sigma_s
    unit: kN
  anchored_diameter: {formula: bars.diameter}
  anchored_use: {formula: "min(tension / allowable_tension, 1)"}

checks:
  tie.strength:
    clause: "17.2"
    title: {es: Armadura del tensor, en: Steel of the tie}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 14
    require: tension <= allowable_tension
    unit: kN
    examples:
      - {like: perles_11_1, expect: {verdict: PASS, utilisation: 0.6941}}
      - {like: perles_11_1, given: {bars: 4Ø16}, expect: {verdict: FAIL, utilisation: 1.041}}
      - {like: perles_11_1, given: {bars: 0}, expect: {verdict: FAIL}}
      - {like: perles_11_1, given: {tension: -50 kN}, expect: {verdict: INCOMPLETE}}
  tie.stress:
    clause: Perles, cap. 11
    title: {es: Tensor sin fisuras, en: Tie free of cracks}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 11
    when: crack_free == "yes"
    not_applicable: &may_crack {es: el tensor puede fisurarse, en: the tie may crack}
    require: uncracked_stress <= 1.5 MPa
    unit: MPa
    examples:
      - {from: "Perles, Hormigón armado II, ex. 11.1", like: perles_11_1, expect: {verdict: PASS, utilisation: 0.8707}}
      - {like: perles_11_1, given: {width: 20 cm, depth: 20 cm}, expect: {verdict: FAIL, utilisation: 1.208}}
      - {like: perles_11_1, given: {crack_free: "no"}, expect: {verdict: N/A}}
  tie.min_steel:
    clause: Perles, cap. 11
    title: {es: Cuantía mínima aconsejada, en: Least steel ratio advised}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 11
    severity: advice
    when: crack_free == "yes"
    not_applicable: *may_crack
    require: steel_ratio >= 1 %
    unit: "%"
    examples:
      - {like: perles_11_1, expect: {verdict: PASS, utilisation: 0.5181}}
      - {like: perles_11_1, given: {bars: 4Ø12}, expect: {verdict: WARN, utilisation: 1.382}}
  tie.max_steel:
    clause: Perles, cap. 11
    title: {es: Cuantía máxima aconsejada, en: Greatest steel ratio advised}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 11
    severity: advice
    require: steel_ratio <= 4 %
    unit: "%"
    examples:
      - {like: perles_11_1, expect: {verdict: PASS, utilisation: 0.4825}}
      - {like: perles_11_1, given: {bars: 6Ø25}, expect: {verdict: WARN, utilisation: 1.178}}
  tie.cover:
    clause: Perles, cap. 11
    title: {es: Recubrimiento del tensor enterrado, en: Cover of a buried tie}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 11.1
    severity: advice
    when: exposure == "soil"
    not_applicable: {es: el tensor no está enterrado, en: the tie is not buried}
    require: cover >= 5 cm
    unit: cm
    examples:
      - {like: perles_11_1, given: {exposure: soil, cover: 5 cm}, expect: {verdict: PASS, utilisation: 1}}
      - {like: perles_11_1, given: {exposure: soil, cover: 4 cm}, expect: {verdict: WARN, utilisation: 1.25}}

samples:
  perles_11_1: {concrete: H-17, steel: AL 220, width: 25 cm, depth: 25 cm, bars: 6Ø16, tension: 10734 kgf}

examples:
  # Ø16 of ADN 420 in H-21 has a basic length of 53.3 cm; the bars work at 0.3636 of their allowable stress
  anchored: {like: perles_11_1, given: {concrete: H-21, steel: ADN 420, anchorage_length: 25 cm, lap_length: 50 cm},
             expect: {tie.anchorage: PASS 0.7756, tie.lap: PASS 0.8532}}
  overloaded: {like: perles_11_1, given: {concrete: H-21, steel: ADN 420, tension: 400 kN, anchorage_length: 50 cm, lap_length: 50 cm},
               expect: {tie.anchorage: FAIL 1.067, tie.lap: FAIL 2.347}}
