format: 1
title: {es: "NSR-98, Título C (Colombia)", en: "NSR-98, Title C (Colombia)"}
extend: base
forces: factored
symbols: {d: effective_depth, h: depth}
# Tabla C.3-1. The bars of Tabla C.3-2, in eighths of an inch, are those of `base`.
bar_sizes:
  "6": [6 mm, 28.3 mm2]
  "8": [8 mm, 50.3 mm2]
  "10": [10 mm, 78.5 mm2]
  "12": [12 mm, 113.1 mm2]
  "16": [16 mm, 201.1 mm2]
  "18": [18 mm, 254.5 mm2]
  "20": [20 mm, 314.2 mm2]
  "22": [22 mm, 380.1 mm2]
  "25": [25 mm, 490.9 mm2]
  "32": [32 mm, 804.2 mm2]
  "45": [45 mm, 1590.4 mm2]
  "55": [55 mm, 2375.8 mm2]
