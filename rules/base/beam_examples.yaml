# Examples of a beam's geometry. They hold under every code.
kind: beam

samples:
  layered: {width: 30 cm, depth: 50 cm, cover: 3 cm, stirrups: Ø8 c/15, moment: 10 kN·m,
            bottom_bars: 3Ø20 ++ 2Ø20, top_bars: 2Ø12 ++ 2Ø12}
  disc: {diameter: 50 cm, axis_distance: 6 cm, bottom_bars: 3Ø20, top_bars: 2Ø12, moment: 10 kN·m}

examples:
  from_cover:
    like: outline
    given: {cover: 3 cm, side_bars: 4Ø10}
    expect: {tension_depth: 45.2 cm, corner_axis: 4.8 cm, compression_axis: 4.4 cm, clear_spacing: 8.2 cm, side_rows: 2,
             leg_distance: 23.2 cm, web_width: 30 cm, gross_area: 1500 cm2, steel_offset: 20.2 cm, tension_count: 3,
             block_flange: 25 cm, top_gap: 20 cm, stirrup_angle: 90 deg, bent_angle: 45 deg}
  from_axis_distance:
    like: outline
    given: {axis_distance: 5 cm, moment: -10 kN·m, legs: 4}
    expect: {tension_depth: 45 cm, clear_cover: 3.2 cm, tension_area: 2.262 cm2, other_area: 9.425 cm2,
             clear_spacing: 8 cm, leg_distance: 7.6 cm, compression_axis: 5 cm}
  from_effective_depth:
    like: outline
    given: {effective_depth: 45 cm}
    expect: {corner_axis: 5 cm, clear_cover: 3.2 cm, compression_axis: 5 cm}
  no_moment_counts_as_sagging:
    like: outline
    given: {moment: 0 kN·m, top_bars: , cover: 3 cm}
    expect: {tension_area: 9.425 cm2, compression_area: 0, compression_axis: 0}
  two_layers:
    like: layered
    expect: {bottom_offset: 18 mm, top_offset: 18.5 mm, tension_depth: 43.4 cm, compression_axis: 6.25 cm}
  two_layers_of_large_bars:
    like: layered
    given: {bottom_bars: 2Ø32 ++ 2Ø32}
    expect: {bottom_offset: 32 mm}
  second_layer_implied:
    like: outline
    given: {cover: 3 cm, effective_depth: 43.4 cm, bottom_bars: 10Ø20}
    expect: {implied_layer: 0.4, bottom_in_row: 6, clear_spacing: 2.08 cm}
  second_layer_implied_at_the_top:
    like: outline
    given: {cover: 3 cm, effective_depth: 40 cm, top_bars: 8Ø20, moment: -10 kN·m}
    expect: {implied_layer: 0.5, top_in_row: 4, bottom_in_row: 3, clear_spacing: 4.8 cm}
  corner_bars_stay_in_the_first_layer:
    like: outline
    given: {cover: 3 cm, effective_depth: 40 cm, bottom_bars: 2Ø20}
    expect: {bottom_in_row: 2}
  corner_bars_stay_in_the_first_top_layer:
    like: outline
    given: {cover: 3 cm, effective_depth: 40 cm, moment: -10 kN·m}
    expect: {top_in_row: 2}
  one_bar_and_one_leg:
    like: outline
    given: {cover: 3 cm, bottom_bars: 1Ø20, top_bars: 1Ø12, legs: 1}
    expect: {clear_spacing: 22.4 cm, leg_distance: 23.2 cm}
  crowded_bars:
    like: outline
    given: {effective_depth: 44 cm, bottom_bars: 6Ø20}
    expect: {clear_spacing: 1.6 cm}
  legs_in_the_cell:
    like: outline
    given: {stirrups: 2eØ8 c/15, legs: 4}
    expect: {stirrup_legs: 4}
  legs_only_in_the_cell: {like: outline, given: {stirrups: 2eØ8 c/15}, expect: {stirrup_legs: 4}}
  flange_in_compression:
    like: outline
    given: {axis_distance: 5 cm, flange_width: 80 cm, flange_depth: 10 cm}
    expect: {gross_area: 2000 cm2, centroid_depth: 20 cm, block_flange: 10 cm, block_web: 30 cm}
  flange_in_tension:
    like: outline
    given: {axis_distance: 5 cm, flange_width: 80 cm, flange_depth: 10 cm, moment: -10 kN·m}
    expect: {centroid_depth: 30 cm, block_width: 30 cm}
  upstand:
    like: outline
    given: {axis_distance: 5 cm, flange_width: 80 cm, flange_depth: 10 cm, flange_face: bottom, moment: -10 kN·m}
    expect: {centroid_depth: 20 cm}
  zeros_mean_no_flange_or_void:
    like: outline
    given: {flange_width: 0 cm, void_width: 0 cm, void_depth: 0 cm, void_diameter: 0 cm}
    expect: {gross_area: 1500 cm2, torsion_modulus: 10606 cm3}
  box:
    like: outline
    given: {axis_distance: 4 cm, void_width: 16 cm, void_depth: 30 cm}
    expect: {wall: 7 cm, web_width: 14 cm, gross_area: 1020 cm2, block_flange: 10 cm, box_torsion_modulus: 12880 cm3}
  thin_box:
    like: outline
    given: {void_width: 20 cm, void_depth: 40 cm, width: 32 cm, depth: 48 cm}
    expect: {torsion_modulus: 9152 cm3}
  small_void:
    like: outline
    given: {void_width: 4 cm, void_depth: 4 cm}
    expect: {torsion_modulus: 10606 cm3}
  round:
    like: disc
    expect: {gross_area: 1963.5 cm2, web_width: 35.36 cm, block_width: 30 cm, block_depth: 39 cm, block_web: 30 cm,
             block_compression_axis: 1 cm, torsion_modulus: 24544 cm3}
  tube:
    like: disc
    given: {void_diameter: 34 cm}
    expect: {gross_area: 1055.6 cm2, web_width: 16 cm, block_flange: 3 cm, torsion_modulus: 19296 cm3}
  ellipse: {like: outline, given: {shape: ellipse}, expect: {torsion_modulus: 8836 cm3}}
  hexagon: {like: disc, given: {shape: hexagon}, expect: {torsion_modulus: 23496 cm3}}
  octagon: {like: disc, given: {shape: octagon}, expect: {torsion_modulus: 23105 cm3}}
  rectangle_1: {given: {width: 20 cm, depth: 20 cm}, expect: {torsion_coefficient: 4.81}}
  rectangle_1_5: {given: {width: 30 cm, depth: 20 cm}, expect: {torsion_modulus: 2771 cm3}}
  rectangle_2: {given: {width: 20 cm, depth: 40 cm}, expect: {torsion_coefficient: 4.07}}
  rectangle_3: {given: {width: 20 cm, depth: 60 cm}, expect: {torsion_coefficient: 3.74}}
  rectangle_4: {given: {width: 20 cm, depth: 80 cm}, expect: {torsion_coefficient: 3.55}}
  rectangle_6: {given: {width: 20 cm, depth: 120 cm}, expect: {torsion_coefficient: 3.35}}
  rectangle_8: {given: {width: 20 cm, depth: 160 cm}, expect: {torsion_coefficient: 3.26}, tolerance: 0.05 %}
  rectangle_10: {given: {width: 20 cm, depth: 200 cm}, expect: {torsion_coefficient: 3.2}, tolerance: 0.05 %}
  rectangle_28: {given: {width: 10 cm, depth: 280 cm}, expect: {torsion_coefficient: 3.16}, tolerance: 0.05 %}
  torsion_of_a_cantilever_beam:
    given: {cantilever_span: 1 m, cantilever_load: 8 kN/m2, span: 2 m, support: cantilever}
    expect: {torque: 8 kN·m}
  stated_torsion_comes_first:
    given: {cantilever_span: 1 m, cantilever_load: 8 kN/m2, span: 2 m, torsion: -3 kN·m}
    expect: {torque: 3 kN·m, cantilever_torsion: 4 kN·m}
  cover_that_just_fits:
    like: outline
    given: {effective_depth: 35 cm, axis_distance: 14.5 cm}
    expect: {beam.effective_depth: PASS}
  cover_too_wide:
    like: outline
    given: {effective_depth: 35 cm, axis_distance: 15 cm}
    expect: {beam.effective_depth: ERROR}
  effective_depth_too_deep:
    like: outline
    given: {effective_depth: 46.9 cm, cover: 3 cm}
    expect: {tension_depth: 46.9 cm}

  # Nominal inch sizes, of which the tabulated figures are roundings.
  bar_2:
    given: {bottom_bars: "1#2", moment: 0 kN·m}
    expect: {tension_diameter: 6.35 mm, tension_area: 32 mm2}
    tolerance: 2 %
  bar_3:
    given: {bottom_bars: "1#3", moment: 0 kN·m}
    expect: {tension_diameter: 9.52 mm, tension_area: 71 mm2}
    tolerance: 2 %
  bar_4:
    given: {bottom_bars: "1#4", moment: 0 kN·m}
    expect: {tension_diameter: 12.70 mm, tension_area: 127 mm2}
    tolerance: 2 %
  bar_5:
    given: {bottom_bars: "1#5", moment: 0 kN·m}
    expect: {tension_diameter: 15.88 mm, tension_area: 198 mm2}
    tolerance: 2 %
  bar_6:
    given: {bottom_bars: "1#6", moment: 0 kN·m}
    expect: {tension_diameter: 19.05 mm, tension_area: 285 mm2}
    tolerance: 2 %
  bar_7:
    given: {bottom_bars: "1#7", moment: 0 kN·m}
    expect: {tension_diameter: 22.22 mm, tension_area: 388 mm2}
    tolerance: 2 %
  bar_8:
    given: {bottom_bars: "1#8", moment: 0 kN·m}
    expect: {tension_diameter: 25.40 mm, tension_area: 507 mm2}
    tolerance: 2 %
  bar_9:
    given: {bottom_bars: "1#9", moment: 0 kN·m}
    expect: {tension_diameter: 28.65 mm, tension_area: 645 mm2}
    tolerance: 2 %
  bar_10:
    given: {bottom_bars: "1#10", moment: 0 kN·m}
    expect: {tension_diameter: 32.26 mm, tension_area: 817 mm2}
    tolerance: 2 %
  bar_11:
    given: {bottom_bars: "1#11", moment: 0 kN·m}
    expect: {tension_diameter: 35.81 mm, tension_area: 1007 mm2}
    tolerance: 2 %
  bar_14:
    given: {bottom_bars: "1#14", moment: 0 kN·m}
    expect: {tension_diameter: 43.00 mm, tension_area: 1452 mm2}
    tolerance: 2 %
  bar_18:
    given: {bottom_bars: "1#18", moment: 0 kN·m}
    expect: {tension_diameter: 57.33 mm, tension_area: 2581 mm2}
    tolerance: 2 %
  diameter_and_other_sides: {like: disc, given: {width: 20 cm, depth: 50 cm}, expect: {beam.flexure: ERROR}}
  diameter_and_another_depth: {like: disc, given: {width: 50 cm, depth: 40 cm}, expect: {beam.flexure: ERROR}}
  diameter_and_equal_sides: {like: disc, given: {width: 50 cm, depth: 50 cm}, expect: {outer_width: 50 cm}}
