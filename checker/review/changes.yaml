# The changes that are tried on a failing member. They are site practice and decide no verdict: the rules do that.
diameters: [6, 8, 10, 12, 16, 20, 25, 32]  # mm
bar_numbers: [3, 4, 5, 6, 7, 8, 9, 10]
spacings: [5, 7.5, 10, 12.5, 15, 17.5, 20, 25, 30]  # cm
# For a pack that names no classes.
strengths: [21, 24.5, 28, 35, 42]  # MPa
grades: [concrete]
counts: [legs]

# Sizes that may grow, each with the fields that grow by as much.
sizes:
  depth: [effective_depth, edge_depth, punching_depth]
  width: []
  length: []
  diameter: [effective_depth]
  beam_depth: [beam_effective_depth]
  beam_width: []
  tie_depth: []
  tie_width: []
# A length that is a span of these kinds is the architect's.
fixed: {tank_wall: [length, width], tank_floor: [length, width], tank_lid: [length, width], stair: [width]}
# Sizes that also grow together.
together: {footing: [length, width]}
growth: [5, 10, 15, 20, 25, 30, 40, 50, 70]  # cm
thin_growth: [1, 2, 3, 4, 6, 8]  # cm, also tried on a size below `thin`
thin: {depth: 25}  # cm
