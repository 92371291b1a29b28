kind: curved_beam

# Marchesi's own criterion, at the fixed end of the uncracked section. It is shown, and decides nothing.
quantities:
  end_bending_stress:
    symbol: R_f
    title: {es: Tensión de flexión en el empotramiento, en: Bending stress at the fixed end}
    formula: line_load * radius**2 * (1 - redundant * cos(half_angle)) / (width * depth**2 / 6)
    unit: kgf/cm2
  end_torsion_stress:
    symbol: R_t
    title: {es: Tensión de torsión en el empotramiento, en: Torsional stress at the fixed end}
    formula: >
      line_load * radius**2 * abs(redundant * sin(half_angle) - half_angle)
      * interpolate(rectangle_torsion.beta, max(width, depth) / min(width, depth))
      / (min(width, depth)**2 * max(width, depth))
    unit: kgf/cm2
    show: true
  marchesi_limit:
    symbol: R_t,adm
    title: {es: Torsión admisible sin armadura según Marchesi (informativa), en: Marchesi's torsion limit without steel (for information)}
    formula: 4 kgf/cm2
    unit: kgf/cm2
    show: true
  poncelet_stress:
    symbol: R_ft,P
    title: {es: Tensión combinada de Poncelet (informativa), en: Poncelet's combined stress (for information)}
    formula: 3 / 8 * end_bending_stress + 5 / 8 * sqrt(end_bending_stress**2 + 4 * end_torsion_stress**2)
    unit: kgf/cm2
    show: true
  tetmajer_stress:
    symbol: R_ft,T
    title: {es: Tensión combinada de Tetmajer (informativa), en: Tetmajer's combined stress (for information)}
    formula: 0.35 * end_bending_stress + 0.65 * sqrt(end_bending_stress**2 + 4 * end_torsion_stress**2)
    unit: kgf/cm2
    show: true
