kind: beam

quantities:
  torsion_overhang: {clause: C.13.2.4}
  tube_wall: {clause: C.11.5.3.3}
  torsion_stirrups: {clause: C.11.5.3.6}
  truss_bars: {clause: C.11.5.3.7}
  compression_relief: {clause: C.11.5.3.9}
  axial_torsion_factor:
    symbol: k_N
    title: {es: Efecto de la fuerza axial en la torsión de fisuración, en: Effect of the axial force on the cracking torque}
    clause: C.11.5.1(c)
    formula: sqrt(max(1 + axial_stress / (0.33 * root_fc), 0))
  torsion_threshold:
    clause: C.11.5.1
    formula: phi_shear * 0.083 * root_fc * (solid_share * A_cp)**2 / p_cp * axial_torsion_factor
  cracked_torque:
    clause: C.11.5.2.2
    formula: phi_shear * 0.33 * root_fc * A_cp**2 / p_cp * axial_torsion_factor
  least_torsion_bars:
    clause: C.11.5.5.3
    formula: (0.42 * root_fc * A_cp - max(torsion_stirrups * fyv, 0.175 MPa * web_width) * core_perimeter) / fyl
  least_torsion_bar:
    formula: max(0.042 * stirrups.spacing, 9.5 mm)

checks:
  beam.shear_torsion:
    clause: C.11.5.3.1
    evidence: code
    source: NSR-10
  beam.torsion_bars:
    clause: C.11.5.3.7, C.11.5.5.3
    evidence: code
    source: NSR-10
  beam.flexure_torsion:
    clause: C.11.5.3.8
    evidence: code
    source: NSR-10
  beam.torsion_other_face:
    clause: C.11.5.3.9
    evidence: code
    source: NSR-10
  beam.torsion_spacing:
    clause: C.11.5.6.1
    evidence: code
    source: NSR-10
  beam.closed_stirrups:
    clause: C.11.5.4.1
    evidence: code
    source: NSR-10
  beam.torsion_corner_bars:
    clause: C.11.5.6.2
    evidence: code
    source: NSR-10
  beam.torsion_bar_spacing:
    clause: C.11.5.6.2
    evidence: code
    source: NSR-10
  beam.torsion_bar_diameter:
    clause: C.11.5.6.2
    evidence: code
    source: NSR-10
  beam.torsion_wall:
    clause: C.11.5.4.4
    evidence: code
    source: NSR-10
