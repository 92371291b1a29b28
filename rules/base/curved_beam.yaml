# A circular arc in plan, fixed at both ends, under a uniform load. The statics are those of Marchesi, "Casos de
# torsión y flexión combinadas en piezas curvas de hormigón", with the torsion constant in place of his polar inertia.
kind: curved_beam
title: {es: Viga curva, en: Curved beam}
aliases: [vigas curvas, curved beams, viga balcón, vigas balcón, bow girder]
borrow:
  - from: curved_beam_section
    except: [crown_factor, from_crown]
  # No check reads these, so a row that states one is INCOMPLETE.
  - {from: beam, only: [moment, shear, torsion, axial]}
not_checked:
  - es: el empotramiento de los extremos, que se supone perfecto, y el empuje al vacío de las barras curvas
    en: the fixity of the ends, which is taken as full, and the outward push of curved bars

quantities:
  half_angle:
    symbol: ψ_0
    title: {es: Semiángulo del arco, en: Half the arc's angle}
    formula: angle / 2
    unit: deg
    scope:
      - require: angle <= 270 deg and radius >= 2 * width
        else:
          es: el método vale hasta 270° y para un radio de al menos dos anchos
          en: the method holds up to 270° and for a radius of at least two widths
  torsion_constant:
    symbol: J
    title: {es: Constante de torsión, en: Torsion constant}
    formula: >
      interpolate(rectangle_torsion.alpha, max(width, depth) / min(width, depth))
      * min(width, depth)**3 * max(width, depth)
    unit: cm4
    scope:
      - require: >
          shape == "rectangular" and not (given(void_width) and void_width > 0)
          and not (given(void_depth) and void_depth > 0)
        else: {es: solo para secciones rectangulares macizas, en: only for solid rectangular sections}
  stiffness_ratio:
    symbol: m
    title: {es: "Rigidez a flexión sobre rigidez a torsión, con E/G = 2,2", en: "Bending over torsional stiffness, with E/G = 2.2"}
    formula: 2.2 * width * depth**3 / 12 / torsion_constant
    show: true
  redundant:
    symbol: U
    title: {es: "Incógnita hiperestática, 1 + X/(p·r²)", en: "Redundant, 1 + X/(p·r²)"}
    formula: >
      4 * ((stiffness_ratio + 1) * sin(half_angle) - stiffness_ratio * half_angle * cos(half_angle))
      / (2 * half_angle * (stiffness_ratio + 1) - (stiffness_ratio - 1) * sin(2 * half_angle))
  contraflexure_angle:
    symbol: ψ_1
    title: {es: Ángulo del momento nulo y la mayor torsión del tramo, en: Angle of no moment and the span's peak torsion}
    formula: acos(1 / redundant)
    unit: deg
    show: true

# Bending with torsion peaks a little away from the crown, hence the two sections near it.
parts:
  crown:
    kind: curved_beam_section
    case: {es: clave, en: crown}
    set: {crown_factor: redundant, from_crown: 0}
  near_crown:
    kind: curved_beam_section
    case: {es: ψ1/4, en: ψ1/4}
    set: {crown_factor: redundant, from_crown: contraflexure_angle / 4}
  sagging:
    kind: curved_beam_section
    case: {es: ψ1/2, en: ψ1/2}
    set: {crown_factor: redundant, from_crown: contraflexure_angle / 2}
  contraflexure:
    kind: curved_beam_section
    case: {es: momento nulo, en: contraflexure}
    set: {crown_factor: redundant, from_crown: contraflexure_angle}
  hogging:
    kind: curved_beam_section
    case: {es: (ψ0+ψ1)/2, en: (ψ0+ψ1)/2}
    set: {crown_factor: redundant, from_crown: (contraflexure_angle + half_angle) / 2}
  fixed_end:
    kind: curved_beam_section
    case: {es: empotramiento, en: fixed end}
    set: {crown_factor: redundant, from_crown: half_angle}
