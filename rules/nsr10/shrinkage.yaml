group: shrinkage

quantities:
  shrinkage_ratio: {clause: C.7.12.2.1}
  spacing_cap: {formula: 450 mm}
