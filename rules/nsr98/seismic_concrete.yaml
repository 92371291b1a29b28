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
