# Examples for the checks that this kind takes from groups and parts.
kind: slab

examples:
  anchorage_1: {like: floor, given: {anchorage_length: 35 cm}, expect: {slab.anchorage: PASS 0.9798}}
  anchorage_2: {like: floor, given: {bottom_bars: Ø16 c/20, anchorage_length: 50 cm},
    expect: {slab.anchorage: FAIL 1.034}}
  lap_1: {like: floor, given: {lap_length: 45 cm}, expect: {slab.lap: PASS 0.9907}}
  lap_2: {like: panel, given: {lap_length: 45 cm, cover: 2 cm}, expect: {slab.lap: FAIL 1.021}}
