# The concrete's shear strength in slabs and columns. Whoever includes this defines `axial_stress`.
group: axial_shear
include: [materials]

quantities:
  tension_relief:
    symbol: k_t
    title: {es: Reducción por tracción axial, en: Reduction for axial tension}
    clause: C.11.3.2.3
    formula: max(1 + 0.3 * axial_stress / (1 MPa), 0)
  concrete_shear:
    symbol: v_c
    title: {es: Esfuerzo cortante que resiste el concreto, en: Shear stress that the concrete resists}
    clause: C.11.3.1.1, C.11.3.1.2
    formula: basic_shear * (tension_relief if axial_stress < 0 else 1 + axial_stress / (14 MPa))
    unit: MPa
