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
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.7112}}
      - {like: nsr_frame, given: {gravity_shear: 70 kN}, expect: {verdict: PASS, utilisation: 0.5077}}
      - {like: nsr_frame, given: {gravity_shear: 78 kN}, expect: {verdict: PASS, utilisation: 0.5349}}
      - {like: nsr_frame, given: {gravity_shear: 86 kN}, expect: {verdict: PASS, utilisation: 0.4157}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, stirrups: "#3 c/22", legs: 2},
         expect: {verdict: FAIL, utilisation: 1.954}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, stirrups: "#3 c/18", legs: 2},
         expect: {verdict: FAIL, utilisation: 1.279}}
      - {like: nsr_frame, given: {stirrups: "#3 c/22", legs: 2}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, axial: 255 kN}, expect: {verdict: PASS, utilisation: 0.398}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, axial: 235 kN}, expect: {verdict: PASS, utilisation: 0.5466}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, torsion: 15 kN·m}, expect: {verdict: PASS, utilisation: 0.7508}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, stirrups: "#4 c/8", legs: 4},
         expect: {verdict: PASS, utilisation: 0.3479}}
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: PASS, utilisation: 0.4861}}
      - {like: nsr_frame, given: {seismic: DMO, gravity_shear: 100 kN}, expect: {verdict: PASS, utilisation: 0.4014}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 50 kN}, expect: {verdict: PASS, utilisation: 0.2509}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 50 kN, gravity_shear: 40 kN},
         expect: {verdict: PASS, utilisation: 0.1505}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 250 kN, gravity_shear: 100 kN, stirrups: "#3 c/20", legs: 2},
         expect: {verdict: FAIL, utilisation: 1.237}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 80 kN, gravity_shear: 70 kN, clear_span: 1.5 m,
                 stirrups: "#3 c/20", legs: 2}, expect: {verdict: PASS, utilisation: 0.5569}}
      - {like: nsr_frame, rows: [{position: support, gravity_shear: 60 kN},
         {position: span, moment: 80 kN·m, shear: 60 kN, gravity_shear: 10 kN, stirrups: "#3 c/22", legs: 2}],
         expect: {verdict: PASS, utilisation: 0.4738}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
