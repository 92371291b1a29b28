# What holds for any footing. The kind has `allowable_pressure`, and defines `bearing_pressure` and `bars_height`.
group: on_soil

checks:
  footing.bearing:
    clause: Perles, cap. 10
    title: {es: Presión sobre el suelo, en: Pressure on the soil}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 10.1
    require: bearing_pressure <= allowable_pressure
    unit: kPa
    examples:
      - {kind: footing, like: perles_10_1, expect: {verdict: PASS, utilisation: 0.9963}}
      - {kind: footing, like: flat, given: {moment_x: -60 kN·m, moment_y: 40 kN·m},
         expect: {verdict: FAIL, utilisation: 1.081}}
      - {kind: footing, like: flat, given: {moment_y: 180 kN·m}, expect: {verdict: FAIL, utilisation: 1.4}}
      - {kind: footing, like: flat, given: {moment_x: 235 kN·m}, expect: {verdict: INCOMPLETE}}
      - {kind: footing, like: flat, given: {load: -10 kN}, expect: {verdict: INCOMPLETE}}
      - {kind: footing, like: flat, given: {position: corner}, expect: {verdict: INCOMPLETE}}
      - {kind: strap_footing, like: perles_11_2, expect: {verdict: PASS, utilisation: 0.9947}}
      - {kind: strap_footing, like: perles_11_2, given: {self_weight: ""}, expect: {verdict: FAIL, utilisation: 1.042}}
  footing.cover:
    clause: Perles, cap. 10
    title: {es: Recubrimiento de la base, en: Cover of the footing}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10; his examples measure it from the underside to the effective depth
    require: bars_height >= 6 cm
    unit: cm
    examples:
      - {kind: footing, like: perles_10_1, expect: {verdict: PASS, utilisation: 1}}
      - {kind: footing, like: flat, given: {cover: 3 cm}, expect: {verdict: FAIL, utilisation: 1.154}}
      - {kind: footing, like: perles_10_1, given: {cover: 3 cm}, expect: {verdict: FAIL, utilisation: 1.25}}
      - {kind: strap_footing, like: perles_11_2, expect: {verdict: PASS, utilisation: 1}}
      - {kind: strap_footing, like: perles_11_2, given: {effective_depth: 79 cm},
         expect: {verdict: FAIL, utilisation: 1.2}}
