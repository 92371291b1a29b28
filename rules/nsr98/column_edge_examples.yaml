# Examples at the thresholds of a column's quantities; they hold under NSR-10 too.
kind: column

examples:
  # 2.7 m / (0.3 × 40 cm) = 22.5
  sway_and_just_slender:
    like: tied
    given: {frame: sway, buckling_length: 2.7 m, moment_ratio_y: -0.5, moment_ratio: -0.5}
    expect: {slenderness_limit: 22, slenderness_limit_y: 22, column.interaction: INCOMPLETE}
  narrowest_hooped_as_beam:
    like: tied
    given: {width: 25 cm, axial: 300 kN, stirrups: "#3 c/4.5"}
    expect: {hooped_as_beam: "true"}
  beam_hoops_too_far_apart:
    like: tied
    given: {width: 80 cm, depth: 80 cm, bars: "10#10", axial: 300 kN, stirrups: "#3 c/16"}
    expect: {hooped_as_beam: "false"}
  spacing_for_shear_is_capped:
    like: tied
    given: {width: 140 cm, depth: 140 cm, shear_y: 100 kN}
    expect: {shear_pitch: 60 cm, shear_pitch_y: 60 cm}
  # 400 - 2 × 40 - 9.5 and 500 - 2 × 40 - 9.5, over two gaps
  more_legs_than_bars:
    like: tied
    given: {bars: "8#7", legs: 4, legs_y: 4}
    expect: {leg_distance: 15.525 cm, leg_distance_y: 20.525 cm}
  thick_bars_need_thick_ties:
    like: tied
    given: {bars: 10Ø35}
    expect: {least_tie: 12 mm}
  two_floors_allow_thin_ties:
    like: tied
    given: {floors_carried: 2, seismic: DMI}
    expect: {least_tie: 6 mm}
  no_bars:
    like: tied
    given: {bars: 0, bars_per_width: "", moment: 600 kN·m}
    expect: {column.interaction: FAIL, column.min_steel: FAIL, column.bar_count: FAIL}
  no_ties:
    like: framed
    given: {stirrups: 0, end_stirrups: ""}
    expect: {column.tie_diameter: FAIL, column.min_shear_steel: FAIL, column.seismic_hoops: FAIL}
  three_floors_do_not:
    like: tied
    given: {floors_carried: 3, seismic: DMI}
    expect: {least_tie: 9.5 mm}
