# The shear zones of 17.5. What includes this group defines `tau_0`, `outer_depth` and `stirrup_steel`.
group: shear_zones
include: [materials]

quantities:
  wholly_in_tension:
    title: {es: Toda la sección está traccionada, en: The whole section is in tension}
    formula: "false"
  shear_zone:
    title: {es: Zona de corte, en: Shear zone}
    symbol: zona
    clause: 17.5.3, Tabla 18
    formula: 1 if tau_0 <= tau_012 else 2 if tau_0 <= tau_02 else 3
  zone_3_allowed:
    title: {es: Se admite la zona 3, en: Zone 3 is allowed}
    clause: 17.5.3, Tabla 18
    formula: outer_depth >= 45 cm and ribbed and not wholly_in_tension
  tau_design:
    symbol: τ
    title: {es: Tensión que toma la armadura de corte, en: Stress that the shear steel takes}
    clause: 17.5.5
    formula: >
      tau_0 if shear_zone == 3 or wholly_in_tension
      else max(tau_0**2 / tau_02, 0.4 * tau_0) if shear_zone == 2 else 0.4 * tau_0
    unit: MPa
  sigma_stirrups:
    symbol: σ_se
    title: {es: Tensión admisible de los estribos, en: Allowable stress of the stirrups}
    clause: 17.5.4
    formula: min(stirrup_steel / 1.75, 240 MPa)
    unit: MPa
