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
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), Tabla 3; H-11 from Perles, Hormigón armado II, Tabla T2
    columns: {concrete: MPa, tau_012: MPa, tau_02: MPa, tau_03: MPa}
    rows:
      - [11, 0.40, 0.90, 1.50]
      - [13, 0.50, 1.20, 2.00]
      - [17, 0.65, 1.50, 2.50]
      - [21, 0.75, 1.80, 3.00]
      - [30, 1.00, 2.40, 4.00]
      - [38, 1.10, 2.70, 4.50]
      - [47, 1.25, 3.00, 5.00]
  slab_shear_limits:
    title: {es: "Tabla 18: losas sin armadura de corte", en: "Tabla 18: slabs without shear steel"}
    evidence: secondary
    source: Delaloye, Guía de estudio 6 (UNLP, 2013), Tabla 3
    columns: {concrete: MPa, tau_011a: MPa, tau_011b: MPa}
    rows:
      - [13, 0.25, 0.35]
      - [17, 0.30, 0.45]
      - [21, 0.35, 0.50]
      - [30, 0.40, 0.60]
      - [38, 0.50, 0.70]
      - [47, 0.55, 0.80]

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
    title: {es: Resistencia al corte respecto de H-13, en: Shear strength relative to H-13}
    formula: tau_02 / lookup(shear_limits.tau_02, tabulated_class)
    assumes:
      es: para H-11, que el reglamento no tabula, los valores de H-13 se reducen en la proporción de τ02
      en: for H-11, which the code does not tabulate, the values of H-13 are reduced in proportion to τ02
  class_factor:
    title: {es: Reducción para hormigón inferior a H-13, en: Reduction for concrete below H-13}
    formula: weak_concrete_ratio if concrete < tabulated_class else 1
  tau_011a:
    symbol: τ_011a
    title: {es: Límite de corte en losas con armadura escalonada, en: Shear limit of slabs with curtailed bars}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(slab_shear_limits.tau_011a, tabulated_class)
    unit: MPa
  tau_011b:
    symbol: τ_011b
    title: {es: Límite de corte en losas con armadura corrida, en: Shear limit of slabs whose bars run through}
    clause: 17.5.3, Tabla 18
    formula: class_factor * lookup(slab_shear_limits.tau_011b, tabulated_class)
    unit: MPa
  tau_012:
    symbol: τ_012
    title: {es: Límite de la zona de corte 1, en: Limit of shear zone 1}
    clause: 17.5.3, Tabla 18
    formula: lookup(shear_limits.tau_012, concrete)
    unit: MPa
  tau_02:
    symbol: τ_02
    title: {es: Límite de la zona de corte 2, en: Limit of shear zone 2}
    clause: 17.5.3, Tabla 18
    formula: lookup(shear_limits.tau_02, concrete)
    unit: MPa
  tau_03:
    symbol: τ_03
    title: {es: Límite de la zona de corte 3, en: Limit of shear zone 3}
    clause: 17.5.3, Tabla 18
    formula: lookup(shear_limits.tau_03, concrete)
    unit: MPa

examples:
  class_h11:
    kind: beam
    given: {concrete: H-11}
    expect: {beta_R: 7 MPa, tau_011a: 0.1875 MPa, tau_011b: 0.2625 MPa,
             tau_012: 0.4 MPa, tau_02: 0.9 MPa, tau_03: 1.5 MPa}
  class_h13:
    kind: beam
    given: {concrete: H-13}
    expect: {beta_R: 10.5 MPa, tau_011a: 0.25 MPa, tau_011b: 0.35 MPa,
             tau_012: 0.5 MPa, tau_02: 1.2 MPa, tau_03: 2 MPa}
  class_h17:
    kind: beam
    given: {concrete: H-17}
    expect: {beta_R: 14 MPa, tau_011a: 0.3 MPa, tau_011b: 0.45 MPa,
             tau_012: 0.65 MPa, tau_02: 1.5 MPa, tau_03: 2.5 MPa}
  class_h21:
    kind: beam
    given: {concrete: H-21}
    expect: {beta_R: 17.5 MPa, tau_011a: 0.35 MPa, tau_011b: 0.5 MPa,
             tau_012: 0.75 MPa, tau_02: 1.8 MPa, tau_03: 3 MPa}
  class_h30:
    kind: beam
    given: {concrete: H-30}
    expect: {beta_R: 23 MPa, tau_011a: 0.4 MPa, tau_011b: 0.6 MPa,
             tau_012: 1 MPa, tau_02: 2.4 MPa, tau_03: 4 MPa}
  class_h38:
    kind: beam
    given: {concrete: H-38}
    expect: {beta_R: 27 MPa, tau_011a: 0.5 MPa, tau_011b: 0.7 MPa,
             tau_012: 1.1 MPa, tau_02: 2.7 MPa, tau_03: 4.5 MPa}
  class_h47:
    kind: beam
    given: {concrete: H-47}
    expect: {beta_R: 30 MPa, tau_011a: 0.55 MPa, tau_011b: 0.8 MPa,
             tau_012: 1.25 MPa, tau_02: 3 MPa, tau_03: 5 MPa}
  steel_al_220: {kind: beam, given: {steel: AL 220}, expect: {steel: 220 MPa, sigma_s: 125.7 MPa}}
  steel_adn_420: {kind: beam, given: {steel: ADN 420}, expect: {steel: 420 MPa, sigma_s: 240 MPa}}
  steel_adm_420: {kind: beam, given: {steel: ADM 420}, expect: {steel: 420 MPa, sigma_s: 240 MPa}}
  steel_am_500: {kind: beam, given: {steel: AM 500}, expect: {steel: 500 MPa, sigma_s: 240 MPa}}
