# Examples for the checks that this kind takes from groups and parts.
kind: punching

examples:
  transfer_1: {like: outer, given: {moment_x: -40 kN·m}, expect: {punching.transfer: PASS 0.8623}}
  transfer_2: {like: outer, given: {moment_y: -30 kN·m, effective_depth: 14 cm},
    expect: {punching.transfer: PASS 0.582}}
  transfer_3: {like: inner, given: {moment_y: 150 kN·m}, expect: {punching.transfer: FAIL 1.002}}
  transfer_4: {like: outer, given: {position: corner, shear: 220 kN, moment_y: -30 kN·m},
    expect: {punching.transfer: FAIL 1.337}}
  # The octagon's sides, summed as short pieces, give these.
  outer_inertias:
    like: linked
    given: {column_x: 100 cm, column_y: 100 cm, stirrup_reach: 10 cm}
    tolerance: 0.1 %
    expect: {outer_inertia_x: 33300500 cm4, outer_inertia_y: 33300500 cm4}
