# Examples for the checks that this kind takes from groups and parts.
kind: slab

examples:
  anchorage_1: {like: panel, given: {anchorage_length: 35 cm, depth: 33 cm, concrete: 21 MPa,
    distribution_bars: "#4 c/48 cm"}, expect: {slab.anchorage: PASS 0.97}}
  anchorage_2: {like: panel, given: {depth: 34 cm, anchorage_length: 35 cm, spanning: one_way},
    expect: {slab.anchorage: FAIL 1.092}}
  lap_1: {like: floor, given: {lap_length: 45 cm}, expect: {slab.lap: PASS 0.9808}}
  lap_2: {like: panel, given: {lap_length: 45 cm, cover: 2 cm}, expect: {slab.lap: FAIL 1.011}}
  lap_bar_1: {like: floor, given: {lap_length: 70 cm, bottom_bars: "#11 c/20"}, expect: {slab.lap_bar: PASS 1}}
  lap_bar_2: {like: floor, given: {lap_length: 45 cm, bottom_bars: "#14 c/20"}, expect: {slab.lap_bar: FAIL 1.201}}
  cover_of_a_38_mm_bar: {like: floor, given: {bottom_bars: Ø38 c/30}, expect: {least_cover: 40 mm}}
  cover_of_a_17_mm_bar: {like: floor, given: {bottom_bars: Ø17 c/20, exposure: exterior}, expect: {least_cover: 50 mm}}
