group: axial_shear

quantities:
  tension_relief:
    clause: C.11.2.2.3
    formula: max(1 + 0.29 * axial_stress / (1 MPa), 0)
  concrete_shear: {clause: "C.11.2.1.1, C.11.2.1.2"}
