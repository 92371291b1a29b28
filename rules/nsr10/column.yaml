kind: column

remove: [column.size, column.area, balanced_load, balanced_load_y, transition_load, transition_load_y]

quantities:
  phi_compression:
    clause: C.9.3.2.2
    formula: 0.75 if conforming_spiral else 0.65
  axial_cap:
    clause: C.10.3.6
    formula: (0.80 if conforming_spiral else 0.75) * phi_compression * squash_load
  net_strain:
    symbol: ε_t
    title: {es: Deformación neta de tracción, en: Net tensile strain}
    clause: C.10.3.4
    formula: >
      block_column_strain(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      axial=axial, moment=design_moment, moment_y=design_moment_y)
  strain_limit:
    symbol: ε_ty
    title: {es: Límite de deformación controlada por compresión, en: Compression-controlled strain limit}
    clause: C.10.3.3
    formula: 0.002 if fy == 420 MPa else yield_strain
  phi_column:
    formula: >
      phi_compression + (0.90 - phi_compression) * min(max(net_strain - strain_limit, 0) / (0.005 - strain_limit), 1)
  sheltered_cover: {formula: 40 mm}
  tension_laps_only: {clause: "C.21.3.5.3, C.21.6.3.3", formula: ductile}

  concrete_modulus:
    clause: C.8.5.1
    formula: 4700 * sqrt(concrete * 1 MPa)
  design_moment: {clause: C.10.10.6}
  design_moment_y: {clause: C.10.10.6}
  gyration: {clause: C.10.10.1.2}
  slenderness_limit: {clause: C.10.10.1}
  stiffness: {clause: C.10.10.6.1}
  stable_load: {clause: C.10.10.6}
  least_moment: {clause: C.10.10.6.5}
  magnifier: {clause: C.10.10.6}
  curvature_factor:
    clause: C.10.10.6.4
    formula: 1 if raised else 0.6 + 0.4 * moment_ratio
  gyration_y: {clause: C.10.10.1.2}
  slenderness_limit_y: {clause: C.10.10.1}
  stiffness_y: {clause: C.10.10.6.1}
  stable_load_y: {clause: C.10.10.6}
  least_moment_y: {clause: C.10.10.6.5}
  magnifier_y: {clause: C.10.10.6}
  curvature_factor_y:
    clause: C.10.10.6.4
    formula: 1 if raised_y else 0.6 + 0.4 * moment_ratio_y

checks:
  column.interaction:
    evidence: code
    source: NSR-10
    examples:
      - {like: slender, given: {moment_y: -40 kN·m}, expect: {verdict: PASS, utilisation: 0.8776}}
      - {like: tied, given: {frame: sway}, expect: {verdict: PASS, utilisation: 0.8161}}
      - {like: slender, given: {moment_ratio: 0.5}, expect: {verdict: PASS, utilisation: 0.5844}}
      - {like: slender, given: {moment: -16 kN·m, depth: 30 cm, moment_ratio: -0.55}, expect: {verdict: PASS,
         utilisation: 0.5268}}
      - {like: slender, given: {moment_y: 15 kN·m, frame: braced, moment_ratio_y: -0.3, axial: 300 kN,
         end_stirrups: "#3 c/9", stirrups: "#3 c/20"}, expect: {verdict: PASS, utilisation: 0.5064}}
      - {like: spiral, given: {moment: -16 kN·m, moment_ratio_y: -1, axial: 100 kN, bars: 5#8, stirrups: "#4 c/12",
         diameter: 24 cm, concrete: 35 MPa}, expect: {verdict: PASS, utilisation: 0.552}}
      - {like: framed, given: {buckling_length: 9.5 m}, expect: {verdict: FAIL, utilisation: 1.737}}
      - {like: tied, given: {depth: 40 cm}, expect: {verdict: FAIL, utilisation: 1.147}}
      - {like: spiral, given: {buckling_length_y: 2.1 m, diameter: 35 cm, frame: braced, moment: 0 kN·m},
         expect: {verdict: FAIL, utilisation: 1.365}}
      - {like: tied, given: {axial: -500 kN, buckling_length: 2.1 m, cover: 3.2 cm, moment_y: 130 kN·m},
         expect: {verdict: FAIL, utilisation: 1.2}}
  column.max_axial:
    clause: C.10.3.6
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.565}}
      - {like: spiral, given: {diameter: 35 cm}, expect: {verdict: FAIL, utilisation: 1.167}}
  column.min_steel:
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.6342}}
      - {like: spiral, given: {bars: 6#6}, expect: {verdict: FAIL, utilisation: 1.152}}
  column.max_steel:
    evidence: code
    source: NSR-10
    require: bars.area <= 0.04 * gross_area
    examples:
      - {like: slender, expect: {verdict: PASS, utilisation: 0.541}}
      - {like: tied, given: {bars: 8#11}, expect: {verdict: FAIL, utilisation: 1.006}}
  column.bar_count:
    evidence: code
    source: NSR-10
    examples:
      - {like: spiral, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: slender, given: {bars: 4#5}, expect: {verdict: PASS, utilisation: 1}}
      - {like: spiral, given: {bars: 5#8}, expect: {verdict: FAIL, utilisation: 1.2}}
  column.clear_spacing:
    evidence: code
    source: NSR-10
    examples:
      - {like: slender, given: {bars: 6#8}, expect: {verdict: PASS, utilisation: 0.641}}
      - {like: slender, given: {aggregate_size: 38 mm}, expect: {verdict: PASS, utilisation: 0.7034}}
      - {like: slender, given: {aggregate_size: 38 mm, bars: 8#11}, expect: {verdict: FAIL, utilisation: 1.147}}
  column.cover:
    evidence: code
    source: NSR-10
    examples:
      - {like: tied, expect: {verdict: PASS, utilisation: 1}}
      - {like: slender, given: {cover: 7 cm, exposure: soil}, expect: {verdict: FAIL, utilisation: 1.071}}
  column.slenderness:
    clause: C.10.10.6
    evidence: code
    source: NSR-10
    examples:
      - {like: framed, given: {concrete: 17.5 MPa, buckling_length: 3 m}, expect: {verdict: PASS, utilisation: 0.107}}
      - {like: slender, given: {buckling_length: 11 m}, expect: {verdict: INCOMPLETE}}
      - {like: spiral, given: {diameter: 24 cm, buckling_length: 1.9 m}, expect: {verdict: FAIL, utilisation: 1.025}}
      - {like: spiral, given: {diameter: 35 cm, buckling_length: 1.9 m}, expect: {verdict: N/A}}
      - {like: slender, given: {frame: sway, buckling_length: 2.1 m}, expect: {verdict: INCOMPLETE}}
      - {like: spiral, given: {concrete: 42 MPa, buckling_length_y: 9.5 m, moment_ratio: -1, diameter: 24 cm,
         cover: 2.5 cm}, expect: {verdict: FAIL, utilisation: 18.02}}
  column.second_order:
    clause: C.10.10.2.1
    evidence: code
    source: NSR-10
    title: {es: Amplificación máxima de los momentos, en: Greatest magnification of the moments}
    when: slender or slender_y
    not_applicable: {es: la esbeltez puede ignorarse, en: slenderness may be ignored}
    require: max(magnifier, magnifier_y) <= 1.4
    note:
      es: depende de M1/M2 (moment_ratio) y de la carga sostenida (sustained_ratio); sin ellos se toma lo peor
      en: it depends on M1/M2 (moment_ratio) and the sustained load (sustained_ratio); without them the worst is taken
    examples:
      - {like: slender, given: {moment_ratio_y: -0.55}, expect: {verdict: PASS, utilisation: 0.8752}}
      - {like: spiral, given: {diameter: 35 cm, moment_ratio: 0.5, buckling_length_y: 1.9 m, moment: -16 kN·m},
         expect: {verdict: FAIL, utilisation: 1.357}}
