kind: beam

quantities:
  concrete_lost: {clause: C.21.5.4.2}
  phi_seismic:
    clause: C.9.3.4(a)
    formula: 0.60 if nominal_shear < hinge_shear else phi_shear

checks:
  beam.seismic_shear:
    clause: C.21.3.3, C.21.5.4, C.9.3.4
    evidence: code
    source: NSR-10
