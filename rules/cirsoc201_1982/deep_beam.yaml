# A wall that spans freely between two supports.
kind: deep_beam
title: {es: Viga pared, en: Deep beam}
aliases: [vigas pared, viga de gran altura, vigas de gran altura, deep beams]
include: [materials]
borrow:
  # No check reads the last two, so a row that states one is INCOMPLETE.
  - {from: beam, only: [span, bottom_bars, moment, shear, axial, torsion]}
not_checked:
  - es: la presión en los apoyos, el anclaje del tirante y la suspensión de las cargas que cuelgan
    en: bearing at the supports, the tie's anchorage and the hangers of loads applied from below

fields:
  width:
    title: {es: Espesor, en: Thickness}
    symbol: b
    unit: cm
    aliases: [b, ancho]
    above: 0
    plausible: [5 cm, 150 cm]
  depth:
    title: {es: Altura, en: Height}
    symbol: d
    unit: m
    aliases: [alto, altura total]
    above: 0
    plausible: [0.3 m, 20 m]
  mesh:
    type: spaced
    title: {es: Malla por cara y dirección, en: Mesh on each face and each way}
    aliases: [malla, armadura de piel, web bars]

samples:
  tank_wall: {concrete: H-11, steel: AL 220, span: 5.36 m, depth: 2.85 m, width: 12 cm, bottom_bars: 8Ø12+4Ø6,
              mesh: Ø6 c/10, moment: 26231 kgf·m, shear: 14786 kgf}

quantities:
  lever:
    symbol: z
    title: {es: Brazo elástico, en: Lever arm}
    formula: 0.3 * depth * (3 - depth / span)
    unit: m
    show: true
    scope:
      - require: 0.5 < depth / span < 1
        else:
          es: el método vale para una altura entre la mitad de la luz y la luz
          en: the method holds for a height between half the span and the span
  tie_force:
    symbol: Z
    title: {es: Esfuerzo en el tirante, en: Force in the tie}
    formula: moment / lever
    unit: kN
    show: true
    assumes:
      es: viga pared de un solo tramo, con la armadura inferior en el décimo más bajo de su altura
      en: a deep beam of one span, with the bottom bars in the lowest tenth of its height
    scope:
      - require: moment >= 0
        else:
          es: no se tratan vigas pared continuas ni en voladizo
          en: continuous and cantilever deep beams are not covered

checks:
  deep_beam.tie:
    clause: "23.3"
    title: {es: Tirante, en: Tie}
    evidence: unverified
    source: Perles, Hormigón armado II, ch. 13, prints the method; the clause number is from memory
    require: tie_force <= bottom_bars.area * sigma_s
    unit: kN
    examples:
      - from: Perles, Hormigón armado II, ex. 13.1, V4
        like: tank_wall
        expect: {lever: 2.11 m, tie_force: 12432 kgf, verdict: PASS, utilisation: 0.953}
      - {like: tank_wall, given: {bottom_bars: 8Ø12}, expect: {verdict: FAIL, utilisation: 1.072}}
      - {like: tank_wall, given: {moment: 0 kN·m}, expect: {verdict: PASS}}
      - {like: tank_wall, given: {moment: -1 kN·m}, expect: {verdict: INCOMPLETE}}
      - {like: tank_wall, given: {span: 5.7 m}, expect: {verdict: INCOMPLETE}}
      - {like: tank_wall, given: {span: 5.68 m}, expect: {lever: 2.136 m}}
      - {like: tank_wall, given: {span: 2.87 m}, expect: {lever: 1.716 m}}
      - {like: tank_wall, given: {span: 2.85 m}, expect: {verdict: INCOMPLETE}}
  deep_beam.strut:
    clause: "23.2"
    title: {es: Compresión diagonal, en: Diagonal compression}
    evidence: unverified
    source: The limit is DIN 1045's, from memory; the stress is that of a strut at 45°
    require: 2 * abs(shear) / (width * lever) <= beta_R / 2.1
    unit: MPa
    examples:
      - {like: tank_wall, expect: {verdict: PASS, demand: 1.145 MPa, limit: 3.333 MPa}}
      - {like: tank_wall, given: {shear: -450 kN}, expect: {verdict: FAIL, utilisation: 1.066}}
  deep_beam.thickness:
    clause: "23.3"
    title: {es: Espesor mínimo, en: Least thickness}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: width >= 10 cm
    unit: cm
    examples:
      - {like: tank_wall, expect: {verdict: PASS, utilisation: 0.8333}}
      - {like: tank_wall, given: {width: 8 cm}, expect: {verdict: FAIL, utilisation: 1.25}}
  deep_beam.mesh:
    clause: "23.3"
    title: {es: Malla mínima, en: Least mesh}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: mesh.per_length >= (max(1.5 cm2/m, 0.05 % * width) if ribbed else max(2.5 cm2/m, 0.08 % * width))
    unit: cm2/m
    examples:
      - {like: tank_wall, expect: {verdict: PASS, demand: 2.5 cm2/m, limit: 2.827 cm2/m}}
      - {like: tank_wall, given: {width: 40 cm}, expect: {verdict: FAIL, demand: 3.2 cm2/m}}
      - {like: tank_wall, given: {steel: ADN 420}, expect: {verdict: PASS, demand: 1.5 cm2/m}}
      - {like: tank_wall, given: {steel: AM 500, width: 40 cm}, expect: {verdict: PASS, demand: 2 cm2/m}}
      - {like: tank_wall, given: {mesh: 0}, expect: {verdict: FAIL}}
  deep_beam.mesh_spacing:
    clause: "23.3"
    title: {es: Separación de la malla, en: Spacing of the mesh}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: mesh.area > 0
    not_applicable: {es: no hay malla, en: there is no mesh}
    require: mesh.spacing <= min(2 * width, 30 cm)
    unit: cm
    examples:
      - {like: tank_wall, expect: {verdict: PASS, limit: 24 cm}}
      - {like: tank_wall, given: {width: 20 cm, mesh: Ø10 c/33}, expect: {verdict: FAIL, utilisation: 1.1}}
      - {like: tank_wall, given: {mesh: 0}, expect: {verdict: N/A}}
