# Sample footings, and whole worked cases.
kind: footing

samples:
  perles_10_1: {concrete: H-17, steel: ADN 420, length: 182 cm, width: 182 cm, depth: 51 cm, effective_depth: 45 cm,
                edge_depth: 20 cm, column_x: 30 cm, column_y: 30 cm, load: 60 tf, allowable_pressure: 2 kgf/cm2,
                bars_x: 11Ø12, bars_y: 11Ø12}
  perles_11_1: {position: edge, concrete: H-17, steel: ADN 420, length: 110 cm, width: 220 cm, depth: 65 cm,
                effective_depth: 58 cm, edge_depth: 20 cm, column_x: 26 cm, column_y: 26 cm, pedestal_x: 52 cm,
                load: 46 tf, self_weight: 5 %, allowable_pressure: 2 kgf/cm2, bars_x: 12Ø8, bars_y: 8Ø12,
                punching_depth: 40 cm, punching_ratio: 0.5 %, tie_height: 180 cm, friction_angle: 30 deg,
                tie_width: 25 cm, tie_depth: 25 cm, tie_bars: 6Ø16, tie_steel: AL 220, tie_cover: 5 cm,
                pedestal_bars: 6Ø16, pedestal_bars_per_width: 3, pedestal_stirrups: Ø6 c/19,
                pedestal_axis_distance: 3 cm}
  flat: {concrete: H-21, steel: ADN 420, length: 200 cm, width: 180 cm, depth: 60 cm, edge_depth: 60 cm, cover: 5 cm,
         column_x: 40 cm, column_y: 30 cm, load: 600 kN, allowable_pressure: 250 kPa, bars_x: Ø16 c/18,
         bars_y: Ø12 c/15}

examples:
  perles_10_1:
    from: Perles, Hormigón armado II, ex. 10.1, who takes the allowable pressure where the actual is 0.4 % less
    like: perles_10_1
    expect: {face_moment_x: 1051232 kgf·cm, face_moment_y: 1051232 kgf·cm, top_width_x: 30 cm, footing.flexure_x: PASS}
  perles_11_1:
    from: Perles, Hormigón armado II, ex. 11.1
    like: perles_11_1
    expect: {eccentricity: 42 cm, tie_force: 10734 kgf, pedestal_height: 115 cm, pedestal/moment: 12.34 tf·m,
             face_moment_x: 7.40 tf·m, face_moment_y: 10.35 tf·m, tie.stress: PASS 0.871, column.interaction: PASS,
             column.tie_spacing: PASS, column.stirrups: FAIL}
  perles_11_1_punching:
    from: Perles, Hormigón armado II, ex. 11.1, who rounds c from 41.5 to 42 cm and reads the segment from a table
    like: perles_11_1
    expect: {cone_diameter: 158 cm, punching_diameter: 100 cm, punching_force: 20570 kgf, tau_p: 2.42 kgf/cm2}
    tolerance: 2.5 %
  edge_flexure: {like: perles_11_1,
                 expect: {footing.flexure_x: PASS 0.9371, footing.flexure_y: PASS 0.8623, footing.punching: PASS 0.4497}}
  linear_pressure:
    like: flat
    given: {moment_x: 120 kN·m, moment_y: -50 kN·m}
    expect: {face_moment_x: 147.8 kN·m, face_moment_y: 121.9 kN·m, tension_depth: 52.8 cm, footing.flexure_x: PASS 0.6103, footing.flexure_y: PASS 0.6647}
  thin: {like: perles_10_1, given: {depth: 41 cm, effective_depth: 35 cm},
         expect: {footing.flexure_x: FAIL 1.202, footing.flexure_y: FAIL 1.202}}
  no_bars: {like: flat, given: {bars_x: 0}, expect: {footing.flexure_x: FAIL}}
  round_column: {like: flat, given: {column_x: "", column_y: "", column_diameter: 40 cm},
                 expect: {pedestal_x: 35.45 cm, pedestal_y: 35.45 cm}}
  pedestal_too_long: {like: flat, given: {pedestal_x: 210 cm}, expect: {footing.flexure_x: ERROR}}
  pedestal_too_wide: {like: flat, given: {pedestal_y: 190 cm}, expect: {footing.flexure_y: ERROR}}
  edge_too_deep: {like: flat, given: {edge_depth: 65 cm}, expect: {footing.flexure_x: ERROR}}
  edge_unknown: {like: flat, given: {edge_depth: ""}, expect: {footing.flexure_x: INCOMPLETE, footing.bearing: PASS}}
  too_deep: {like: flat, given: {effective_depth: 56 cm}, expect: {footing.flexure_x: ERROR}}
  cover_from_depth: {like: perles_10_1, expect: {clear_cover: 5.4 cm}}

  # One-way shear
  long_along_x: {like: flat, given: {length: 300 cm, width: 140 cm, moment_x: 100 kN·m},
                 expect: {strip_shear: 195.1 kN/m, shear_depth: 52.8 cm, strip/moment: 101.1 kN·m/m, slab.shear: FAIL 1.026}}
  long_along_y: {like: perles_11_1, given: {width: 230 cm, moment_y: 60 kN·m},
                 expect: {strip_shear: 107.8 kN/m, shear_depth: 39.13 cm}}
  long_and_sloped: {like: perles_10_1, given: {length: 300 cm, width: 120 cm},
                    expect: {strip_shear: 136.7 kN/m, shear_depth: 31.76 cm, slab.shear: FAIL 1.158}}
  twice_as_long: {like: perles_11_1, expect: {elongated: "false"}}

  # A leaning pedestal
  leaning:
    like: perles_11_1
    given: {pedestal_x: 26 cm, pedestal_angle: 14 deg, tie_height: ""}
    expect: {tie_force: 11469 kgf, pedestal/axial: 47408 kgf, pedestal/moment: 0, pedestal_height: 103.45 cm,
             cantilever_x: 42 cm}
  leaning_too_little:
    like: perles_11_1
    given: {pedestal_x: 26 cm, pedestal_angle: 10 deg}
    expect: {tie_force: 10733 kgf, pedestal_thrust: 2622 kgf, pedestal/buckling_length: 116.77 cm}
  column_too_long: {like: perles_11_1, given: {column_x: 120 cm}, expect: {footing.sliding: ERROR}}

  # Ø16 in H-21 has a basic length of 53.3 cm, and 2.2 times that in a lap
  anchored: {like: flat, given: {anchorage_length: 60 cm, lap_length: 120 cm},
             expect: {footing.anchorage: PASS 0.8889, footing.lap: PASS 0.9778}}
  anchored_short: {like: flat, given: {anchorage_length: 50 cm, lap_length: 100 cm},
                   expect: {footing.anchorage: FAIL 1.067, footing.lap: FAIL 1.173}}
