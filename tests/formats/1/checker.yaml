format: 1
code: pack
decimal: comma
defaults: {concrete: H-21, steel: ADN 420, cover: 2.5 cm}
columns:
  "Obs.": ignore
  "Abajo": bottom_bars
  "Arriba": top_bars
  "Luz": "[m]"
