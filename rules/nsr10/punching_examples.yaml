# Examples for the checks that this kind takes from groups and parts.
kind: punching

remove: [transfer_3, transfer_4]

examples:
  transfer_1: {like: linked, given: {moment_x: 200 kN·m}, expect: {punching.transfer: PASS 0.9945}}
  transfer_2: {like: inner, given: {moment_y: 150 kN·m}, expect: {punching.transfer: FAIL 1.002}}
