# The moment magnifier, for storeys that do not sway. It yields `design_moment` and `design_moment_y`.
kind: column

fields:
  buckling_length: {symbol: kl_u}
  buckling_length_y: {symbol: "kl_u,y"}
  moment_ratio:
    title:
      es: Relación de momentos extremos en el plano de la altura
      en: Ratio of the end moments in the plane of the depth
    symbol: M_1/M_2
    aliases: [M1/M2]
    default: 1
    default_text: {es: "1, curvatura simple con momentos iguales", en: "1, single curvature with equal moments"}
    min: -1
    max: 1
  moment_ratio_y:
    title:
      es: Relación de momentos extremos en el plano del ancho
      en: Ratio of the end moments in the plane of the width
    symbol: M_1/M_2,y
    aliases: [M1/M2_y]
    default: 1
    default_text: {es: "1, curvatura simple con momentos iguales", en: "1, single curvature with equal moments"}
    min: -1
    max: 1
  sustained_ratio:
    title: {es: Fracción sostenida de la carga axial, en: Sustained share of the axial load}
    symbol: β_d
    aliases: [βd, βdns, beta d, carga sostenida]
    default: 1
    min: 0
    max: 1

quantities:
  concrete_modulus:
    symbol: E_c
    title: {es: Módulo de elasticidad del concreto, en: Modulus of elasticity of the concrete}
    clause: C.8.5.4.1
    formula: 3900 * sqrt(concrete * 1 MPa)
    unit: MPa

  gyration:
    symbol: r
    clause: C.10.11.2
    formula: (0.25 if rounded else 0.30) * outer_depth
  slenderness_limit:
    symbol: λ_lím
    title:
      es: Esbeltez que puede ignorarse en el plano de la altura
      en: Slenderness that may be ignored in the plane of the depth
    clause: C.10.11.9, C.10.11.10.2
    formula: 22 if frame == "sway" else min(34 - 12 * moment_ratio, 40)
  slender:
    title: {es: La columna es esbelta en el plano de la altura, en: The column is slender in the plane of the depth}
    formula: axial > 0 and slenderness > slenderness_limit
    scope:
      - require: not slender or frame == "braced"
        else:
          es: la amplificación de momentos en un piso susceptible de ladeo no se calcula
          en: the magnification of moments in a storey free to sway is not calculated
      - require: not slender or slenderness <= 100
        else:
          es: con esbeltez mayor de 100 hace falta un análisis de segundo orden
          en: a slenderness above 100 needs a second-order analysis
  concrete_inertia:
    symbol: I_g
    title: {es: Inercia bruta en el plano de la altura, en: Gross inertia in the plane of the depth}
    formula: gross_area * outer_depth**2 / (16 if rounded else 12)
    unit: cm4
  # Two faces are at the full arm; the inner bars of the other two count as (n - 2)(n - 3) / 3(n - 1) such bars each.
  bar_inertia:
    symbol: I_se
    title: {es: Inercia de las barras en el plano de la altura, en: Inertia of the bars in the plane of the depth}
    formula: >
      (outer_depth / 2 - corner_axis)**2 * (bars.area / 2 if rounded else 4 * corner_bar_area + 2 * face_bar_area
      * (per_width - 2 + (per_depth - 2) * (per_depth - 3) / (3 * (per_depth - 1))))
    unit: cm4
  stiffness:
    symbol: EI
    title: {es: Rigidez a flexión en el plano de la altura, en: Bending stiffness in the plane of the depth}
    clause: C.10.11.9.2
    formula: >
      max(0.2 * concrete_modulus * concrete_inertia + steel_modulus * bar_inertia,
      0.4 * concrete_modulus * concrete_inertia) / (1 + sustained_ratio)
    unit: kN·m2
  stable_load:
    symbol: 0.75·P_c
    title: {es: Carga crítica reducida en el plano de la altura, en: Reduced critical load in the plane of the depth}
    clause: C.10.11.9.2
    formula: 0.75 * pi**2 * stiffness / buckling_length**2
    unit: kN
  least_moment:
    symbol: M_2,mín
    title: {es: Momento mínimo en el plano de la altura, en: Least moment in the plane of the depth}
    clause: C.10.11.9.4
    formula: axial * (15 mm + 0.03 * outer_depth)
    unit: kN·m
  raised:
    title: {es: Rige el momento mínimo en el plano de la altura, en: The least moment governs in the plane of the depth}
    formula: slender and abs(moment) < least_moment
  curvature_factor:
    symbol: C_m
    title:
      es: Factor de momento equivalente en el plano de la altura
      en: Equivalent moment factor in the plane of the depth
    clause: C.10.11.9.3
    formula: 1 if raised else max(0.6 + 0.4 * moment_ratio, 0.4)
  magnifier:
    symbol: δ
    title: {es: Coeficiente de amplificación en el plano de la altura, en: Moment magnifier in the plane of the depth}
    clause: C.10.11.9.2
    formula: max(curvature_factor / (1 - axial / stable_load), 1) if slender else 1
    scope:
      - require: not slender or axial < stable_load
        else:
          es: la columna es inestable con esta carga, y su momento no puede amplificarse
          en: the column is unstable under this load, and its moment cannot be magnified

  gyration_y:
    symbol: r,y
    clause: C.10.11.2
    formula: (0.25 if rounded else 0.30) * outer_width
  slenderness_limit_y:
    symbol: λ_lím,y
    title:
      es: Esbeltez que puede ignorarse en el plano del ancho
      en: Slenderness that may be ignored in the plane of the width
    clause: C.10.11.9, C.10.11.10.2
    formula: 22 if frame == "sway" else min(34 - 12 * moment_ratio_y, 40)
  slender_y:
    title: {es: La columna es esbelta en el plano del ancho, en: The column is slender in the plane of the width}
    formula: axial > 0 and slenderness_y > slenderness_limit_y
    scope:
      - require: not slender_y or frame == "braced"
        else:
          es: la amplificación de momentos en un piso susceptible de ladeo no se calcula
          en: the magnification of moments in a storey free to sway is not calculated
      - require: not slender_y or slenderness_y <= 100
        else:
          es: con esbeltez mayor de 100 hace falta un análisis de segundo orden
          en: a slenderness above 100 needs a second-order analysis
  concrete_inertia_y:
    symbol: I_g,y
    title: {es: Inercia bruta en el plano del ancho, en: Gross inertia in the plane of the width}
    formula: gross_area * outer_width**2 / (16 if rounded else 12)
    unit: cm4
  # Two faces are at the full arm; the inner bars of the other two count as (n - 2)(n - 3) / 3(n - 1) such bars each.
  bar_inertia_y:
    symbol: I_se,y
    title: {es: Inercia de las barras en el plano del ancho, en: Inertia of the bars in the plane of the width}
    formula: >
      (outer_width / 2 - corner_axis)**2 * (bars.area / 2 if rounded else 4 * corner_bar_area + 2 * face_bar_area
      * (per_depth - 2 + (per_width - 2) * (per_width - 3) / (3 * (per_width - 1))))
    unit: cm4
  stiffness_y:
    symbol: EI,y
    title: {es: Rigidez a flexión en el plano del ancho, en: Bending stiffness in the plane of the width}
    clause: C.10.11.9.2
    formula: >
      max(0.2 * concrete_modulus * concrete_inertia_y + steel_modulus * bar_inertia_y,
      0.4 * concrete_modulus * concrete_inertia_y) / (1 + sustained_ratio)
    unit: kN·m2
  stable_load_y:
    symbol: 0.75·P_c,y
    title: {es: Carga crítica reducida en el plano del ancho, en: Reduced critical load in the plane of the width}
    clause: C.10.11.9.2
    formula: 0.75 * pi**2 * stiffness_y / buckling_length_y**2
    unit: kN
  least_moment_y:
    symbol: M_2,mín,y
    title: {es: Momento mínimo en el plano del ancho, en: Least moment in the plane of the width}
    clause: C.10.11.9.4
    formula: axial * (15 mm + 0.03 * outer_width)
    unit: kN·m
  raised_y:
    title: {es: Rige el momento mínimo en el plano del ancho, en: The least moment governs in the plane of the width}
    formula: slender_y and abs(moment_y) < least_moment_y
  curvature_factor_y:
    symbol: C_m,y
    title:
      es: Factor de momento equivalente en el plano del ancho
      en: Equivalent moment factor in the plane of the width
    clause: C.10.11.9.3
    formula: 1 if raised_y else max(0.6 + 0.4 * moment_ratio_y, 0.4)
  magnifier_y:
    symbol: δ,y
    title: {es: Coeficiente de amplificación en el plano del ancho, en: Moment magnifier in the plane of the width}
    clause: C.10.11.9.2
    formula: max(curvature_factor_y / (1 - axial / stable_load_y), 1) if slender_y else 1
    scope:
      - require: not slender_y or axial < stable_load_y
        else:
          es: la columna es inestable con esta carga, y su momento no puede amplificarse
          en: the column is unstable under this load, and its moment cannot be magnified

  # The least moment acts about one axis at a time: where it governs about both, the worse of the two is taken.
  both_raised:
    title: {es: Rige el momento mínimo en los dos planos, en: The least moment governs in both planes}
    formula: raised and raised_y
  raised_ratio:
    symbol: U/R_n
    title: {es: Carga sobre resistencia con el mínimo en la altura, en: Load over strength with the least in the depth}
    formula: >
      block_column_ratio(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      axial=axial if both_raised else 0,
      moment=magnifier * least_moment if both_raised else 0,
      moment_y=magnifier_y * moment_y if both_raised else 0)
  raised_ratio_y:
    symbol: U/R_n,y
    title: {es: Carga sobre resistencia con el mínimo en el ancho, en: Load over strength with the least in the width}
    formula: >
      block_column_ratio(width=outer_width, depth=outer_depth, axis_distance=corner_axis,
      bars_per_width=per_width, bars_per_depth=per_depth, ring_bars=ring_bars, corner_bar=corner_bar_area,
      face_bar=face_bar_area, strength=block_stress, yield_strength=fy, modulus=steel_modulus,
      crushing_strain=crushing_strain, block_ratio=beta_1,
      axial=axial if both_raised else 0,
      moment=magnifier * moment if both_raised else 0,
      moment_y=magnifier_y * least_moment_y if both_raised else 0)
  design_moment:
    symbol: M_c
    title: {es: Momento de diseño en el plano de la altura, en: Design moment in the plane of the depth}
    clause: C.10.11.9.2
    formula: magnifier * (least_moment if raised and (not raised_y or raised_ratio >= raised_ratio_y) else abs(moment))
    unit: kN·m
    show: true
  design_moment_y:
    symbol: M_c,y
    title: {es: Momento de diseño en el plano del ancho, en: Design moment in the plane of the width}
    clause: C.10.11.9.2
    formula: >
      magnifier_y * (least_moment_y if raised_y and (not raised or raised_ratio < raised_ratio_y) else abs(moment_y))
    unit: kN·m
    show: true

checks:
  column.slenderness:
    clause: C.10.11.9
    title: {es: Estabilidad de la columna esbelta, en: Stability of a slender column}
    evidence: unverified
    source: the clause is in Decreto 33 de 1998; its public text lacks the slenderness limit and the equations of δ and EI
    when: slender or slender_y
    not_applicable: {es: la esbeltez puede ignorarse, en: slenderness may be ignored}
    require: axial <= min(stable_load, stable_load_y)
    unit: kN
    examples:
      - {like: framed, given: {buckling_length: 9.5 m, buckling_length_y: 2.1 m}, expect: {verdict: PASS,
         utilisation: 0.6556}}
      - {like: framed, given: {buckling_length: 9.5 m}, expect: {verdict: FAIL, utilisation: 1.048}}
      - {like: slender, given: {buckling_length: 11 m}, expect: {verdict: INCOMPLETE}}
      - {like: slender, given: {frame: sway, buckling_length: 2.1 m}, expect: {verdict: INCOMPLETE}}
      - {like: spiral, given: {buckling_length: 9.5 m, cover: 5 cm, diameter: 35 cm}, expect: {verdict: INCOMPLETE}}
      - {like: spiral, given: {concrete: 42 MPa, buckling_length_y: 9.5 m, moment_ratio: -1, diameter: 24 cm,
         cover: 2.5 cm}, expect: {verdict: FAIL, utilisation: 19.22}}
