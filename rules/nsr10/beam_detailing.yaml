kind: beam

remove: [beam.bar_distribution, beam.skin_steel, crack_axis, equivalent_bars, crack_parameter, skin_needed, skin_placed]

quantities:
  indoor_cover:
    formula: 40 mm
  soil_cover:
    formula: 75 mm
  service_stress:
    formula: 2 / 3 * fy
  crack_spacing:
    symbol: s_máx
    title: {es: Separación máxima por fisuración, en: Greatest spacing for cracking}
    clause: Ec. C.10-4
    formula: max(min(380 mm * 280 MPa / service_stress - 2.5 * bar_cover, 300 mm * 280 MPa / service_stress), 0)
    unit: cm
  needs_skin:
    formula: outer_depth > 900 mm

checks:
  beam.cover:
    evidence: code
    source: NSR-10
  beam.bar_spacing:
    clause: C.7.6.1, C.3.3.2
    evidence: code
    source: NSR-10
  beam.cracking:
    clause: C.10.6.4
    evidence: code
    source: NSR-10
    when: in_flexural_tension
    not_applicable: {es: no hay barras a tracción por flexión, en: there are no bars in tension from bending}
    require: (tension_gap + tension_diameter if bars_in_row > 1 else outer_width) <= crack_spacing
    or_else:
    unit: cm
  beam.skin_spacing:
    evidence: code
    source: NSR-10
    require: side_spacing <= crack_spacing
