group: materials

quantities:
  fy:
    clause: C.9.4
    formula: min(steel, 550 MPa)
  phi_shear:
    formula: 0.75
  basic_shear:
    clause: C.11.2.1.1
    formula: 0.17 * root_fc
