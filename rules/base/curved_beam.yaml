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
    title:
      es: "Rigidez a flexión sobre rigidez a torsión, con E/G = 2,2"
      en: "Bending over torsional stiffness, with E/G = 2.2"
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
    title:
      es: Ángulo del momento nulo y la mayor torsión del tramo
      en: Angle of no moment and the span's peak torsion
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

samples:
  arc: {radius: 3 m, line_load: 10 kN/m, width: 30 cm, depth: 60 cm}

examples:
  semicircle:
    from: Marchesi; he prints 0.27, 0.120 and 0.302 p r² for 0.273, 0.1208 and 0.2976
    like: arc
    given: {radius: 1 m, line_load: 1 kN/m, angle: 180 deg}
    expect: {crown/arc_moment: 0.273 kN·m, fixed_end/arc_moment: -1 kN·m, contraflexure_angle: 38.23 deg,
             contraflexure/arc_moment: 0, contraflexure/arc_torsion: 0.1208 kN·m, fixed_end/arc_torsion: -0.2976 kN·m,
             near_crown/arc_moment: 0.2556 kN·m, sagging/arc_moment: 0.2030 kN·m, hogging/arc_moment: -0.4443 kN·m}
  arc_90_30x60:
    from: A grillage of 400 straight members
    like: arc
    given: {angle: 90 deg, width: 30 cm, depth: 60 cm}
    expect: {crown/arc_moment: 7.641 kN·m, fixed_end/arc_moment: -20.96 kN·m, fixed_end/arc_shear: 23.56 kN}
  arc_120_40x40:
    from: A grillage of 400 straight members
    like: arc
    given: {angle: 120 deg, width: 40 cm, depth: 40 cm}
    expect: {crown/arc_moment: 13.57 kN·m, fixed_end/arc_moment: -38.21 kN·m, fixed_end/arc_shear: 31.42 kN}
  arc_120_60x40:
    from: A grillage of 400 straight members
    like: arc
    given: {angle: 120 deg, width: 60 cm, depth: 40 cm}
    expect: {crown/arc_moment: 13.92 kN·m, fixed_end/arc_moment: -38.04 kN·m, fixed_end/arc_shear: 31.42 kN}
  arc_120_20x60:
    from: A grillage of 400 straight members
    like: arc
    given: {angle: 120 deg, width: 20 cm, depth: 60 cm}
    expect: {crown/arc_moment: 11.73 kN·m, fixed_end/arc_moment: -39.13 kN·m, fixed_end/arc_shear: 31.42 kN}
  arc_270_30x60:
    from: A grillage of 400 straight members
    like: arc
    given: {angle: 270 deg, width: 30 cm, depth: 60 cm}
    expect: {crown/arc_moment: 45.91 kN·m, fixed_end/arc_moment: -186.1 kN·m, fixed_end/arc_shear: 70.69 kN}
  only_the_ends_are_supports:
    like: arc
    given: {angle: 20 deg}
    expect: {hogging/beam/position: span, fixed_end/beam/position: support}

  # Torsion constants from Saint-Venant's series.
  constant_1: {given: {width: 20 cm, depth: 20 cm}, expect: {torsion_constant: 22492 cm4}}
  constant_1_5: {given: {width: 20 cm, depth: 30 cm}, expect: {torsion_constant: 46983 cm4}}
  constant_2: {given: {width: 20 cm, depth: 40 cm}, expect: {torsion_constant: 73178 cm4}}
  constant_3: {given: {width: 20 cm, depth: 60 cm}, expect: {torsion_constant: 126392 cm4}}
  constant_4: {given: {width: 20 cm, depth: 80 cm}, expect: {torsion_constant: 179720 cm4}}
  constant_6: {given: {width: 20 cm, depth: 120 cm}, expect: {torsion_constant: 286387 cm4}}
  constant_8: {given: {width: 20 cm, depth: 160 cm}, expect: {torsion_constant: 393053 cm4}}
  constant_10: {given: {width: 20 cm, depth: 200 cm}, expect: {torsion_constant: 499720 cm4}}
