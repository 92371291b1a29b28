# One section of a curved beam: its forces, checked as a `beam`.
group: curved_beam_section
borrow:
  - from: beam
    except: [moment, shear, torsion, axial, moment_y, shear_y, torsion_type, cantilever_span, cantilever_load,
             span, support, station, position, lever_arm, peak_moment]

fields:
  radius:
    title: {es: Radio, en: Radius}
    symbol: r
    unit: m
    aliases: [r, radio del eje]
    above: 0
    plausible: [0.3 m, 100 m]
  angle:
    title: {es: Ángulo, en: Angle}
    symbol: 2ψ_0
    unit: deg
    aliases: [abertura, ángulo central, opening]
    above: 0
    max: 360 deg
    plausible: [5 deg, 360 deg]
  line_load:
    title: {es: Carga lineal, en: Line load}
    symbol: p
    unit: kN/m
    aliases: [p, q, carga, carga repartida, load, uniform load]
    force: code
    min: 0
    plausible: [0.3 kN/m, 1000 kN/m]
  crown_factor:
    title: {es: Incógnita hiperestática, en: Redundant}
    symbol: U
  from_crown:
    title: {es: Ángulo desde la clave, en: Angle from the crown}
    symbol: ψ
    unit: deg

quantities:
  arc_moment:
    symbol: M
    title: {es: Momento flector, en: Bending moment}
    formula: 0 if crown_factor * cos(from_crown) == 1 else line_load * radius**2 * (crown_factor * cos(from_crown) - 1)
    unit: kN·m
    show: true
    assumes:
      es: la carga lineal incluye el peso propio y actúa sobre el eje de la viga
      en: the line load includes the self-weight and acts on the beam's axis
  arc_torsion:
    symbol: T
    title: {es: Momento torsor, en: Torsional moment}
    formula: line_load * radius**2 * (crown_factor * sin(from_crown) - from_crown)
    unit: kN·m
    show: true
  arc_shear:
    symbol: V
    title: {es: Esfuerzo de corte, en: Shear force}
    formula: line_load * radius * from_crown
    unit: kN
    show: true

parts:
  beam:
    kind: beam
    set:
      moment: arc_moment
      shear: arc_shear
      torsion: arc_torsion
      axial: 0
      torsion_type: equilibrium
      span: radius * angle
      support: both_ends_continuous
      position: '"support" if from_crown >= angle / 2 else "span"'
