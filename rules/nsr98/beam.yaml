# A beam's section as NSR reads it, and its bending.
kind: beam
include: [bending, cage, anchorage, deflection, seismic, seismic_concrete]

not_checked:
  - es: "Deflexiones calculadas, fuego, durabilidad (C.4) e integridad estructural (C.7.13)"
    en: "Computed deflections, fire, durability (C.4) and structural integrity (C.7.13)"
  - es: "Puntos de corte de las barras (C.12.10, C.12.12), ganchos de los estribos y estribos de suspensión"
    en: "Bar cut-off points (C.12.10, C.12.12), stirrup hooks and hanger stirrups"
  - es: "Vigas de gran altura, concreto liviano y reparto del refuerzo en un ala a tracción"
    en: "Deep beams, lightweight concrete and the spread of the bars over a flange in tension"

fields:
  clear_span:
    title: {es: Luz libre, en: Clear span}
    symbol: l_n
    unit: m
    aliases: [ln, luz entre caras]
    default: max(span - outer_depth, span / 2)
    default_text: {es: la luz menos la altura de la viga, en: the span less the beam's depth}
    above: 0
    plausible: [0.2 m, 40 m]

samples:
  nsr_beam: {concrete: 28 MPa, steel: 420 MPa, width: 30 cm, depth: 50 cm, cover: 4 cm, bottom_bars: 3#6, top_bars: 2#5,
          stirrups: "#3 c/15", moment: 100 kN·m, shear: 120 kN, span: 5 m, seismic: none}
  nsr_tee: {concrete: 21 MPa, steel: 420 MPa, shape: T, width: 30 cm, depth: 60 cm, flange_width: 200 cm,
        flange_depth: 6 cm, cover: 4 cm, bottom_bars: 4#8 ++ 4#8, top_bars: 2#5, stirrups: "#3 c/15", moment: 600 kN·m,
        shear: 120 kN, span: 8 m, seismic: none}
  nsr_box: {concrete: 28 MPa, steel: 420 MPa, width: 60 cm, depth: 80 cm, void_width: 36 cm, void_depth: 50 cm,
        cover: 4 cm, bottom_bars: 5#7, top_bars: 3#6, side_bars: 4#5, stirrups: "#4 c/15", moment: 300 kN·m,
        shear: 200 kN, torsion: 90 kN·m}
  nsr_round: {concrete: 28 MPa, steel: 420 MPa, diameter: 60 cm, cover: 4 cm, bottom_bars: 3#7, top_bars: 3#7,
          side_bars: 2#7, stirrups: "#3 c/12", moment: 100 kN·m, shear: 150 kN, torsion: 30 kN·m}
  theran: {concrete: 21 MPa, steel: 420 MPa, width: 300 mm, depth: 500 mm, effective_depth: 441.78 mm, cover: 36 mm,
           bottom_bars: 2#4, top_bars: 3#7, side_bars: 2#4, stirrups: "#3 c/14", moment: -137.07 kN·m, shear: 96.3 kN,
           torsion: 25.66 kN·m}
  nsr_frame: {concrete: 28 MPa, steel: 420 MPa, width: 35 cm, depth: 50 cm, cover: 4 cm, bottom_bars: 3#6, top_bars: 3#7,
          stirrups: "#3 c/10", legs: 3, moment: -150 kN·m, shear: 130 kN, span: 6 m, clear_span: 5.5 m,
          support: both_ends_continuous, position: support, seismic: DES}

quantities:
  web_width:
    # A round section counts with its diameter, and with 0.8 of it as the depth in shear.
    formula: outer_width - inner_width
  span_flange:
    symbol: b_l
    title: {es: Ancho de ala que permite la luz, en: Flange width that the span allows}
    formula: span / 4 if shape == "T" else outer_width + span / 12
    unit: cm
  effective_flange:
    clause: C.8.5.7
    formula: >
      max(min(flange_width, outer_width + (16 if shape == "T" else 6) * flange_depth,
      span_flange if given(span) else flange_width), outer_width)
  supported_span:
    symbol: l_n
    title: {es: Luz libre; el doble en un voladizo, en: Clear span; twice that of a cantilever}
    formula: 2 * span if support == "cantilever" else clear_span
    unit: m
  deep_in_bending:
    title: {es: Es de gran altura para flexión, en: It is deep in bending}
    clause: C.10.7.1
    formula: given(span) and outer_depth / supported_span > (4 / 5 if support == "simple" else 2 / 5)

  bending_moment:
    symbol: M_u
    title: {es: Momento mayorado, en: Factored moment}
    formula: abs(moment)
    unit: kN·m
  bending_axial:
    formula: axial
  extreme_depth:
    formula: block_depth + tension_offset
  design_steel_stress:
    symbol: φf_y
    title: {es: Esfuerzo de diseño del refuerzo a tracción, en: Design stress of the tension bars}
    clause: C.9.3.2.2
    formula: 0.90 * fy
    unit: MPa

  least_ratio:
    symbol: ρ_mín
    title: {es: Cuantía mínima, en: Least steel ratio}
    clause: C.10.5.1
    formula: max(sqrt(concrete * 1 MPa) / 4, 1.4 MPa) / fy
    unit: "%"
  flange_in_tension:
    title: {es: El ala a tracción eleva el refuerzo mínimo, en: A flange in tension raises the least steel}
    clause: C.10.5.2
    formula: flanged and not flange_compressed
  flange_least_steel:
    symbol: A_s,mín,T
    title: {es: Refuerzo mínimo con el ala a tracción, en: Least steel with the flange in tension}
    clause: C.10.5.2
    formula: sqrt(concrete * 1 MPa) / fy * min(web_width / 2, flange_width / 4) * tension_depth
    unit: cm2
  least_steel:
    symbol: A_s,mín
    title: {es: Refuerzo mínimo, en: Least steel}
    formula: max(least_ratio * web_width * tension_depth, flange_least_steel if flange_in_tension else 0)
    unit: cm2
  needs_compression_bars:
    title: {es: La sección cuenta con su refuerzo a compresión, en: The section relies on its compression bars}
    formula: compression_area > 0 and (tension_area > max_single_steel or bending_steel > tension_area)

checks:
  beam.flexure:
    clause: C.9.3, C.10.2
    title: {es: Resistencia a flexión, en: Bending strength}
    evidence: code
    source: Decreto 33 de 1998
    scope:
      - require: not deep_in_bending or flexure_demand > flexure_limit
        else:
          es: es una viga de gran altura (C.10.7), que este método no cubre
          en: it is a deep beam (C.10.7), which this method does not cover
    require: flexure_demand <= flexure_limit
    unit: kN·m
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {moment: 140 kN·m}, expect: {verdict: FAIL, utilisation: 1.045}}
      - {like: nsr_beam, given: {moment: -40 kN·m, top_bars: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {moment: -60 kN·m, steel: Grado 40}, expect: {verdict: FAIL, utilisation: 1.272}}
      - {like: nsr_beam, given: {axial: 400 kN}, expect: {verdict: PASS, utilisation: 0.5693}}
      - {like: nsr_beam, given: {axial: 200 kN, bottom_bars: 4#9 ++ 2#9, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.8698}}
      - {like: nsr_beam, given: {axial: -150 kN, moment: 60 kN·m}, expect: {verdict: PASS, utilisation: 0.5774}}
      - {like: nsr_beam, given: {axial: -600 kN, moment: 10 kN·m}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {axial: 430 kN}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {axial: 20 kN, bottom_bars: 5#10 ++ 5#10, top_bars: 0, concrete: 21 MPa},
         expect: {verdict: PASS, utilisation: 0.3769}}
      - {like: nsr_beam, given: {steel: 600 MPa, concrete: 42 MPa, bottom_bars: 4#9 ++ 4#9, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.4911}}
      - {like: nsr_beam, given: {concrete: 70 MPa, bottom_bars: 4#11 ++ 4#11, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.3482}}
      - {like: nsr_beam, given: {bottom_bars: 4#9 ++ 2#9, steel: Grado 60, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.6419}}
      - {like: nsr_tee, expect: {verdict: PASS, utilisation: 0.8222}}
      - {like: nsr_tee, given: {span: 4 m}, expect: {verdict: PASS, utilisation: 0.848}}
      - {like: nsr_tee, given: {shape: L}, expect: {verdict: PASS, utilisation: 0.9119}}
      - {like: nsr_tee, given: {shape: L, span: 3.6 m}, expect: {verdict: PASS, utilisation: 0.9277}}
      - {like: nsr_tee, given: {flange_width: 100 cm, span: ""}, expect: {verdict: PASS, utilisation: 0.848}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.4759}}
      - {like: nsr_box, expect: {verdict: PASS, utilisation: 0.5797}}
      - {like: nsr_beam, given: {clear_span: 0.6 m}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {clear_span: 0.65 m}, expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {clear_span: 1.2 m, support: both_ends_continuous}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {clear_span: 1.3 m, support: both_ends_continuous},
         expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {span: 0.6 m, support: cantilever}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {span: 0.65 m, support: cantilever}, expect: {verdict: PASS, utilisation: 0.7467}}
      - {like: nsr_beam, given: {clear_span: 0.6 m, moment: 200 kN·m}, expect: {verdict: FAIL, utilisation: 1.493}}
      - {like: nsr_beam, given: {span: 0.9 m, support: both_ends_continuous}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {steel: 600 MPa}, expect: {verdict: PASS, utilisation: 0.5706}}
      - {like: nsr_beam, given: {axial: 60 kN, bottom_bars: 3#10 ++ 2#10, top_bars: 0, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.9485}}
      - {like: nsr_beam, given: {bottom_bars: 0, axial: 200 kN, moment: 20 kN·m}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {bottom_bars: 0, top_bars: 0, axial: -50 kN, moment: 0 kN·m}, expect: {verdict: FAIL}}
  beam.axial_tension:
    clause: C.9.3, C.10.3.1
    title: {es: Tracción axial en la otra cara, en: Axial tension at the other face}
    evidence: code
    source: Decreto 33 de 1998
    when: axial < 0 and other_face_steel > 0
    not_applicable: {es: la otra cara no queda a tracción, en: the other face is not in tension}
    require: other_area >= other_face_steel
    unit: cm2
    examples:
      - {like: nsr_beam, given: {axial: -200 kN, moment: 5 kN·m}, expect: {verdict: PASS, utilisation: 0.5777}}
      - {like: nsr_beam, given: {axial: -400 kN, moment: 0 kN·m}, expect: {verdict: FAIL, utilisation: 1.329}}
      - {like: nsr_beam, given: {axial: -200 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.min_steel:
    clause: C.10.5.1 a C.10.5.3
    title: {es: Refuerzo mínimo a flexión, en: Least bending steel}
    evidence: unverified
    source: the rule and its waiver are in Decreto 33 de 1998; its public text lacks Eq. C.10-3 and C.10-4
    require: tension_area >= min(least_steel, 4 / 3 * bending_steel)
    unit: cm2
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.5175}}
      - {like: nsr_beam, given: {bottom_bars: 2#4}, expect: {verdict: FAIL, utilisation: 1.722}}
      - {like: nsr_beam, given: {bottom_bars: 2#4, moment: 20 kN·m}, expect: {verdict: PASS, utilisation: 0.6206}}
      - {like: nsr_beam, given: {concrete: 42 MPa}, expect: {verdict: PASS, utilisation: 0.5989}}
      - {like: nsr_tee, given: {moment: -300 kN·m}, expect: {verdict: FAIL, utilisation: 2.231}}
      - {like: nsr_tee, given: {moment: -300 kN·m, flange_width: 45 cm, concrete: 35 MPa},
         expect: {verdict: FAIL, utilisation: 2.16}}
      - {like: nsr_tee, given: {moment: -300 kN·m, support: both_ends_continuous},
         expect: {verdict: FAIL, utilisation: 2.231}}
      - {like: nsr_beam, given: {moment: 0 kN·m, bottom_bars: 0}, expect: {verdict: PASS}}
  beam.max_steel:
    clause: C.10.3.3
    title: {es: Refuerzo máximo a flexión, en: Most bending steel}
    evidence: code
    source: Decreto 33 de 1998
    require: tension_area <= max_tension_steel
    unit: cm2
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.2655}}
      - {like: nsr_beam, given: {bottom_bars: 4#10 ++ 2#10}, expect: {verdict: FAIL, utilisation: 1.622}}
      - {like: nsr_beam, given: {bottom_bars: 4#10 ++ 2#10, top_bars: 4#8}, expect: {verdict: FAIL, utilisation: 1.052}}
      - {like: nsr_tee, expect: {verdict: PASS, utilisation: 0.8711}}
      - {like: nsr_tee, given: {flange_depth: 30 cm, flange_width: 60 cm}, expect: {verdict: PASS, utilisation: 0.7701}}
      - {like: nsr_beam, given: {depth: 25 cm, bottom_bars: 4#6, concrete: 42 MPa},
         expect: {verdict: PASS, utilisation: 0.6014}}
      - {like: nsr_beam, given: {axial: 300 kN, bottom_bars: 4#8}, expect: {verdict: PASS, utilisation: 0.6397}}
      - {like: nsr_beam, given: {axial: -100 kN}, expect: {verdict: PASS, utilisation: 0.2655}}
      - {like: nsr_beam, given: {steel: 280 MPa, top_bars: 3#6}, expect: {verdict: PASS, utilisation: 0.1484}}
      - {like: nsr_beam, given: {depth: 16 cm, cover: 5 cm, moment: 10 kN·m},
         expect: {verdict: FAIL, utilisation: 1.469}}
  beam.compression_ties:
    clause: C.7.11, C.7.10.3(b)
    title: {es: Separación de los estribos del refuerzo a compresión, en: Spacing of the ties of the compression bars}
    evidence: unverified
    when: needs_compression_bars and has_stirrups
    not_applicable: {es: no hay estribos que deban sujetarlo, en: there are no stirrups that must hold them}
    require: stirrups.spacing <= min(16 * smallest_compression_bar, 48 * stirrups.diameter, outer_width, outer_depth)
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {bottom_bars: 4#10 ++ 2#10}, expect: {verdict: PASS, utilisation: 0.5896}}
      - {like: nsr_beam, given: {moment: 140 kN·m, stirrups: "#3 c/30"}, expect: {verdict: FAIL, utilisation: 1.179}}
      - {like: nsr_beam, given: {moment: 140 kN·m, top_bars: 3#10, stirrups: "#2 c/25", width: 35 cm},
         expect: {verdict: PASS, utilisation: 0.8138}}
      - {like: nsr_beam, given: {moment: 140 kN·m, width: 20 cm, bottom_bars: 2#6},
         expect: {verdict: PASS, utilisation: 0.75}}
      - {like: nsr_beam, given: {moment: 140 kN·m, width: 60 cm, depth: 22 cm},
         expect: {verdict: PASS, utilisation: 0.6818}}
      - {like: nsr_beam, given: {moment: -140 kN·m, top_bars: 3#6, bottom_bars: 2#4+1#3},
         expect: {verdict: PASS, utilisation: 0.9868}}
      - {like: nsr_beam, given: {moment: 140 kN·m, stirrups: 0}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {moment: 140 kN·m, top_bars: 0}, expect: {verdict: N/A}}
  beam.compression_tie_diameter:
    clause: C.7.11, C.7.10.3(a)
    title: {es: Diámetro de los estribos del refuerzo a compresión, en: Diameter of the ties of the compression bars}
    evidence: unverified
    when: needs_compression_bars
    not_applicable: {es: no se necesita refuerzo a compresión, en: no compression steel is needed}
    require: stirrups.diameter >= (9.5 mm if compression_diameter <= 32.3 mm else 12 mm)
    unit: mm
    examples:
      - {like: nsr_beam, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {moment: 140 kN·m}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {moment: 140 kN·m, stirrups: "#2 c/15"}, expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_beam, given: {moment: 200 kN·m, top_bars: 2#10}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {moment: 200 kN·m, top_bars: 2Ø34}, expect: {verdict: FAIL, utilisation: 1.263}}
