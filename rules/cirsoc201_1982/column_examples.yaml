# Sample columns, and cases for the geometry and the buckling that several checks rest on.
kind: column

samples:
  pedestal: {concrete: H-17, steel: ADN 420, width: 26 cm, depth: 52 cm, axis_distance: 3 cm, bars: 6Ø16,
             bars_per_width: 3, bars_per_depth: 2, stirrups: Ø6 c/19, buckling_length: 1.15 m, axial: 46 tf,
             moment: 12.34 tf·m}
  square: {concrete: H-21, steel: ADN 420, width: 30 cm, depth: 30 cm, cover: 2 cm, bars: 4Ø16, stirrups: Ø6 c/18,
           buckling_length: 3 m, axial: 500 kN, moment: 20 kN·m}
  round: {concrete: H-30, steel: ADN 420, diameter: 40 cm, cover: 2.5 cm, bars: 8Ø16, stirrups: Ø8 c/18,
          buckling_length: 4 m, axial: 900 kN, moment: 40 kN·m}

examples:
  # Added eccentricity, on each side of each limit of 17.4.1 and 17.4.3
  stocky: {like: square, given: {buckling_length: 1.7 m}, expect: {needs_buckling: "false", design_moment: 20 kN·m}}
  just_slender: {like: square, given: {buckling_length: 1.8 m},
                 expect: {added_eccentricity: 0.1137 cm, added_eccentricity_y: 0.07443 cm}}
  small_eccentricity: {like: square, given: {moment: 43 kN·m, moment_y: 42 kN·m},
                       expect: {added_eccentricity: 2.731 cm, added_eccentricity_y: 2.708 cm}}
  middle_eccentricity: {like: square, given: {moment: 49 kN·m, moment_y: 48 kN·m},
                        expect: {added_eccentricity: 2.745 cm, added_eccentricity_y: 2.745 cm}}
  large_eccentricity: {like: square, given: {axial: 50 kN, moment: 45 kN·m, moment_y: 48 kN·m},
                       expect: {added_eccentricity: 1.373 cm, added_eccentricity_y: 0.8236 cm}}
  bending_rules: {like: square, given: {axial: 50 kN, moment: 54 kN·m, moment_y: 54 kN·m},
                  expect: {buckles: "false", buckles_y: "false"}}
  slender_in_bending:
    like: square
    given: {buckling_length: 8.66 m, axial: 10 kN, moment: 15.5 kN·m, moment_y: 15.5 kN·m}
    expect: {needs_buckling: "false"}
  too_slender_in_bending:
    like: square
    given: {buckling_length: 8.66 m, axial: 10 kN, moment: 14.5 kN·m, moment_y: 14.5 kN·m}
    expect: {buckles: "true", buckles_y: "true", column.interaction: INCOMPLETE}

  # Bars
  spread_evenly: {like: square, given: {depth: 60 cm, bars: 10Ø16}, expect: {per_width: 3, per_depth: 4}}
  spread_on_a_wide_face: {like: square, given: {width: 42 cm, cover: "", axis_distance: 5 cm, bars: 8Ø16},
                          expect: {per_width: 3}}
  spread_on_a_wider_face: {like: square, given: {width: 43.6 cm, cover: "", axis_distance: 5 cm, bars: 8Ø16},
                           expect: {per_width: 4}}
  spread_on_a_wall: {like: square, given: {width: 20 cm, depth: 150 cm, bars: 6Ø16},
                     expect: {per_width: 2, per_depth: 3}}
  spread_on_a_turned_wall: {like: square, given: {width: 150 cm, depth: 20 cm, bars: 6Ø16},
                            expect: {per_width: 3, per_depth: 2}}
  faces_disagree: {like: pedestal, given: {bars_per_depth: 3}, expect: {column.interaction: ERROR}}
  face_too_full: {like: square, given: {bars_per_width: 3}, expect: {column.interaction: ERROR}}
  odd_bars: {like: square, given: {bars: 5Ø16}, expect: {column.interaction: INCOMPLETE}}
  two_bars: {like: square, given: {bars: 2Ø16}, expect: {column.interaction: INCOMPLETE, column.bar_count: FAIL}}
  ring_of_two: {like: round, given: {bars: 2Ø16}, expect: {column.interaction: INCOMPLETE}}
  ring_of_three: {like: round, given: {bars: 3Ø25}, expect: {ring_bars: 3, per_width: 2, per_depth: 2}}
  empty_ring: {like: round, given: {bars: 0}, expect: {ring_bars: 4, column.min_steel: FAIL}}
  no_bars: {like: square, given: {bars: 0}, expect: {bar_gaps: 2, mean_bar_area: 0}}
  one_bar: {like: square, given: {bars: 1Ø20}, expect: {mean_bar_area: 3.142 cm2}}
  thick_corners: {like: square, given: {bars: 6Ø20+2Ø12},
                  expect: {corner_bar_area: 3.142 cm2, face_bar_area: 1.131 cm2}}
  two_thick_bars: {like: square, given: {bars: 2Ø20+4Ø12},
                   expect: {corner_bar_area: 1.131 cm2, face_bar_area: 1.131 cm2}}
  numbered_bars: {like: square, given: {bars: "4#7+4#5"}, expect: {corner_bar_area: 3.87 cm2, face_bar_area: 1.99 cm2}}
  layered_bars: {like: square, given: {bars: 4Ø16 ++ 4Ø16}, expect: {column.interaction: INCOMPLETE}}
  legs_in_the_cell: {like: square, given: {stirrups: 4 ramas Ø6 c/18}, expect: {stirrup_legs: 4}}
  legs_agree: {like: square, given: {stirrups: 4 ramas Ø6 c/18, legs: 4}, expect: {stirrup_legs: 4}}
  legs_disagree: {like: square, given: {stirrups: 4 ramas Ø6 c/18, legs: 3}, expect: {column.stirrups: ERROR}}

  # Section and cover
  round_area: {like: round, given: {width: 40 cm, depth: 40 cm},
               expect: {gross_area: 1256.6 cm2, slenderness: 40, slenderness_y: 40}}
  round_and_wide: {like: round, given: {width: 30 cm}, expect: {column.interaction: ERROR}}
  bars_outside: {like: pedestal, given: {axis_distance: 13 cm}, expect: {column.interaction: ERROR}}
  bars_just_inside: {like: pedestal, given: {axis_distance: 12.5 cm}, expect: {corner_axis: 12.5 cm}}
  bars_showing: {like: pedestal, given: {bars: 6Ø25, axis_distance: 1.2 cm}, expect: {column.interaction: ERROR}}
  axis_within_cover: {like: square, given: {axis_distance: 1.5 cm}, expect: {column.interaction: ERROR}}
  cover_holds: {like: square, expect: {corner_axis: 3.4 cm, column.cover: PASS 0.75}}
  cover_fails: {like: pedestal, expect: {clear_cover: 1.6 cm, column.cover: FAIL 1.25}}

  # Laps: Ø16 in H-21 has a basic length of 53.3 cm, and 2.2 times that in tension
  lap_in_compression: {like: pedestal, given: {concrete: H-21, moment: 3.9 tf·m, lap_length: 60 cm},
                       expect: {column.lap: PASS 0.8889}}
  lap_in_tension: {like: pedestal, given: {concrete: H-21, moment: 4.1 tf·m, lap_length: 60 cm},
                   expect: {column.lap: FAIL 1.956}}
  round_compressed: {like: round, given: {buckling_length: 1 m, moment: 44 kN·m},
                     expect: {anchored_in_tension: "false"}}
  anchored: {like: square, given: {anchorage_length: 60 cm}, expect: {column.anchorage: PASS 0.8889}}
  anchored_short: {like: square, given: {anchorage_length: 50 cm}, expect: {column.anchorage: FAIL 1.067}}
