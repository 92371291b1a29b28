group: materials

fields:
  concrete:
    title: {es: Concreto, en: Concrete}
    symbol: f'c
    aliases: [hormigón, "f'c", fc, resistencia del concreto, tipo de concreto, concrete grade, concrete strength]
  steel:
    symbol: f_y
    grades: {Grado 40: 280 MPa, Grado 60: 420 MPa}
  aggregate_size:
    title: {es: Tamaño máximo del agregado, en: Largest aggregate size}
    symbol: d_ag
    unit: mm
    aliases: [agregado, tamaño del agregado, TMA, aggregate]
    default: 19 mm
    above: 0
    plausible: [5 mm, 80 mm]

quantities:
  fy:
    symbol: f_y
    title: {es: Resistencia a la fluencia de diseño, en: Design yield strength}
    clause: C.9.4.1
    formula: min(steel, 560 MPa)
    unit: MPa
  steel_modulus:
    symbol: E_s
    title: {es: Módulo de elasticidad del acero, en: Modulus of elasticity of the steel}
    formula: 200 GPa
    unit: MPa
  crushing_strain:
    symbol: ε_u
    title: {es: Deformación máxima del concreto, en: Greatest usable strain of the concrete}
    clause: C.10.2.3
    formula: 0.003
  yield_strain:
    symbol: ε_y
    title: {es: Deformación de fluencia, en: Yield strain}
    formula: fy / steel_modulus
  block_stress:
    symbol: σ_c
    title: {es: Esfuerzo del bloque rectangular, en: Stress of the rectangular block}
    clause: C.10.2.7.1
    formula: 0.85 * concrete
    unit: MPa
  beta_1:
    symbol: β_1
    title: {es: Altura relativa del bloque, en: Relative depth of the block}
    clause: C.10.2.7.3
    formula: max(0.85 - 0.05 * max(concrete - 28 MPa, 0) / (7 MPa), 0.65)
  root_fc:
    symbol: √f'c
    title: {es: Raíz de la resistencia para cortante y anclaje, en: Root of the strength for shear and bond}
    clause: C.11.1.2, C.12.1.2
    formula: min(sqrt(concrete * 1 MPa), 8.3 MPa)
    unit: MPa
  phi_shear:
    symbol: φ_v
    title: {es: Coeficiente de reducción para cortante y torsión, en: Strength reduction factor for shear and torsion}
    clause: C.9.3.2.3
    formula: 0.85
  basic_shear:
    symbol: v_c0
    title: {es: Esfuerzo cortante que resiste el concreto sin carga axial, en: Shear stress carried by unloaded concrete}
    clause: C.11.3.1.1
    formula: root_fc / 6
    unit: MPa
