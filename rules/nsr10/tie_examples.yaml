# Examples for the checks that this kind takes from groups and parts.
kind: tie

remove: [anchorage_3]

examples:
  anchorage_1: {like: hanger, given: {anchorage_length: 80 cm}, expect: {tie.anchorage: PASS 0.6366}}
  anchorage_2: {like: hanger, given: {anchorage_length: 50 cm}, expect: {tie.anchorage: FAIL 1.018}}
