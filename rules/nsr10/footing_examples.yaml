# Examples for the checks that this kind takes from groups and parts.
kind: footing

remove: [bar_spacing_4]

examples:
  sliding_1: {like: party_wall, given: {friction_angle: 20 deg}, expect: {footing.sliding: PASS 0.8881}}
  sliding_2: {like: party_wall, given: {friction_angle: 20 deg, column_x: 25 cm},
    expect: {footing.sliding: FAIL 1.055}}
  shear_x_1: {like: pad, given: {}, expect: {footing.shear_x: PASS 0.7018}}
  shear_x_2: {like: pad, given: {factored_load: 2200 kN}, expect: {footing.shear_x: FAIL 1.065}}
  min_steel_1: {like: pad, given: {steel: 500 MPa}, expect: {footing.min_steel: PASS 0.7598}}
  min_steel_2: {like: pad, given: {steel: 500 MPa, bars_x: "#6 c/30"}, expect: {footing.min_steel: PASS 0.7986}}
  min_steel_3: {like: party_wall, given: {bars_x: "#6 c/30", steel: 280 MPa}, expect: {footing.min_steel: PASS 0.9507}}
  min_steel_4: {like: pad, given: {steel: 280 MPa}, expect: {footing.min_steel: FAIL 1.005}}
  min_steel_5: {like: pad, given: {width: 3 m}, expect: {footing.min_steel: FAIL 1.044}}
  min_steel_6: {like: party_wall, given: {edge_depth: 30 cm, length: 0.92 m, depth: 70 cm},
    expect: {footing.min_steel: FAIL 1.062}}
  max_steel_1: {like: pad, given: {depth: 16 cm, cover: 5 cm}, expect: {footing.max_steel: PASS 0.8816}}
  max_steel_2: {like: party_wall, given: {depth: 16 cm}, expect: {footing.max_steel: FAIL 1.051}}
  bar_spacing_1: {like: pad, expect: {footing.bar_spacing: PASS 0.4444}}
  bar_spacing_2: {like: party_wall, given: {bars_x: "#6 c/30"}, expect: {footing.bar_spacing: PASS 0.6667}}
  bar_spacing_3: {like: pad, given: {bars_y: "#6 c/52 cm"}, expect: {footing.bar_spacing: FAIL 1.156}}
  development_1: {like: party_wall, given: {bars_y: "#7 c/10"}, expect: {footing.development: PASS 0.9955}}
  development_2: {like: party_wall, given: {column_x: 120 cm, bars_y: "#7 c/10"},
    expect: {footing.development: PASS 0.9955}}
  development_3: {like: party_wall, given: {bars_x: 20#7}, expect: {footing.development: FAIL 1.05}}
  shear_y_1: {like: party_wall, given: {}, expect: {footing.shear_y: PASS 0.5877}}
  shear_y_2: {like: pad, given: {length: 1.4 m}, expect: {footing.shear_y: FAIL 1.002}}
