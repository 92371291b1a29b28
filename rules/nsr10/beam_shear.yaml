kind: beam

quantities:
  fyv: {clause: C.11.4.2}
  fyl: {clause: "C.11.4.2, C.11.5.3.4"}
  shear_depth: {clause: C.11.2.3}
  v_s: {clause: C.11.4.7.1}
  bent_group_shear: {clause: C.11.4.7.5}
  bent_shear: {clause: C.11.4.7.6}
  stirrup_stress: {clause: "C.11.4.7.2, C.11.4.7.4"}
  deep_in_shear:
    clause: C.10.7.1, C.10.7.2
    formula: deep_in_bending
  v_c:
    clause: C.11.2.1, C.11.2.2.3
    formula: basic_shear * (1 + axial_stress / (14 MPa) if axial >= 0 else max(1 + 0.29 * axial_stress / (1 MPa), 0))
  max_steel_shear:
    clause: C.11.4.7.9
    formula: 0.66 * root_fc
  spacing_factor:
    clause: C.11.4.5.3
    formula: 0.5 if v_s > 0.33 * root_fc else 1
  shallow:
    clause: C.11.4.6.1(d), (e)
    formula: outer_depth <= 250 mm or (flanged and outer_depth <= min(max(2.5 * flange_depth, web_width / 2), 600 mm))
  least_stirrups:
    clause: C.11.4.6.3, C.11.5.5.2
    formula: max(0.062 * sqrt(concrete * 1 MPa), 0.35 MPa) * web_width / fyv

checks:
  beam.shear_stress:
    clause: C.11.1.1, C.11.4.7.9
    evidence: code
    source: NSR-10
  beam.stirrups:
    clause: C.11.4.7, C.11.5.3.8
    evidence: code
    source: NSR-10
  beam.min_stirrups:
    clause: C.11.4.6, C.11.5.5.2
    evidence: code
    source: NSR-10
  beam.stirrup_spacing:
    clause: C.11.4.5
    evidence: code
    source: NSR-10
  beam.stirrup_angle:
    clause: C.11.4.1.2
    evidence: code
    source: NSR-10
  beam.bent_angle:
    clause: C.11.4.1.2
    evidence: code
    source: NSR-10
  beam.bent_spacing:
    clause: C.11.4.5.2, C.11.4.7.7
    evidence: code
    source: NSR-10
