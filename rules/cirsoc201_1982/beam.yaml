kind: beam
include: [bending]
fields:
  depth: {symbol: d}
  effective_depth: {symbol: h}
  shear: {symbol: Q}
  torsion: {symbol: M_T}
quantities:
  bending_moment:
    symbol: "|M|"
    title: {es: Momento en la sección, en: Moment at the section}
    formula: abs(moment)
    unit: kN·m
  bending_axial: {formula: axial}
