group: seismic_concrete
include: [materials, seismic]

checks:
  seismic_concrete:
    clause: C.21.2.4
    title: {es: Resistencia mínima del concreto en el sistema sísmico, en: Least concrete strength in the seismic system}
    evidence: unverified
    when: seismic == "DES"
    not_applicable: {es: no se exige en este grado de disipación, en: not asked at this dissipation capacity}
    # The code's 21 MPa is the 210 kgf/cm² of drawings.
    require: concrete >= 210 kgf/cm2
    unit: MPa
    examples:
      - {kind: beam, like: nsr_frame, expect: {verdict: PASS, utilisation: 0.7355}}
      - {kind: beam, like: nsr_frame, given: {concrete: 17.5 MPa}, expect: {verdict: FAIL, utilisation: 1.177}}
      - {kind: beam, like: nsr_frame, given: {seismic: DMO, concrete: 17.5 MPa}, expect: {verdict: N/A}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
