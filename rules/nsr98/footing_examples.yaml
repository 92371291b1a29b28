# Examples for the checks that this kind takes from groups and parts.
kind: footing

examples:
  tie_strength_1: {like: party_wall, given: {length: 0.85 m, factored_load: 2200 kN},
    expect: {tie.strength: PASS 0.914}}
  tie_strength_2: {like: party_wall, given: {length: 0.92 m, factored_load: 2200 kN},
    expect: {tie.strength: FAIL 1.056}}
  flexure_x_1: {like: pad, expect: {footing.flexure_x: PASS 0.8117}}
  flexure_x_2: {like: pad, given: {column_x: 25 cm}, expect: {footing.flexure_x: FAIL 1.016}}
  shear_x_1: {like: party_wall, given: {edge_depth: 24 cm, moment_x: 40 kN·m, bars_x: 8#4},
    expect: {footing.shear_x: PASS 0.7891}}
  shear_x_2: {like: pad, given: {edge_depth: 15 cm}, expect: {footing.shear_x: FAIL 1.191}}
  min_steel_1: {like: party_wall, given: {edge_depth: 30 cm}, expect: {footing.min_steel: PASS 0.7236}}
  min_steel_2: {like: party_wall, given: {edge_depth: 24 cm, bars_x: 8#4}, expect: {footing.min_steel: FAIL 1.397}}
  max_steel_1: {like: pad, given: {bars_y: "#5 c/4", edge_depth: 15 cm}, expect: {footing.max_steel: PASS 0.9688}}
  max_steel_2: {like: party_wall, given: {depth: 16 cm}, expect: {footing.max_steel: FAIL 1.021}}
  central_band_1: {like: pad, given: {width: 3 m}, expect: {footing.central_band: PASS 0.857}}
  central_band_2: {like: pad, given: {depth: 30 cm}, expect: {footing.central_band: FAIL 1.609}}
  bar_spacing_1: {like: pad, expect: {footing.bar_spacing: PASS 0.4}}
  bar_spacing_2: {like: party_wall, given: {bars_x: "#6 c/30"}, expect: {footing.bar_spacing: PASS 0.6}}
  bar_spacing_3: {like: party_wall, given: {bars_x: 8#4, depth: 16 cm}, expect: {footing.bar_spacing: PASS 0.6101}}
  bar_spacing_4: {like: party_wall, given: {depth: 16 cm, bars_y: "#6 c/52 cm"},
    expect: {footing.bar_spacing: FAIL 1.083}}
  clear_spacing_1: {like: pad, given: {width: 0.7 m}, expect: {footing.clear_spacing: PASS 0.8442}}
  clear_spacing_2: {like: party_wall, given: {bars_y: "#5 c/4"}, expect: {footing.clear_spacing: FAIL 1.049}}
  development_1: {like: party_wall, given: {anchorage_type: hook}, expect: {footing.development: PASS 0.4786}}
  development_2: {like: party_wall, given: {column_x: 120 cm, bars_y: "#7 c/10"},
    expect: {footing.development: PASS 0.9855}}
  development_3: {like: pad, given: {bars_y: "#5 c/4"}, expect: {footing.development: FAIL 1.011}}
  flexure_y_1: {like: party_wall, given: {length: 0.85 m}, expect: {footing.flexure_y: PASS 0.9839}}
  flexure_y_2: {like: party_wall, given: {steel: 280 MPa}, expect: {footing.flexure_y: FAIL 1.034}}
  shear_y_1: {like: pad, given: {edge_depth: 24 cm, column_x: 80 cm, moment_y: 120 kN·m},
    expect: {footing.shear_y: PASS 0.8881}}
  shear_y_2: {like: party_wall, given: {edge_depth: 15 cm, moment_y: -30 kN·m}, expect: {footing.shear_y: FAIL 1.043}}
  # H = 580 kN × 40 cm / 1.8 m, and it bends the pedestal over 1.35 m.
  pedestal_at_a_party_wall:
    like: party_wall
    given: {pedestal_bars: "8#8", pedestal_stirrups: "#3 c/15", pedestal_cover: 4.5 cm}
    expect:
      {tie_force: 128.9 kN, pedestal/design_moment: 174.0 kN·m, column.min_steel: PASS 0.3922, column.cover: PASS 0.9}
  no_bars: {like: pad, given: {bars_x: 0}, expect: {footing.flexure_x: FAIL, footing.min_steel: FAIL}}
