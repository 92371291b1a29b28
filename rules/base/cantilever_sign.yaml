# Offices often write a cantilever's moment without its sign, which would check the wrong face.
group: cantilever_sign
include: [support]

checks:
  cantilever_sign:
    clause: "—"
    title: {es: Signo del momento de un voladizo, en: Sign of a cantilever's moment}
    evidence: secondary
    source: Statics; a cantilever hogs under gravity
    severity: advice
    when: support == "cantilever"
    not_applicable: {es: no es un voladizo, en: it is no cantilever}
    require: (1 if member_min(moment) >= 0 and member_max(moment) > 0 else 0) <= 0
    note:
      es: no tiene ningún momento negativo y se verificó la cara inferior; si tracciona arriba, agregue el signo menos
      en: it has no hogging moment, so the bottom face was checked; if the top is in tension, add the minus sign
    examples:
      - {kind: beam, given: {support: cantilever, moment: -20 kN·m}, expect: {verdict: PASS}}
      - {kind: beam, given: {support: cantilever, moment: 0 kN·m}, expect: {verdict: PASS}}
      - {kind: beam, given: {support: cantilever, moment: 20 kN·m}, expect: {verdict: WARN}}
      - {kind: beam, given: {support: cantilever}, rows: [{moment: 5 kN·m}, {moment: -20 kN·m}],
         expect: {verdict: PASS}}
      - {kind: beam, given: {support: cantilever}, rows: [{moment: 0 kN·m}, {moment: 20 kN·m}], expect: {verdict: WARN}}
      - {kind: beam, given: {moment: 20 kN·m}, expect: {verdict: N/A}}
      - {kind: slab, given: {support: cantilever, moment: 8 kN·m/m}, expect: {verdict: WARN}}
