# The changes that are tried on a failing member. They are site practice and decide no verdict: the rules do that.
diameters: [6, 8, 10, 12, 16, 20, 25, 32]  # mm
bar_numbers: [3, 4, 5, 6, 7, 8, 9, 10]
spacings: [5, 7.5, 10, 12.5, 15, 17.5, 20, 25, 30]  # cm
# For a pack that names no classes.
strengths: [21, 24.5, 28, 35, 42]  # MPa
grades: [concrete]
counts: [legs]

# Sizes that may grow, each with the fields that grow (1) or shrink (-1) by as much.
sizes:
  depth: {effective_depth: 1, edge_depth: 1, punching_depth: 1}
  width: {}
  length: {}
  diameter: {effective_depth: 1}
  cover: {axis_distance: 1, effective_depth: -1, lever_arm: -1, punching_depth: -1}
  axis_distance: {cover: 1, effective_depth: -1, lever_arm: -1, punching_depth: -1}
  beam_depth: {beam_effective_depth: 1}
  beam_width: {}
  tie_depth: {}
  tie_width: {}
# These only move the bars, and are tried first.
placing: [cover, axis_distance]
# In these kinds they are spans, and the architect's.
fixed: {tank_wall: [length, width], tank_floor: [length, width], tank_lid: [length, width], stair: [width]}
# Sizes that also grow together.
together: {footing: [length, width]}
# In cm. No size is more than doubled.
growth: [5, 10, 15, 20, 25, 30, 40, 50, 70]
thin: 25
growth_when_thin: {depth: [1, 2, 3, 4, 6, 8], cover: [0.5, 1, 1.5, 2, 3], axis_distance: [0.5, 1, 1.5, 2, 3]}
