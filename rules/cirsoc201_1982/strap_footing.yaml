# A footing with a strap beam, after Perles, Hormigón armado II, ch. 10 and ex. 11.2.
kind: strap_footing
include: [on_soil]

not_checked:
  - es: "Bases con viga centradora: la base vecina, el corte de barras de la viga y las longitudes de anclaje."
    en: "Strap footings: the next footing, the cut-off of the beam's bars, and anchorage lengths."

fields:
  beam_depth: {symbol: d_0}
  beam_effective_depth: {symbol: h_0}
  wing_bent_bars:
    type: bars
    title: {es: Barras dobladas de cada ala, en: Bent bars of each wing}
    aliases: [dobladas de la base, barras dobladas de la base]
    default: 0

quantities:
  bars_height:
    symbol: d-h
    title: {es: Del fondo a la armadura, en: From the underside to the bars}
    formula: depth - effective_depth
    unit: cm
    valid:
      - require: bars_height > 0
        else: {es: la altura útil no cabe en la altura total, en: the effective depth does not fit in the overall depth}
  wing_shear:
    symbol: Q
    title: {es: Corte de las alas a h/2 de la viga, en: Shear of the wings at h/2 from the beam}
    clause: 17.5.2
    formula: bearing_pressure * max(wing - effective_depth / 2, 0)
    unit: kN/m
    show: true

parts:
  # Upside down, as the support's rule counts the bottom bars.
  end:
    kind: beam
    case: {es: bajo la columna, en: under the column}
    only: [beam.end_support]
    set: {width: beam_end_width, depth: beam_depth, effective_depth: beam_effective_depth, bottom_bars: top_bars,
          top_bars: 0, bent_bars: bent_bars, position: end_support, moment: 0, shear: load}
  wings:
    kind: slab_strength
    case: {es: alas, en: wings}
    set:
      depth: depth
      effective_depth: effective_depth
      steel_area: wing_steel
      moment: wing_moment
      shear: wing_shear
      curtailed: "no"
      peaks_coincide: "no"
      bent_area: wing_bent_bars.area / length
      # The bent bars cover a triangle of stress along the wing.
      bent_spacing: wing / 2

checks:
  strap_footing.uplift:
    clause: Perles, cap. 10
    title: {es: Levantamiento de la columna vecina, en: Uplift of the next column}
    evidence: unverified
    source: The force is that of Perles, Hormigón armado II, ex. 11.2; 1.5 is the usual factor against overturning
    require: 1.5 * uplift <= far_load
    unit: kN
    examples:
      - {like: perles_11_2, given: {far_load: 40 tf}, expect: {verdict: PASS, utilisation: 0.9}}
      - {like: perles_11_2, given: {far_load: 30 tf}, expect: {verdict: FAIL, utilisation: 1.2}}
  strap_footing.rigidity:
    clause: Perles, cap. 11
    title: {es: Altura de base rígida, en: Depth of a rigid footing}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 11.2; half the projection, less the 20 % that he allows
    severity: advice
    require: depth >= 0.8 * wing / 2
    unit: cm
    examples:
      - {like: perles_11_2, expect: {verdict: PASS, demand: 67 cm}}
      - {like: perles_11_2, given: {depth: 60 cm, effective_depth: 54 cm}, expect: {verdict: WARN, utilisation: 1.117}}

samples:
  perles_11_2: {concrete: H-17, steel: ADN 420, load: 120 tf, span: 6 m, length: 2 m, width: 3.8 m, self_weight: 5 %,
                allowable_pressure: 2 kgf/cm2, column_x: 25 cm, beam_width: 45 cm, beam_end_width: 65 cm,
                beam_depth: 110 cm, beam_effective_depth: 100 cm, top_bars: 10Ø25, bottom_bars: 0,
                stirrups: Ø10 c/25, depth: 84 cm, effective_depth: 78 cm, bars_y: 16Ø16, wing_bent_bars: 5Ø16}

examples:
  perles_11_2:
    from: Perles, Hormigón armado II, ex. 11.2
    like: perles_11_2
    expect: {reaction: 144 tf, uplift: 24 tf, line_reaction: 72 tf/m, peak_moment: -100 tf·m, edge_moment: -96 tf·m,
             shear_station: 75 cm, near_shear: 66 tf, near_width: 57.5 cm, wing: 167.5 cm, end/end_tension: 90 tf,
             beam.end_support: PASS, beam.shear_stress: PASS}
  perles_11_2_wings:
    from: Perles, Hormigón armado II, ex. 11.2, who takes the allowable pressure where the actual is 0.5 % less
    like: perles_11_2
    expect: {wing_moment: 28.06 tf·m/m, wing_steel: 16.08 cm2/m, near_moment: -69.75 tf·m, slab.flexure: PASS,
             wing_shear: 25.57 tf/m, slab.bent_bars: PASS 0.7014}
    tolerance: 1 %
  wings_need_bent_bars:
    from: Perles, Hormigón armado II, ex. 11.2
    like: perles_11_2
    given: {wing_bent_bars: 0}
    expect: {slab.shear: FAIL}
  shear_section_past_the_footing: {like: perles_11_2, given: {column_x: 160 cm},
                                   expect: {shear_station: 2 m, near_shear: -24 tf}}
  span_too_short: {like: perles_11_2, given: {span: 1.5 m}, expect: {footing.bearing: ERROR}}
  pulled_up: {like: perles_11_2, given: {load: -5 tf}, expect: {footing.bearing: INCOMPLETE}}
  beam_too_wide: {like: perles_11_2, given: {width: 40 cm}, expect: {slab.flexure: ERROR}}
  beam_narrows: {like: perles_11_2, given: {beam_end_width: 30 cm}, expect: {beam.shear_stress: ERROR}}
