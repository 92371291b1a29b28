kind: beam

fields:
  cot_theta:
    scope:
      - require: 0.577 <= cot_theta <= 1.733
        else: {es: θ debe estar entre 30° y 60°, en: θ must lie between 30° and 60°}

quantities:
  torsion_overhang:
    symbol: b_v
    title: {es: Ancho de ala que puede contar en torsión, en: Flange width that may count in torsion}
    clause: C.13.4.4
    formula: >
      min(flange_width - outer_width, (2 if shape == "T" else 1) * min(4 * flange_depth, outer_depth - flange_depth))
    unit: cm
  flange_in_torsion:
    title: {es: El ala eleva A_cp² / p_cp, en: The flange raises A_cp² / p_cp}
    formula: >
      flanged and (outline_area + torsion_overhang * flange_depth)**2 / (outline_perimeter + 2 * torsion_overhang)
      > outline_area**2 / outline_perimeter
  A_cp:
    symbol: A_cp
    title: {es: Área limitada por el perímetro exterior, en: Area within the outer perimeter}
    formula: outline_area + (torsion_overhang * flange_depth if flange_in_torsion else 0)
    unit: cm2
  p_cp:
    symbol: p_cp
    title: {es: Perímetro exterior, en: Outer perimeter}
    formula: outline_perimeter + (2 * torsion_overhang if flange_in_torsion else 0)
    unit: cm
  solid_share:
    symbol: A_g/A_cp
    title: {es: Parte maciza de la sección, en: Solid share of the section}
    formula: 1 - inner_width * inner_depth * (pi / 4 if rounded else 1) / A_cp
  torsion_threshold:
    symbol: T_lím
    title: {es: Torsión que puede despreciarse, en: Torsion that may be neglected}
    clause: C.11.6.1
    formula: phi_shear * root_fc / 12 * A_cp**2 / p_cp
    unit: kN·m
  needs_torsion:
    title: {es: Debe diseñarse para torsión, en: It must be designed for torsion}
    formula: torque > 0 and torque >= torsion_threshold
  cracked_torque:
    symbol: T_red
    title: {es: Torsión que queda tras la fisuración, en: Torsion left after cracking}
    clause: C.11.6.2.2
    formula: phi_shear * root_fc / 3 * A_cp**2 / p_cp * solid_share
    unit: kN·m
    assumes:
      es: los elementos vecinos se diseñaron para lo que les cede la torsión de compatibilidad
      en: the adjoining members were designed for what the compatibility torsion sheds to them
  design_torque:
    symbol: T_u
    title: {es: Torsión de diseño, en: Design torsion}
    formula: min(torque, cracked_torque) if torsion_type == "compatibility" else torque
    unit: kN·m

  core_width:
    symbol: x_o
    title: {es: Ancho entre ejes del estribo, en: Width between the stirrup's centre lines}
    formula: outer_width - 2 * clear_cover - stirrups.diameter
    unit: cm
  core_depth:
    symbol: y_o
    title: {es: Altura entre ejes del estribo, en: Depth between the stirrup's centre lines}
    formula: outer_depth - 2 * clear_cover - stirrups.diameter
    unit: cm
  core_area: {symbol: A_oh}
  core_perimeter: {symbol: p_h}
  tube_wall:
    symbol: t
    title: {es: Espesor del tubo equivalente, en: Wall of the equivalent tube}
    clause: C.11.6.3.3
    formula: min(core_area / core_perimeter, wall) if hollow else core_area / core_perimeter
    unit: cm
  v_t:
    symbol: v_t
    title: {es: Esfuerzo de torsión, en: Torsional stress}
    formula: design_torque / (1.7 * core_area * tube_wall)
    unit: MPa
  torsion_stirrups:
    symbol: A_t/s
    title: {es: "Estribos requeridos por torsión, por rama", en: "Stirrups needed for torsion, per leg"}
    clause: Ec. C.11-28
    formula: design_torque / (phi_shear * 2 * 0.85 * core_area * fyv * cot_theta)
    unit: cm2/m
  truss_bars:
    symbol: A_l
    title: {es: Refuerzo longitudinal que pide la cercha, en: Longitudinal steel that the truss needs}
    clause: Ec. C.11-29
    formula: torsion_stirrups * core_perimeter * fyv / fyl * cot_theta**2
    unit: cm2
  least_torsion_bars:
    symbol: A_l,mín
    title: {es: Refuerzo longitudinal mínimo de torsión, en: Least longitudinal torsion steel}
    clause: C.11.6.5.3
    formula: (5 / 12 * root_fc * A_cp - max(torsion_stirrups * fyv, web_width * 1 MPa / 6) * core_perimeter) / fyl
    unit: cm2
  torsion_steel:
    symbol: A_l
    title: {es: Refuerzo longitudinal de torsión, en: Longitudinal torsion steel}
    formula: max(truss_bars, least_torsion_bars)
    unit: cm2
  compression_relief:
    symbol: ΔA_l
    title: {es: Descuento en la cara comprimida, en: Relief at the compressed face}
    clause: C.11.6.3.9
    formula: max(bending_moment + min(axial, 0) * steel_offset, 0) / (0.9 * tension_depth * fyl)
    unit: cm2
  least_torsion_bar:
    symbol: d_b,mín
    title: {es: Menor diámetro de las barras de torsión, en: Least diameter of the torsion bars}
    formula: max(stirrups.spacing / 24, 9.5 mm)
    unit: mm
