group: seismic_concrete

checks:
  seismic_concrete:
    clause: C.21.1.4.2
    evidence: code
    source: NSR-10
    when: ductile
    examples:
      - {kind: beam, like: nsr_frame, expect: {verdict: PASS, utilisation: 0.7355}}
      - {kind: beam, like: nsr_frame, given: {concrete: 17.5 MPa}, expect: {verdict: FAIL, utilisation: 1.177}}
      - {kind: beam, like: nsr_frame, given: {seismic: DMO, concrete: 17.5 MPa},
         expect: {verdict: FAIL, utilisation: 1.177}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
