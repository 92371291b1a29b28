group: materials

fields:
  concrete:
    symbol: f_ck
    grades: {HA-25: 25 MPa, HA-30: 30 MPa, HA-35: 35 MPa, HA-40: 40 MPa, HA-45: 45 MPa, HA-50: 50 MPa}
    scope:
      - require: concrete <= 90 MPa
        else: {es: las fórmulas valen hasta 90 MPa, en: the formulas hold up to 90 MPa}
  steel:
    symbol: f_yk
    grades: {B400S: 400 MPa, B400SD: 400 MPa, B500S: 500 MPa, B500SD: 500 MPa}
  aggregate_size:
    title: {es: Tamaño máximo del árido, en: Largest aggregate size}
    symbol: D
    unit: mm
    aliases: [árido, tamaño del árido, TMA, aggregate]
    default: 20 mm
    above: 0
    plausible: [5 mm, 80 mm]

quantities:
  gamma_c:
    symbol: γ_c
    title: {es: Coeficiente parcial del hormigón, en: Partial factor of the concrete}
    clause: A19 2.4.2.4
    formula: 1.5
    assumes:
      es: "situación persistente o transitoria: γc = 1,5 y γs = 1,15"
      en: "persistent or transient situation: γc = 1.5 and γs = 1.15"
  gamma_s:
    symbol: γ_s
    title: {es: Coeficiente parcial del acero, en: Partial factor of the steel}
    clause: A19 2.4.2.4
    formula: 1.15
  fcd:
    symbol: f_cd
    title: {es: "Resistencia de cálculo del hormigón, con αcc = 1", en: "Design strength of the concrete, with αcc = 1"}
    clause: A19 3.1.6
    formula: concrete / gamma_c
    unit: MPa
  fyd:
    symbol: f_yd
    title: {es: Resistencia de cálculo del acero, en: Design strength of the steel}
    formula: steel / gamma_s
    unit: MPa
  steel_modulus:
    symbol: E_s
    title: {es: Módulo de elasticidad del acero, en: Modulus of elasticity of the steel}
    formula: 200 GPa
    unit: MPa
  root_fck:
    symbol: √f_ck
    title: {es: Raíz de la resistencia característica, en: Root of the characteristic strength}
    formula: sqrt(concrete * 1 MPa)
    unit: MPa
  high_strength:
    symbol: Δf_ck
    title: {es: Resistencia por encima de 50 MPa, en: Strength above 50 MPa}
    formula: max(concrete - 50 MPa, 0)
    unit: MPa
  fctm:
    symbol: f_ctm
    title: {es: Resistencia media a tracción, en: Mean tensile strength}
    clause: Tabla A19.3.1
    formula: >
      2.12 MPa * ln(1 + (concrete + 8 MPa) / (10 MPa)) if high_strength > 0
      else 0.30 MPa * (concrete / (1 MPa))**(2 / 3)
    unit: MPa
  fctd:
    symbol: f_ctd
    title: {es: Resistencia de cálculo a tracción, en: Design tensile strength}
    clause: A19 3.1.6
    formula: 0.7 * fctm / gamma_c
    unit: MPa
  crushing_strain:
    symbol: ε_cu3
    title: {es: Deformación última del hormigón, en: Ultimate strain of the concrete}
    clause: Tabla A19.3.1
    formula: 0.0026 + 0.035 * ((90 MPa - concrete) / (100 MPa))**4 if high_strength > 0 else 0.0035
  block_ratio:
    symbol: λ
    title: {es: Altura relativa del bloque, en: Relative depth of the block}
    clause: A19 3.1.7(3)
    formula: 0.8 - high_strength / (400 MPa)
  block_stress:
    symbol: η f_cd
    title: {es: Tensión del bloque rectangular, en: Stress of the rectangular block}
    clause: A19 3.1.7(3)
    formula: (1 - high_strength / (200 MPa)) * fcd
    unit: MPa
