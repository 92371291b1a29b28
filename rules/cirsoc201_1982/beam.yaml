kind: beam
fields:
  depth: {symbol: d}
  effective_depth: {symbol: h}
  shear: {symbol: Q}
  torsion: {symbol: M_T}
