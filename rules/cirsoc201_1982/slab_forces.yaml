# Bending and shear of a slab. Whatever includes this has `depth` and `shear`, and defines `bent_steel` and what the
# group `bending` asks for.
group: slab_forces
include: [bending, shear_zones]
remove: [zone_3_allowed, sigma_stirrups]

fields:
  curtailed:
    type: choice
    title: {es: Armadura escalonada, en: Curtailed bars}
    aliases: [escalonada, escalonamiento]
    default: "yes"
    default_text: {es: no todas las barras llegan al apoyo, en: not all the bars reach the support}
    choices:
      "yes": {es: sí, en: "yes", aliases: [escalonada, curtailed]}
      "no": {es: "no", en: "no", aliases: [corrida, continua, run through]}
  peaks_coincide:
    type: choice
    title: {es: Corte y momento máximos coinciden, en: Greatest shear and moment coincide}
    default: "yes"
    choices:
      "yes": {es: sí, en: "yes"}
      "no": {es: "no", en: "no"}
  lever_arm:
    title: {es: Brazo de palanca, en: Lever arm}
    symbol: z
    unit: cm
    aliases: [z, brazo elástico]
    above: 0
    plausible: [2 cm, 300 cm]
  bent_spacing:
    title: {es: Separación entre filas de barras dobladas, en: Spacing of the rows of bent bars}
    symbol: s_d
    unit: cm
    above: 0
    plausible: [5 cm, 400 cm]

quantities:
  bent_steel:
    symbol: a_sd
    title:
      es: "Barras dobladas a 45°, por fila y por metro de ancho"
      en: "Bars bent at 45°, per row and metre of width"
    unit: cm2/m
  strip_lever:
    symbol: z
    title: {es: Brazo de palanca de cálculo, en: Lever arm used}
    formula: lever_arm if given(lever_arm) else shear_lever
    unit: cm
    valid:
      - require: strip_lever < block_depth
        else:
          es: el brazo de palanca no es menor que la altura útil
          en: the lever arm is not less than the effective depth
  tau_0:
    symbol: τ_0
    title: {es: Tensión de corte, en: Shear stress}
    clause: 17.5.3
    formula: abs(shear) / strip_lever
    unit: MPa
  thickness_factor:
    symbol: k
    title: {es: Reducción del límite de corte por el espesor, en: Reduction of the shear limit for the thickness}
    clause: 17.5.5
    formula: >
      min(max(20 cm / depth + 0.33, 0.5), 1) if peaks_coincide == "yes" else min(max(12 cm / depth + 0.6, 0.7), 1)
  unreinforced_limit:
    symbol: k·τ_011
    title: {es: Tensión admisible sin armadura de corte, en: Stress allowed without shear steel}
    clause: 17.5.5
    formula: thickness_factor * (tau_011a if curtailed == "yes" else tau_011b)
    unit: MPa

checks:
  slab.flexure:
    clause: "17.2"
    title: {es: Flexión, en: Bending}
    evidence: secondary
    source: Perles, Hormigón armado II, Tablas A1 and A2
    require: flexure_demand / block_width <= flexure_limit / block_width
    unit: kN·m/m
    note:
      es: "armadura traccionada en un metro: hay {tension_area}"
      en: "tension steel in a metre: {tension_area} placed"
    examples:
      - {kind: slab, like: floor, expect: {verdict: PASS, utilisation: 0.8666}}
      - {kind: slab, like: floor, given: {moment: -10 kN·m/m, top_bars: Ø8 c/15, bottom_bars: 0},
         expect: {verdict: FAIL, utilisation: 1.327}}
      - {kind: slab, like: floor, given: {extra_bars: Ø8 c/30}, expect: {verdict: PASS, utilisation: 0.6679}}
      - {kind: slab, like: floor, given: {axial: -40 kN/m}, expect: {verdict: FAIL, utilisation: 1.041}}
      - {kind: slab, like: floor, given: {axial: 100 kN/m}, expect: {verdict: PASS, utilisation: 0.6324}}
      - {kind: slab, like: floor, given: {bottom_bars: Ø16 c/10, top_bars: Ø12 c/10},
         expect: {verdict: PASS, utilisation: 0.25}}
      - {kind: slab, like: floor, given: {effective_depth: 5 cm, top_bars: Ø12 c/10},
         expect: {verdict: FAIL, utilisation: 1.837}}
      - {kind: slab, like: floor, given: {bottom_bars: 0, top_bars: Ø12 c/10}, expect: {verdict: FAIL}}
      - {kind: slab, like: floor, given: {moment: -10 kN·m/m}, expect: {verdict: INCOMPLETE}}
      - from: Perles, Hormigón armado II, ex. 13.1, L7 at its edge, with the span squared
        kind: slab
        like: perles_tank
        given: {top_bars: Ø10 c/23, moment: -1269 kgf·m/m}
        expect: {verdict: FAIL, utilisation: 6.886}
      - from: Perles, Hormigón armado II, ex. 13.1, L7 in the span; he takes the bars 3.5 cm from the middle, not 2.5
        kind: slab
        like: perles_tank
        given: {bottom_bars: Ø10 c/11.5, moment: 520 kgf·m/m}
        expect: {moment_about_bars: 443.8 kgf·m, verdict: FAIL, utilisation: 1.011}
  slab.shear:
    clause: 17.5.5
    title: {es: Corte, en: Shear}
    evidence: unverified
    source: Perles, Hormigón armado II, ex. 11.2, prints the clause with k = 0.7; the formulas for k are from memory
    require: tau_0 <= (tau_02 if bent_steel > 0 else unreinforced_limit)
    unit: MPa
    examples:
      - {kind: slab, like: floor, expect: {verdict: PASS, utilisation: 0.381}}
      - {kind: slab, like: floor, given: {shear: -33 kN/m, moment: 20 kN·m/m},
         expect: {verdict: FAIL, utilisation: 1.075}}
      - {kind: slab, like: floor, given: {curtailed: "no", peaks_coincide: "no"}, expect: {limit: 0.5 MPa}}
      - {kind: slab, like: floor, given: {depth: 50 cm}, expect: {thickness_factor: 0.73}}
      - {kind: slab, like: floor, given: {depth: 150 cm}, expect: {thickness_factor: 0.5}}
      - {kind: slab, like: floor, given: {depth: 50 cm, peaks_coincide: "no"}, expect: {thickness_factor: 0.84}}
      - {kind: slab, like: floor, given: {depth: 150 cm, peaks_coincide: "no"}, expect: {thickness_factor: 0.7}}
      - {kind: slab, like: floor, given: {lever_arm: 10 cm}, expect: {verdict: ERROR}}
      - {kind: slab, like: perles_wing, expect: {verdict: PASS, limit: 1.5 MPa}}
      - from: Perles, Hormigón armado II, ex. 11.2, the footing's wing; his k of 0.7 is the floor of the second formula
        kind: slab
        like: perles_wing
        given: {bent_bars: 0}
        expect: {tau_0: 3.39 kgf/cm2, thickness_factor: 0.7429, verdict: PASS, utilisation: 0.9945}
  slab.bent_bars:
    clause: 17.5.5
    title: {es: Barras dobladas, en: Bent bars}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 11.2
    when: bent_steel > 0 and tau_0 > unreinforced_limit
    not_applicable: {es: no hay barras dobladas o no hacen falta, en: there are no bent bars or none are needed}
    require: tau_design * bent_spacing / (sqrt(2) * sigma_s) <= bent_steel
    unit: cm2/m
    examples:
      - from: Perles, Hormigón armado II, ex. 11.2, where 2 m need 6.73 cm² at 2400 kgf/cm²
        kind: slab
        like: perles_wing
        given: {peaks_coincide: "yes"}
        expect: {tau_design: 1.36 kgf/cm2, verdict: PASS, demand: 3.281 cm2/m}
      - {kind: slab, like: perles_wing, given: {shear: 700 kN/m}, expect: {verdict: FAIL, utilisation: 2.983}}
      - {kind: slab, like: perles_wing, expect: {verdict: N/A}}
