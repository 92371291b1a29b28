# Elastic torsion of an uncracked section.
kind: beam

tables:
  rectangle_torsion:
    title: {es: Coeficientes de torsión del rectángulo, en: Torsion coefficients of a rectangle}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), Tabla 1
    columns: {ratio: 1, alpha: 1, beta: 1}    # long side over short; J = α b³ d; τ = β T / (b² d)
    rows:
      - [1.0, 0.141, 4.81]
      - [1.5, 0.196, 4.33]
      - [2.0, 0.229, 4.07]
      - [3.0, 0.263, 3.74]
      - [4.0, 0.281, 3.55]
      - [6.0, 0.299, 3.35]
      - [8.0, 0.307, 3.26]
      - [10.0, 0.313, 3.20]
      - [100.0, 0.333, 3.00]

quantities:
  section_short_side:
    symbol: b_min
    title: {es: Lado menor, en: Short side}
    formula: min(outer_width, outer_depth)
    unit: cm
  section_long_side:
    symbol: b_max
    title: {es: Lado mayor, en: Long side}
    formula: max(outer_width, outer_depth)
    unit: cm
  torsion_coefficient:
    symbol: β
    title: {es: Coeficiente de torsión, en: Torsion coefficient}
    formula: >
      5.32 if shape == "hexagon" else 5.41 if shape == "octagon" else 16 / pi if rounded
      else interpolate(rectangle_torsion.beta, section_long_side / section_short_side)
  solid_torsion_modulus:
    symbol: W_T0
    title:
      es: "Módulo de torsión de la sección maciza, sin alas"
      en: "Torsion modulus of the solid section, less flanges"
    formula: section_short_side**2 * section_long_side / torsion_coefficient
    unit: cm3
  box_torsion_modulus:
    symbol: W_TB
    title: {es: Módulo de torsión según Bredt, en: Torsion modulus by Bredt's formula}
    formula: 2 * wall * (outer_width + inner_width) / 2 * (outer_depth + inner_depth) / 2
    unit: cm3
  torsion_modulus:
    symbol: W_T
    title: {es: Módulo resistente a torsión, en: Torsion modulus}
    # Bredt's formula is for thin walls: round a small void it would give more than the solid section.
    formula: >
      solid_torsion_modulus if not hollow
      else solid_torsion_modulus * (1 - (inner_width / outer_width)**4) if rounded
      else min(box_torsion_modulus, solid_torsion_modulus)
    unit: cm3
