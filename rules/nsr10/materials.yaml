group: materials

quantities:
  fy:
    clause: C.9.4
    formula: min(steel, 550 MPa)
  phi_shear:
    formula: 0.75
