kind: tank_wall

fields:
  curtailed: {default: "no", default_text: {es: las mallas llegan a los bordes, en: the meshes run to the edges}}

samples:
  perles_l2: {concrete: H-11, steel: AL 220, length: 3.24 m, height: 2.85 m, adjacent_length: 2.68 m, depth: 12 cm,
              effective_depth: 10.8 cm, bars_x: Ø6 c/10.5, bars_y: Ø6 c/12, edge_bars_x: Ø6 c/8, edge_bars_y: Ø8 c/10}
  perles_l4: {concrete: H-11, steel: AL 220, length: 2.68 m, height: 2.85 m, adjacent_length: 3.24 m, depth: 12 cm,
              effective_depth: 10.8 cm, bars_x: Ø6 c/10.5, bars_y: Ø6 c/16, edge_bars_x: Ø6 c/8, edge_bars_y: Ø8 c/10,
              beam_span: 5.36 m, beam_bars: 8Ø12+4Ø6, lid_load: 390 kgf/m2, floor_load: 2850 kgf/m2}
  sound: {concrete: H-21, steel: ADN 420, length: 4 m, height: 2.5 m, water_depth: 2.2 m, adjacent_length: 3 m,
          depth: 16 cm, cover: 2.5 cm, bars_x: Ø8 c/15, bars_y: Ø10 c/15}

examples:
  perles_l2:
    from: Perles, Hormigón armado II, ex. 13.1, L2; he reads Tabla T7 at 0.90 for a ratio of 0.88
    like: perles_l2
    tolerance: 5 %
    expect: {span_moment_x: 248 kgf·m/m, span_moment_y: 271 kgf·m/m, edge_moment_x: 711 kgf·m/m,
             edge_moment_y: 914 kgf·m/m}
  perles_l2_checked:
    like: perles_l2
    tolerance: 1 %
    expect:
      mean_pull: 1910 kgf/m
      tension_x: 1982 kgf/m
      tension_y: 0 kN/m
      slab.watertight: FAIL 2.031
      slab.cover: FAIL
  perles_l2_in_h17:
    from: Perles, Hormigón armado II, ch. 13, whose limit is for H-17
    like: perles_l2
    given: {concrete: H-17}
    expect: {slab.watertight: FAIL 1.519}
  perles_l4:
    from: Perles, Hormigón armado II, ex. 13.1, L4; he reads Tabla T7 at 0.95 for a ratio of 0.94
    like: perles_l4
    tolerance: 2.5 %
    expect: {span_moment_x: 237 kgf·m/m, span_moment_y: 196 kgf·m/m, edge_moment_x: 629 kgf·m/m,
             edge_moment_y: 727 kgf·m/m}
  perles_v4:
    from: Perles, Hormigón armado II, ex. 13.1, V4; he leaves out the hanging of the floor, 2850 kgf/m² on 1.34 m
    like: perles_l4
    expect:
      tension_x: 2310 kgf/m
      tension_y: 3819 kgf/m
      wall_weight: 821 kgf/m
      line_load: 3730 kgf/m
      partition_load: 9579 kgf
      beam_shear: 14786 kgf
      beam_moment: 26231 kgf·m
      deep_beam.tie: PASS 0.953
      deep_beam.mesh: FAIL
      slab.flexure: FAIL
  perles_l6:
    from: Perles, Hormigón armado II, ex. 13.1, L6, whose load comes to twice 9579 kgf
    like: perles_l2
    given: {wall_type: partition, beam_span: 3.24 m, beam_bars: 8Ø12, lid_load: 390 kgf/m2, floor_load: 2850 kgf/m2}
    tolerance: 1 %
    expect:
      line_load: 7524 kgf/m
      partition_load: 0 kN
      slab.axial_tension: PASS 0.5742
      tension_y: 7638 kgf/m
      both_full/axial: -3965 kgf/m
      both_full/other_face_steel: 1.546 cm2
  partly_full:
    like: sound
    tolerance: 1 %
    expect:
      span_moment_x: 86.68 kgf·m/m
      span_moment_y: 244.3 kgf·m/m
      edge_moment_x: 422.3 kgf·m/m
      span_x/shear: 0 kN/m
      span_y/shear: 0 kN/m
      edge_y/tension_depth: 13 cm
      edge_x/tension_depth: 12.1 cm
      edge_x/shear: 1322 kgf/m
      edge_y/flexure_limit: 15.34 kN·m
      edge_x/flexure_limit: 9.025 kN·m
      slab.shear: PASS 0.3358
      slab.watertight: PASS 0.6205
  open_top:
    from: Perles, Hormigón armado II, Tabla T9 at 0.50
    like: sound
    given: {top: open, length: 5 m, water_depth: 2.5 m, beam_span: 4.6 m, floor_load: 3000 kgf/m2}
    tolerance: 1.5 %
    expect: {edge_moment_y: 1325 kgf·m/m, slab_loads: 3000 kgf/m2, deep_beam.strut: PASS}
  trapezium:
    like: sound
    given: {beam_span: 4 m, floor_load: 3000 kgf/m2, lid_load: 400 kgf/m2}
    expect: {line_load: 5104 kgf/m}
  longest: {like: sound, given: {length: 8.3 m}, expect: {slab.watertight: PASS}}
  too_long: {like: sound, given: {length: 8.4 m}, expect: {slab.watertight: INCOMPLETE}}
  overflowing: {like: sound, given: {water_depth: 2.6 m}, expect: {slab.watertight: ERROR}}
  light_floor: {like: perles_l4, given: {floor_load: 2800 kgf/m2}, expect: {deep_beam.tie: ERROR}}
  columns_set_in: {like: perles_l4, given: {beam_span: 4.8 m}, expect: {deep_beam.tie: INCOMPLETE}}
  columns_set_out: {like: perles_l4, given: {beam_span: 3 m}, expect: {deep_beam.tie: INCOMPLETE}}
  two_short_cells: {like: perles_l4, given: {beam_span: 4.9 m}, expect: {deep_beam.tie: PASS}}
  too_far_apart: {like: perles_l4, given: {length: 2.4 m}, expect: {deep_beam.tie: INCOMPLETE}}
