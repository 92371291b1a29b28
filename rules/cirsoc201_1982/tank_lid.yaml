kind: tank_lid
include: [loads]

fields:
  live_load:
    default: 150 kgf/m2
    default_text: {es: "150 kgf/m², una persona sobre la tapa", en: "150 kgf/m², a person on the lid"}

samples:
  perles_l1: {concrete: H-11, steel: AL 220, length: 2.68 m, width: 3.24 m, height: 2.85 m, cells: 2, depth: 10 cm,
              effective_depth: 8.5 cm, finishes: 0 kN/m2, bars_x: Ø6 c/16, bars_y: Ø6 c/16, edge_bars_x: Ø6 c/10.9}

quantities:
  imposed_load: {formula: "max(use_load, live_load) if given(use) else live_load"}

examples:
  perles_l1:
    from: Perles, Hormigón armado II, ex. 13.1, L1; his moments are those at the middle of the panel and of its edge
    like: perles_l1
    tolerance: 2.5 %
    expect: {plate_uniform: 390 kgf/m2, span_moment_y: 58 kgf·m/m, edge_moment_x: 270 kgf·m/m}
  perles_l1_checked:
    from: Finite differences; the book has 112 kgf·m/m in the span, and no pull from the walls
    like: perles_l1
    tolerance: 1 %
    expect:
      span_moment_x: 125.1 kgf·m/m
      tension_x: 473.4 kgf/m
      tension_y: 337.2 kgf/m
      span_y/shear: 306.9 kgf/m
      slab.slenderness: PASS 0.7207
      slab.flexure: FAIL 1.132
  square:
    from: Navier's series for the hinged square, 0.0368 q l² and 0.338 q l
    like: perles_l1
    given: {length: 3 m, width: 3 m, cells: 1, load: 10 kN/m2, edge_bars_x: ""}
    expect: {span_moment_x: 3.315 kN·m/m, span_x/shear: 10.14 kN/m, slab.shear: PASS}
  walked_on:
    like: perles_l1
    given: {length: 3.5 m, use: terrace, cells: 1}
    expect: {plate_uniform: 540 kgf/m2, slab.slenderness: FAIL 1.089}
  lighter_than_itself: {like: perles_l1, given: {load: 230 kgf/m2}, expect: {slab.flexure: ERROR}}
  live_load_twice: {like: perles_l1, given: {load: 390 kgf/m2, live_load: 1 kN/m2}, expect: {slab.flexure: INCOMPLETE}}
