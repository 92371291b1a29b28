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
    title:
      es: Torsión admisible sin armadura según Marchesi (informativa)
      en: Marchesi's torsion limit without steel (for information)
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

samples:
  balcony: {concrete: H-21, steel: ADN 420, radius: 2 m, angle: 180 deg, line_load: 15 kN/m, width: 30 cm, depth: 60 cm,
            axis_distance: 4 cm, bottom_bars: 3Ø12, top_bars: 4Ø16, side_bars: 2Ø12, stirrups: Ø8 c/12}

examples:
  balcony:
    like: balcony
    expect: {beam.torsion_stress: PASS 0.7476, beam.slenderness: PASS 0.1923, beam.support_steel: PASS,
             end_bending_stress: 3.333 MPa, end_torsion_stress: 1.346 MPa, marchesi_limit: 0.3923 MPa,
             poncelet_stress: 3.928 MPa, tetmajer_stress: 3.951 MPa}
  overloaded_balcony: {like: balcony, given: {line_load: 30 kN/m}, expect: {beam.torsion_stress: FAIL 1.495}}
  too_closed: {like: balcony, given: {angle: 275 deg}, expect: {beam.flexure: INCOMPLETE}}
  just_wide_enough: {like: balcony, given: {radius: 0.6 m, depth: 50 cm}, expect: {beam.flexure: PASS}}
  too_tight: {like: balcony, given: {radius: 0.58 m, depth: 50 cm}, expect: {beam.flexure: INCOMPLETE}}
  hollow: {like: balcony, given: {void_width: 10 cm, void_depth: 30 cm}, expect: {beam.flexure: INCOMPLETE}}
  hollow_is_out_of_range:
    like: balcony
    given: {angle: 90 deg, void_width: 10 cm, void_depth: 20 cm}
    expect: {beam.flexure: INCOMPLETE}
