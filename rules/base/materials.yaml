# Each code adds its grades, symbols and design strengths.
group: materials
fields:
  concrete:
    type: grade
    title: {es: Hormigón, en: Concrete}
    unit: MPa
    aliases: [concreto, "f'c", fc, fck, calidad del hormigón, tipo de hormigón, concrete grade, concrete strength]
    above: 0
    plausible: [8 MPa, 120 MPa]
  steel:
    type: grade
    title: {es: Acero, en: Steel}
    unit: MPa
    aliases: [fy, fyk, tipo de acero, calidad del acero, steel grade, rebar grade, yield strength]
    above: 0
    plausible: [180 MPa, 700 MPa]
