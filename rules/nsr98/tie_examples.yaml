# Examples for the checks that this kind takes from groups and parts.
kind: tie

examples:
  anchorage_1: {like: hanger, given: {anchorage_length: 80 cm, depth: 37 cm}, expect: {tie.anchorage: PASS 0.8193}}
  anchorage_2: {like: hanger, given: {bars: 8#5, anchorage_length: 50 cm, depth: 35 cm},
    expect: {tie.anchorage: PASS 0.8661}}
  anchorage_3: {like: hanger, given: {anchorage_type: compression, depth: 20 cm, anchorage_length: 50 cm},
    expect: {tie.anchorage: FAIL 1.008}}
  gap_of_thirteen_bars: {like: hanger, given: {bars: "13#4"}, expect: {anchored_gap: 26.625 mm}}
