kind: tank_floor

samples:
  perles_l7: {concrete: H-11, steel: AL 220, length: 2.68 m, width: 3.24 m, height: 2.85 m, cells: 2, load: 2850 kgf/m2,
              depth: 12 cm, effective_depth: 8.5 cm, bars_x: Ø10 c/11.5, bars_y: Ø10 c/12, edge_bars_x: Ø10 c/23,
              edge_bars_y: Ø10 c/24}
  sound: {concrete: H-21, steel: ADN 420, length: 4.5 m, width: 4 m, height: 2 m, water_depth: 1.8 m, cells: 1,
          depth: 20 cm,
          cover: 2.5 cm, bars_x: Ø10 c/15, bars_y: Ø10 c/15, top_mesh: "yes", edge_bars_x: Ø10 c/30,
          edge_bars_y: Ø10 c/30}

examples:
  perles_l7:
    from: Perles, Hormigón armado II, ex. 13.1, L7, at his ratio of 0.85; he prints 474 and 420, with the span unsquared
    like: perles_l7
    given: {width: 3.153 m}
    tolerance: 1.5 %
    expect:
      tension_x: 3050 kgf/m
      tension_y: 3050 kgf/m
      span_moment_y: 469 kgf·m/m
      edge_moment_x: 1269 kgf·m/m
      edge_moment_y: 1126 kgf·m/m
      slab.flexure: FAIL
      slab.watertight: FAIL
  perles_l7_span:
    from: Finite differences; the book's 520 kgf·m/m is less than the greatest moment of the span
    like: perles_l7
    expect:
      span_moment_x: 596 kgf·m/m
      span_y/tension_depth: 7.5 cm
      edge_y/tension_depth: 7.5 cm
      edge_x/flexure_limit: 1.809 kN·m
      slab.slenderness: PASS 0.5405
  one_cell:
    like: sound
    given: {finishes: 50 kgf/m2}
    tolerance: 1 %
    expect:
      plate_uniform: 2330 kgf/m2
      span_moment_x: 608.3 kgf·m/m
      edge_shear_y: 4402 kgf/m
      tension_x: 1361 kgf/m
      tension_y: 1364 kgf/m
      slab.slenderness: PASS 0.4034
      slab.flexure: PASS 0.7663
  usual_finishes: {like: sound, tolerance: 0.1 %, expect: {dead_load: 5.207 kN/m2}}
  too_light: {like: perles_l7, given: {load: 2800 kgf/m2}, expect: {slab.flexure: ERROR}}
