# Cover of members with stirrups (13.2). What includes this group defines `clear_cover`, `largest_bar` and `stirrups`.
group: cover
include: [materials, exposure]

tables:
  beam_cover:
    title: {es: Recubrimiento según el ambiente (13.2), en: Cover by exposure (13.2)}
    source: DIN 1045 (1978), from memory
    columns: {exposure: word, below_h21: cm, from_h21: cm}
    rows:
      - [interior, 2.0, 1.5]
      - [exterior, 2.5, 2.0]
      - [soil, 2.5, 2.0]
      - [humid, 3.0, 2.5]
      - [aggressive, 4.0, 3.5]
  beam_bar_cover:
    title: {es: Recubrimiento según el diámetro (13.2), en: Cover by bar diameter (13.2)}
    source: DIN 1045 (1978), from memory
    columns: {diameter: mm, cover: cm}
    rows: [[12, 1.0], [18, 1.5], [22, 2.0], [28, 2.5], [60, 3.0]]

quantities:
  exposure_cover:
    symbol: c_amb
    title: {es: Recubrimiento que pide el ambiente, en: Cover that the exposure needs}
    clause: "13.2"
    formula: lookup(beam_cover.from_h21, exposure) if concrete >= 21 MPa else lookup(beam_cover.below_h21, exposure)
    unit: cm
  bar_cover:
    symbol: c_d
    title: {es: Recubrimiento del estribo que pide la mayor barra, en: Cover to the stirrup that the largest bar needs}
    clause: "13.2"
    formula: step(beam_bar_cover.cover, largest_bar) - stirrups.diameter
    unit: cm

checks:
  cover:
    clause: "13.2"
    title: {es: Recubrimiento, en: Cover}
    evidence: unverified
    source: DIN 1045 (1978), from memory; H-17 takes the stricter column
    require: max(clear_cover, 0) >= max(exposure_cover, bar_cover)
    unit: cm
    examples:
      - {kind: beam, like: plain, expect: {verdict: PASS, utilisation: 0.625}}
      - {kind: beam, like: plain, given: {exposure: exterior}, expect: {verdict: PASS, utilisation: 0.8333}}
      - {kind: beam, like: plain, given: {exposure: soil}, expect: {verdict: PASS, utilisation: 0.8333}}
      - {kind: beam, like: plain, given: {exposure: humid}, expect: {verdict: FAIL, utilisation: 1.042}}
      - {kind: beam, like: plain, given: {exposure: aggressive}, expect: {verdict: FAIL, utilisation: 1.458}}
      - {kind: beam, like: tee, expect: {verdict: FAIL, utilisation: 1.026}}
      - {kind: beam, like: tee, given: {exposure: exterior}, expect: {verdict: FAIL, utilisation: 1.282}}
      - {kind: beam, like: tee, given: {exposure: soil}, expect: {verdict: FAIL, utilisation: 1.282}}
      - {kind: beam, like: tee, given: {exposure: humid}, expect: {verdict: FAIL, utilisation: 1.538}}
      - {kind: beam, like: tee, given: {exposure: aggressive}, expect: {verdict: FAIL, utilisation: 2.051}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø32}, expect: {verdict: FAIL, utilisation: 1.375}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø30}, expect: {bar_cover: 2.2 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø24}, expect: {bar_cover: 1.7 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø19}, expect: {bar_cover: 1.2 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø13}, expect: {bar_cover: 0.7 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø28}, expect: {bar_cover: 1.7 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø22}, expect: {bar_cover: 1.2 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø18}, expect: {bar_cover: 0.7 cm}}
      - {kind: beam, like: plain, given: {bottom_bars: 2Ø12}, expect: {bar_cover: 0.2 cm}}
