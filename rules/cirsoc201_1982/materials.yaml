group: materials

fields:
  concrete:
    symbol: σ'_bk
    # H-11 is no class of the code: it stands for the 110 kgf/cm² concrete of older designs.
    grades: {H-11: 11 MPa, H-13: 13 MPa, H-17: 17 MPa, H-21: 21 MPa, H-30: 30 MPa, H-38: 38 MPa, H-47: 47 MPa}
    only_grades: true
  steel:
    symbol: β_s
    grades: {AL 220: 220 MPa, ADN 420: 420 MPa, ADM 420: 420 MPa, AM 500: 500 MPa}
    only_grades: true

tables:
  design_strengths:
    title: {es: Resistencia de cálculo del hormigón (17.2.1), en: Design strength of concrete (17.2.1)}
    evidence: unverified
    source: Perles, Hormigón armado II, prints H-11, H-17 and H-21; the others are those of the twin DIN 1045 classes
    columns: {concrete: MPa, beta_R: MPa}
    rows:
      - [11, 7]
      - [13, 10.5]
      - [17, 14]
      - [21, 17.5]
      - [30, 23]
      - [38, 27]
      - [47, 30]
  shear_limits:
    title: {es: "Tabla 18: límites de la tensión de corte", en: "Tabla 18: limits of the shear stress"}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), Tabla 3
    columns: {concrete: MPa, tau_011a: MPa, tau_011b: MPa, tau_012: MPa, tau_02: MPa, tau_03: MPa}
    rows:
      - [13, 0.25, 0.35, 0.50, 1.20, 2.00]
      - [17, 0.30, 0.45, 0.65, 1.50, 2.50]
      - [21, 0.35, 0.50, 0.75, 1.80, 3.00]
      - [30, 0.40, 0.60, 1.00, 2.40, 4.00]
      - [38, 0.50, 0.70, 1.10, 2.70, 4.50]
      - [47, 0.55, 0.80, 1.25, 3.00, 5.00]

quantities:
  beta_R:
    symbol: β_R
    title: {es: Resistencia de cálculo del hormigón, en: Design strength of the concrete}
    clause: 17.2.1
    formula: lookup(design_strengths.beta_R, concrete)
    unit: MPa
  sigma_s:
    symbol: σ_s
    title: {es: Tensión admisible del acero, en: Allowable steel stress}
    clause: 17.5.4
    formula: min(steel / 1.75, 240 MPa)
    unit: MPa
  ribbed:
    title: {es: Barras nervuradas, en: Ribbed bars}
    formula: steel > 220 MPa

  tabulated_class:
    title: {es: Clase con que se entra en las tablas, en: Class with which the tables are entered}
    formula: max(concrete, 13 MPa)
    unit: MPa
  weak_concrete_ratio:
    title: {es: Resistencia respecto de H-13, en: Strength relative to H-13}
    formula: concrete / 13 MPa
    assumes:
      es: para H-11, que el reglamento no tabula, los valores de H-13 se reducen en proporción a la resistencia
      en: for H-11, which the code does not tabulate, the values of H-13 are reduced in proportion to the strength
  class_factor:
    title: {es: Reducción para hormigón inferior a H-13, en: Reduction for concrete below H-13}
    formula: weak_concrete_ratio if concrete < tabulated_class else 1
  tau_011a:
    symbol: τ_011a
    title: {es: Límite de corte en losas con armadura escalonada, en: Shear limit of slabs with curtailed bars}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(shear_limits.tau_011a, tabulated_class)
    unit: MPa
  tau_011b:
    symbol: τ_011b
    title: {es: Límite de corte en losas con armadura corrida, en: Shear limit of slabs whose bars run through}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(shear_limits.tau_011b, tabulated_class)
    unit: MPa
  tau_012:
    symbol: τ_012
    title: {es: Límite de la zona de corte 1, en: Limit of shear zone 1}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(shear_limits.tau_012, tabulated_class)
    unit: MPa
  tau_02:
    symbol: τ_02
    title: {es: Límite de la zona de corte 2, en: Limit of shear zone 2}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(shear_limits.tau_02, tabulated_class)
    unit: MPa
  tau_03:
    symbol: τ_03
    title: {es: Límite de la zona de corte 3, en: Limit of shear zone 3}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(shear_limits.tau_03, tabulated_class)
    unit: MPa
