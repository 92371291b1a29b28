group: footing_section_x
include: [footing_section]

checks:
  footing.flexure_x:
    clause: "17.2"
    title: {es: Flexión según x, en: Bending along x}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 10.1 and 11.1
    require: flexure_demand <= flexure_limit
    unit: kN·m
    examples:
      - {like: perles_10_1, expect: {verdict: PASS, utilisation: 0.8972}}
      - {like: perles_10_1, given: {tension_area: 10 cm2}, expect: {verdict: FAIL, utilisation: 1.085}}
