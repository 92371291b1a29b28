# A footing at a party wall, after Perles, Hormigón armado II, ch. 10 and 11. Its tie and pedestal are checked as such.
kind: footing

fields:
  soil_type:
    type: choice
    title: {es: Tipo de suelo, en: Kind of soil}
    aliases: [suelo, terreno, soil]
    choices:
      packed_stone: {es: piedra partida o canto rodado consolidado, en: packed crushed stone or gravel}
      loose_stone: {es: piedra partida o canto rodado suelto, en: loose crushed stone or gravel}
      dense_dry_sand: {es: arena comprimida seca, en: dense dry sand}
      dense_damp_sand: {es: arena comprimida húmeda, en: dense damp sand}
      dense_wet_sand: {es: arena comprimida saturada, en: dense saturated sand}
      loose_dry_sand: {es: arena suelta seca, en: loose dry sand}
      loose_damp_sand: {es: arena suelta húmeda, en: loose damp sand}
      loose_wet_sand: {es: arena suelta saturada, en: loose saturated sand}
      sandy_gravel: {es: grava y arena, en: gravel and sand}
      coarse_clayey_sand: {es: arena arcillosa gruesa, en: coarse clayey sand}
      fat_clayey_sand: {es: arena arcillosa grasa, en: fat clayey sand}
      clay: {es: arcilla, en: clay}
      ordinary_earth: {es: tierra ordinaria, en: ordinary earth}
      firm_earth: {es: terreno consistente, en: firm earth}
      mud: {es: terreno fangoso o limoso, en: mud or silt}

tables:
  soil_friction:
    title: {es: Ángulo de rozamiento interno de los suelos, en: Angle of internal friction of soils}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 11; the lower end where he gives a range
    columns: {soil_type: word, angle: deg}
    rows:
      - [packed_stone, 40]
      - [loose_stone, 36]
      - [dense_dry_sand, 31]
      - [dense_damp_sand, 32]
      - [dense_wet_sand, 31]
      - [loose_dry_sand, 30]
      - [loose_damp_sand, 31]
      - [loose_wet_sand, 30]
      - [sandy_gravel, 30]
      - [coarse_clayey_sand, 22]
      - [fat_clayey_sand, 16]
      - [clay, 20]
      - [ordinary_earth, 45]
      - [firm_earth, 50]
      - [mud, 22]

quantities:
  tabulated_friction:
    symbol: φ
    title: {es: Ángulo de rozamiento según el suelo, en: Friction angle from the kind of soil}
    formula: lookup(soil_friction.angle, soil_type)
    unit: deg
    assumes:
      es: el ángulo de rozamiento es el orientativo de la tabla de Perles, no el de un estudio de suelos
      en: the friction angle is the guide value of Perles's table, not that of a soil survey
  friction:
    formula: tabulated_friction if given(soil_type) and not given(friction_angle) else friction_angle

checks:
  footing.sliding:
    clause: Perles, cap. 11
    title: {es: Deslizamiento, en: Sliding}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 11
    when: at_edge
    not_applicable: &centred {es: la base no es medianera, en: the footing is not at a party wall}
    require: 2 * sliding_force <= friction_force
    unit: kN
    examples:
      - from: Perles, Hormigón armado II, ex. 11.1, who rounds tan 30° to 0.58
        like: perles_11_1
        expect: {verdict: PASS, demand: 21468 kgf, limit: 27886 kgf}
      - {like: perles_11_1, given: {friction_angle: "", soil_type: clay}, expect: {verdict: FAIL, utilisation: 1.221}}
      - {like: perles_11_1, given: {friction_angle: ""}, expect: {verdict: INCOMPLETE}}
      - {like: perles_11_1, given: {tie_height: 60 cm}, expect: {verdict: ERROR}}
      - {like: perles_10_1, expect: {verdict: N/A}}
  footing.edge_load:
    clause: Perles, cap. 10
    title: {es: Carga aconsejada para una base con tensor, en: Load advised for a footing with a tie}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10
    severity: advice
    when: at_edge
    not_applicable: *centred
    require: load <= (60 tf if inclined else 50 tf)
    unit: kN
    note: {es: conviene una viga centradora, en: a strap beam suits it better}
    examples:
      - {like: perles_11_1, expect: {verdict: PASS, utilisation: 0.92}}
      - {like: perles_11_1, given: {load: 63 tf, pedestal_angle: 13 deg}, expect: {verdict: WARN, utilisation: 1.05}}
  footing.pedestal_angle:
    clause: Perles, cap. 10
    title: {es: Inclinación aconsejada del tronco, en: Lean advised for the pedestal}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 10
    severity: advice
    when: at_edge and inclined
    not_applicable: {es: el tronco no está inclinado, en: the pedestal does not lean}
    require: pedestal_angle <= 15 deg
    unit: deg
    examples:
      - {like: perles_11_1, given: {pedestal_angle: 12 deg}, expect: {verdict: PASS, utilisation: 0.8}}
      - {like: perles_11_1, given: {pedestal_angle: 18 deg}, expect: {verdict: WARN, utilisation: 1.2}}

examples:
  packed_stone: {given: {soil_type: packed_stone}, expect: {friction: 40 deg}}
  loose_stone: {given: {soil_type: loose_stone}, expect: {friction: 36 deg}}
  dense_dry_sand: {given: {soil_type: dense_dry_sand}, expect: {friction: 31 deg}}
  dense_damp_sand: {given: {soil_type: dense_damp_sand}, expect: {friction: 32 deg}}
  dense_wet_sand: {given: {soil_type: dense_wet_sand}, expect: {friction: 31 deg}}
  loose_dry_sand: {given: {soil_type: loose_dry_sand}, expect: {friction: 30 deg}}
  loose_damp_sand: {given: {soil_type: loose_damp_sand}, expect: {friction: 31 deg}}
  loose_wet_sand: {given: {soil_type: loose_wet_sand}, expect: {friction: 30 deg}}
  sandy_gravel: {given: {soil_type: sandy_gravel}, expect: {friction: 30 deg}}
  coarse_clayey_sand: {given: {soil_type: coarse_clayey_sand}, expect: {friction: 22 deg}}
  fat_clayey_sand: {given: {soil_type: fat_clayey_sand}, expect: {friction: 16 deg}}
  clay: {given: {soil_type: clay}, expect: {friction: 20 deg}}
  ordinary_earth: {given: {soil_type: ordinary_earth}, expect: {friction: 45 deg}}
  firm_earth: {given: {soil_type: firm_earth}, expect: {friction: 50 deg}}
  mud: {given: {soil_type: mud}, expect: {friction: 22 deg}}
