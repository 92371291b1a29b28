kind: beam
fields:
  fire_rating:
    type: choice
    title: {es: Resistencia al fuego, en: Fire rating}
    choices:
      low: {es: baja, en: low}
      high: {es: alta, en: high}
    default: low
tables:
  office_widths:
    title: {es: Anchos mínimos, en: Least widths}
    columns: {fire_rating: word, width: cm}
    rows: [[low, 15], [high, 25]]
quantities:
  office_width:
    symbol: b_min
    title: {es: Ancho mínimo, en: Least width}
    formula: lookup(office_widths.width, fire_rating)
    unit: cm
checks:
  beam.office_width:
    clause: Manual 3.1
    title: {es: Ancho mínimo, en: Least width}
    evidence: secondary
    source: Office manual
    when: depth > 30 cm
    not_applicable: {es: viga baja, en: a shallow beam}
    require: width >= office_width
    unit: cm
    examples:
      - {given: {width: 20 cm, depth: 50 cm}, expect: {verdict: PASS, utilisation: 0.75}}
      - {given: {width: 20 cm, depth: 50 cm, fire_rating: high}, expect: {verdict: FAIL, utilisation: 1.25}}
