format: 1
title: {es: "Campos, geometría y estática comunes", en: "Shared fields, geometry and statics"}
abstract: true
# Bars numbered in eighths of an inch: nominal diameter and area.
bar_sizes:
  "#2": [6.4 mm, 32 mm2]
  "#3": [9.5 mm, 71 mm2]
  "#4": [12.7 mm, 129 mm2]
  "#5": [15.9 mm, 199 mm2]
  "#6": [19.1 mm, 284 mm2]
  "#7": [22.2 mm, 387 mm2]
  "#8": [25.4 mm, 510 mm2]
  "#9": [28.7 mm, 645 mm2]
  "#10": [32.3 mm, 819 mm2]
  "#11": [35.8 mm, 1006 mm2]
  "#14": [43.0 mm, 1452 mm2]
  "#18": [57.3 mm, 2581 mm2]
