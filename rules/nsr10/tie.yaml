kind: tie

checks:
  tie.strength:
    clause: C.9.3.2.1, C.10.2
    evidence: code
    source: NSR-10
    examples:
      - {like: hanger, expect: {verdict: PASS, utilisation: 0.8849}}
      - {like: hanger, given: {tension: 520 kN}, expect: {verdict: FAIL, utilisation: 1.211}}
  tie.cover:
    evidence: code
    source: NSR-10
    examples:
      - {like: hanger, given: {cover: 10.4 cm, exposure: soil}, expect: {verdict: PASS, utilisation: 0.7212}}
      - {like: hanger, given: {exposure: exterior}, expect: {verdict: FAIL, utilisation: 1.25}}
  tie.lap:
    clause: C.12.15.6
    evidence: code
    source: NSR-10
    examples:
      - {like: hanger, given: {lap_length: 0 cm}, expect: {verdict: PASS}}
      - {like: hanger, given: {lap_length: 80 cm}, expect: {verdict: FAIL}}
