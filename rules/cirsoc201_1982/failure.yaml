# The strains and safety factors of 17.2. What includes this group defines `steel_strain`, positive in tension.
group: failure

quantities:
  peak_strain:
    symbol: ε_b1
    title: {es: Acortamiento al final de la parábola, en: Strain at the end of the parabola}
    clause: 17.2.1
    formula: 2 ‰
    unit: ‰
  crushing_strain:
    symbol: ε_bu
    title: {es: Acortamiento límite del hormigón, en: Limiting strain of the concrete}
    clause: 17.2.1
    formula: 3.5 ‰
    unit: ‰
  steel_strain_limit:
    symbol: ε_su
    title: {es: Alargamiento límite del acero, en: Limiting strain of the steel}
    clause: 17.2.1
    formula: 5 ‰
    unit: ‰
  steel_modulus:
    symbol: E_s
    title: {es: Módulo de elasticidad del acero, en: Modulus of the steel}
    clause: 17.2.1
    formula: 210 GPa
    unit: GPa
  ductile_strain:
    symbol: ε_s*
    title: {es: Alargamiento de la rotura con preaviso, en: Steel strain of a failure with warning}
    clause: 17.2.2
    formula: 3 ‰
    unit: ‰
  ductile_factor:
    symbol: γ_1
    title: {es: Coeficiente de seguridad con preaviso, en: Safety factor with warning}
    clause: 17.2.2
    formula: 1.75
  brittle_factor:
    symbol: γ_2
    title: {es: Coeficiente de seguridad sin preaviso, en: Safety factor without warning}
    clause: 17.2.2
    formula: 2.1
  safety_factor:
    symbol: γ
    title: {es: Coeficiente de seguridad, en: Safety factor}
    clause: 17.2.2
    formula: brittle_factor - (brittle_factor - ductile_factor) * min(max(steel_strain / ductile_strain, 0), 1)
