# A member in pure tension.
kind: tie
include: [least_cover, anchorage]

remove: [lap, lap_bar, lap_type, lap_needed, tension_lap, compression_lap, compression_lap_ratio]

not_checked:
  - es: "El ancho de las fisuras, los empalmes mecánicos o soldados y los requisitos de las vigas de amarre (C.15.13)"
    en: "Crack widths, mechanical or welded splices, and the requirements for foundation tie beams (C.15.13)"

samples:
  hanger: {concrete: 21 MPa, steel: 420 MPa, width: 25 cm, depth: 30 cm, cover: 4 cm, bars: "4#6", tension: 380 kN}

quantities:
  clear_cover:
    symbol: c
    title: {es: Recubrimiento libre, en: Clear cover}
    formula: cover
    unit: mm
    valid:
      - require: 2 * (cover + bars.diameter) < min(width, depth)
        else: {es: el recubrimiento no deja sitio para las barras, en: the cover leaves no room for the bars}
  covered_bar:
    symbol: d_b
    title: {es: Diámetro de la barra recubierta, en: Diameter of the bar covered}
    formula: bars.diameter
    unit: mm
  sheltered_cover: {formula: 40 mm}
  anchored_bar:
    symbol: d_b
    title: {es: Diámetro de la barra anclada, en: Diameter of the bar anchored}
    formula: bars.diameter
    unit: mm
  anchored_cover:
    symbol: c
    title: {es: Recubrimiento de la barra anclada, en: Cover of the bar anchored}
    formula: clear_cover
    unit: mm
  anchored_gap:
    symbol: s_l
    title: {es: Separación libre de las barras ancladas, en: Clear spacing of the bars anchored}
    formula: >
      max((min(width, depth) - 2 * clear_cover - bars.diameter) / max(ceil(bars.count / 4), 1) - bars.diameter, 0)
    unit: mm
    assumes:
      es: las barras del tensor se reparten por igual en sus cuatro caras
      en: the tie's bars are shared equally among its four faces
  anchored_top_bar:
    title: {es: Hay más de 300 mm de concreto bajo la barra, en: Over 300 mm of concrete lies below the bar}
    formula: depth - clear_cover - bars.diameter > 300 mm
  anchorage_needed:
    formula: development_length if anchorage_type == "compression" else full_anchorage

checks:
  tie.strength:
    clause: C.9.3.2.2(a), C.10.2
    title: {es: Resistencia a tracción, en: Tensile strength}
    evidence: code
    source: Decreto 33 de 1998
    require: tension <= 0.90 * fy * bars.area
    unit: kN
    examples:
      - {like: hanger, expect: {verdict: PASS, utilisation: 0.8849}}
      - {like: hanger, given: {tension: 520 kN}, expect: {verdict: FAIL, utilisation: 1.211}}
  tie.cover:
    clause: C.7.7.1
    title: {es: Recubrimiento, en: Cover}
    evidence: code
    source: Decreto 33 de 1998
    require: clear_cover >= least_cover
    unit: mm
    examples:
      - {like: hanger, expect: {verdict: PASS, utilisation: 1}}
      - {like: hanger, given: {cover: 5 cm, exposure: exterior}, expect: {verdict: PASS, utilisation: 1}}
      - {like: hanger, given: {cover: 10.4 cm, exposure: soil}, expect: {verdict: PASS, utilisation: 0.6731}}
      - {like: hanger, given: {cover: 10.7 cm}, expect: {verdict: ERROR}}
      - {like: hanger, given: {cover: 3 cm, bars: 8#5, exposure: exterior}, expect: {verdict: FAIL,
         utilisation: 1.333}}
  tie.lap:
    clause: C.12.15.5
    title: {es: Un tensor no admite traslapos, en: A tie may not be lapped}
    evidence: unverified
    when: given(lap_length)
    not_applicable: {es: no se indica un traslapo, en: no lap is stated}
    require: lap_length <= 0
    unit: cm
    note:
      es: los empalmes deben ser mecánicos o soldados, y escalonados
      en: the splices must be mechanical or welded, and staggered
    examples:
      - {like: hanger, given: {lap_length: 0 cm}, expect: {verdict: PASS}}
      - {like: hanger, given: {lap_length: 80 cm}, expect: {verdict: FAIL}}
