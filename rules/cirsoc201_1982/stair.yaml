# Stairs and ramps: the finishes and the live load by name. The statics are the base pack's, the checks a slab's.
kind: stair
include: [loads, own_weight]
not_checked:
  - es: el detalle de las barras en los quiebres, el esfuerzo normal del tramo inclinado y las barandas
    en: the detailing of the bars at the kinks, the axial force in the sloping flight, and the railings

fields:
  peaks_coincide: {default: "no"}
  finish:
    type: choice
    title: {es: Revestimiento, en: Finish}
    aliases: [solado, material del revestimiento, flooring]
    choices:
      granite: {es: granito, en: granite}
      marble: {es: mármol, en: marble}
      slate: {es: pizarra, en: slate}
      limestone: {es: caliza compacta, en: dense limestone, aliases: [caliza]}
      sandstone: {es: arenisca o caliza porosa, en: sandstone or porous limestone, aliases: [arenisca]}
      travertine: {es: travertino, en: travertine}
      mosaic:
        es: mosaico o mármol reconstituido
        en: mosaic or reconstituted marble
        aliases: [mosaico, mármol reconstituido, terrazzo]
      ceramic: {es: baldosa cerámica, en: ceramic tiles, aliases: [cerámica, cerámico]}
      asphalt: {es: asfalto fundido, en: mastic asphalt, aliases: [asfalto]}
      cement_mortar: {es: mortero de cemento, en: cement mortar, aliases: [alisado, cemento]}
      brick: {es: ladrillo común, en: common brick, aliases: [ladrillo]}
      pressed_brick: {es: ladrillo prensado, en: pressed brick}
      pitch_pine: {es: pino tea, en: pitch pine, aliases: [pinotea]}
      oak: {es: roble blanco, en: white oak, aliases: [roble]}
      viraro: {es: viraró, en: viraró}
      lapacho: {es: lapacho, en: lapacho}
      quebracho: {es: quebracho colorado, en: red quebracho}
      steel: {es: acero, en: steel}
      aluminium: {es: aluminio, en: aluminium}
  finish_thickness:
    title: {es: Espesor del revestimiento, en: Thickness of the finish}
    symbol: e_r
    unit: cm
    min: 0
    plausible: [0.1 cm, 15 cm]
  riser_finish_thickness:
    title: {es: Espesor del revestimiento de la alzada, en: Thickness of the riser's finish}
    symbol: e_a
    unit: cm
    default: finish_thickness
    min: 0
    plausible: [0.1 cm, 15 cm]
  nosing:
    title: {es: Nariz, en: Nosing}
    symbol: n
    unit: cm
    default: 4 cm
    min: 0
    plausible: [0.1 cm, 15 cm]
  bedding_thickness:
    title: {es: Espesor de la mezcla de asiento, en: Thickness of the bedding mortar}
    symbol: e_m
    unit: cm
    default: 2 cm
    min: 0
    plausible: [0.1 cm, 15 cm]
  screed:
    type: choice
    title: {es: Contrapiso del descanso, en: Screed of the landings}
    aliases: [contrapiso]
    default: lime_rubble
    choices:
      lime_rubble: {es: hormigón de cal y cascotes, en: lime and rubble concrete}
      cement_rubble: {es: hormigón de cemento y cascotes, en: cement and rubble concrete}
      expanded_clay: {es: hormigón de arcilla expandida, en: expanded clay concrete, aliases: [arcilla expandida]}
      plain_concrete: {es: hormigón simple, en: plain concrete}
      rubble: {es: cascotes de ladrillo, en: brick rubble, aliases: [cascotes]}
      dry_sand: {es: arena seca, en: dry sand}
      damp_sand: {es: arena húmeda, en: damp sand}
      gravel: {es: canto rodado, en: gravel}
      damp_earth: {es: tierra húmeda, en: damp earth}
      saturated_earth: {es: tierra saturada, en: saturated earth}
  screed_thickness:
    title: {es: Espesor del contrapiso, en: Thickness of the screed}
    symbol: e_c
    unit: cm
    default: 5 cm
    min: 0
    plausible: [0.1 cm, 60 cm]
  ceiling:
    type: choice
    title: {es: Cielorraso, en: Ceiling}
    default: plaster
    choices:
      none: {es: ninguno, en: none}
      plaster: {es: yeso aplicado, en: plaster, aliases: [yeso, aplicado]}
      fibre_board: {es: placas de fibra de madera, en: wood fibre boards}
      fibre_cement: {es: placas de fibrocemento, en: fibre cement boards}
      plasterboard: {es: placas de yeso, en: plasterboard}
      lath: {es: yeso con enlistonado, en: plaster on laths}
      metal_lath: {es: mortero sobre metal desplegado, en: mortar on metal lath}

samples:
  perles_12: {concrete: H-21, steel: ADN 420, span: 4.18 m, flight_length: 1.82 m, depth: 13 cm,
              effective_depth: 11.5 cm,
              bottom_bars: Ø10 c/8.5, distribution_bars: Ø8 c/25}
  built_up: {span: 4.18 m, flight_length: 1.82 m, depth: 13 cm, riser: 17.5 cm, tread: 26 cm, finish: marble,
             finish_thickness: 3 cm, riser_finish_thickness: 2 cm, use: dwelling}
  ramp: {span: 4 m, depth: 15 cm, ramp_slope: 12 deg, finishes: 1 kN/m2, live_load: 5 kN/m2}
  uneven: {span: 5 m, flight_length: 1 m, flight_load: 12 kN/m2, landing_load: 8 kN/m2}

quantities:
  stair_load:
    symbol: p_e
    title: {es: Sobrecarga de las escaleras del edificio, en: Live load of the building's stairs}
    formula: lookup(live_loads.stairs, use)
    unit: kN/m2
  imposed_load:
    formula: max(use_load, stair_load, live_load if given(live_load) else 0) if given(use) else live_load
  finish_weight:
    symbol: γ_r
    title: {es: Peso unitario del revestimiento, en: Unit weight of the finish}
    formula: lookup(unit_weights.weight, finish)
    unit: kN/m3
  bedding_load:
    symbol: g_m
    title: {es: Peso de la mezcla de asiento, en: Weight of the bedding mortar}
    formula: bedding_thickness * lookup(unit_weights.weight, "bedding_mortar")
    unit: kN/m2
  screed_load:
    symbol: g_c
    title: {es: Peso del contrapiso, en: Weight of the screed}
    formula: screed_thickness * lookup(unit_weights.weight, screed)
    unit: kN/m2
  ceiling_load:
    symbol: g_ci
    title: {es: Peso del cielorraso, en: Weight of the ceiling}
    formula: lookup(ceiling_weights.weight, ceiling)
    unit: kN/m2
  flooring_load:
    symbol: g_s
    title: {es: Peso del solado con su mezcla, en: Weight of the flooring and its mortar}
    formula: finish_weight * finish_thickness + bedding_load
    unit: kN/m2
  step_covering:
    symbol: G_e
    title: {es: Revestimiento de un escalón con su mezcla, en: Finish of one step with its mortar}
    formula: >
      finish_weight * ((tread + nosing) * finish_thickness + max(riser - finish_thickness, 0) * riser_finish_thickness)
      + bedding_load * (tread + riser)
    unit: kN/m
  named_finishes:
    title: {es: Las terminaciones se indican por su material, en: The finishes are stated by their material}
    formula: given(finish) and not given(finishes)
  flight_covering:
    formula: >
      (flooring_load / cos(pitch) if is_ramp else step_covering / tread) + ceiling_load / cos(pitch)
      if named_finishes else finishes
  landing_covering:
    formula: >
      flooring_load + screed_load + ceiling_load if named_finishes and not given(landing_finishes) else landing_finishes

checks:
  stair.ramp_slope:
    clause: Perles, cap. 12
    title: {es: Pendiente de la rampa, en: Slope of the ramp}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 12
    severity: advice
    when: is_ramp
    not_applicable: {es: no es una rampa, en: it is not a ramp}
    require: ramp_slope <= 15 deg
    unit: deg
    examples:
      - {like: ramp, expect: {verdict: PASS, utilisation: 0.8}}
      - {like: ramp, given: {ramp_slope: 18 deg, riser: 0 cm}, expect: {verdict: WARN, utilisation: 1.2}}
      - {like: built_up, expect: {verdict: N/A}}

examples:
  perles_12:
    from: Perles, Hormigón armado II, ch. 12; he finds that 11.9 cm are needed and adopts 11.5
    like: perles_12
    given: {flight_load: 1078 kgf/m2, landing_load: 819 kgf/m2}
    expect:
      first_reaction: 1947 kgf/m
      last_reaction: 1947 kgf/m
      flight_moment: 1727 kgf·m/m
      peak_moment: 2174 kgf·m/m
      slab/bending_steel: 8.609 cm2
      slab.flexure: PASS 0.9373
      slab.shear: PASS 0.5287
      slab.slenderness: FAIL 1.039
  perles_12_flight:
    from: Perles, Hormigón armado II, ch. 12, whose flight has no ceiling
    like: built_up
    given: {ceiling: none}
    expect: {pitch: 34 deg, step_covering: 49.85 kgf/m, flight_dead: 778 kgf/m2, flight_total: 1078 kgf/m2}
  perles_12_landing:
    from: Perles, Hormigón armado II, ch. 12
    like: built_up
    expect: {landing_dead: 519 kgf/m2, landing_total: 819 kgf/m2}
  perles_12_sloping_beam:
    from: Perles, Hormigón armado II, ch. 12, variant B
    given: {span: 3.9 m, flight_load: 964 kgf/m2}
    expect: {first_reaction: 1880 kgf/m, peak_moment: 1833 kgf·m/m}
  ramp_by_loads: {like: ramp, expect: {flight_total: 9.609 kN/m2, landing_total: 0 kN/m2}}
  ramp_by_names:
    like: ramp
    given: {finishes: "", finish: asphalt, finish_thickness: 4 cm, ceiling: metal_lath, use: car_ramp,
            live_load: 3 kN/m2}
    expect: {flight_total: 1015 kgf/m2}
  heavier_than_the_use: {like: built_up, given: {live_load: 6 kN/m2}, expect: {imposed_load: 6 kN/m2}}
  flight_first:
    like: uneven
    given: {flight_start: 0 m}
    expect: {first_reaction: 23.6 kN/m, last_reaction: 20.4 kN/m, peak_moment: 26.01 kN·m/m}
  flight_last:
    like: uneven
    given: {flight_start: 3.8 m}
    expect: {peak_moment: 26.42 kN·m/m, slab/shear: 23.44 kN/m}
  flight_off_centre:
    like: uneven
    given: {flight_start: 0.5 m, flight_length: 3 m}
    expect: {peak_moment: 35.03 kN·m/m}
  light_landings: {like: uneven, given: {flight_length: ""}, expect: {peak_moment: 37.5 kN·m/m}}
  heavy_landings:
    like: perles_12
    given: {flight_length: "", flight_load: 8 kN/m2, landing_load: 9 kN/m2}
    expect: {slab.flexure: INCOMPLETE}
  flight_too_long:
    like: perles_12
    given: {flight_start: 2.5 m, flight_load: 10 kN/m2, landing_load: 8 kN/m2}
    expect: {slab.flexure: ERROR}
  continuous:
    like: perles_12
    given: {support: both_ends_continuous, flight_load: 10 kN/m2, landing_load: 8 kN/m2}
    expect: {slab.flexure: INCOMPLETE}
  lighter_than_itself:
    like: perles_12
    given: {flight_load: 300 kgf/m2, landing_load: 819 kgf/m2}
    expect: {slab.flexure: ERROR}
  live_load_twice:
    like: perles_12
    given: {flight_load: 778 kgf/m2, landing_load: 519 kgf/m2, live_load: 300 kgf/m2}
    expect: {slab.flexure: INCOMPLETE}
