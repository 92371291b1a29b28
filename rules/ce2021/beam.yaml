# A beam's bending and its least and most steel. "A19" is Anejo 19.
kind: beam
include: [cage]

not_checked:
  - es: "Abertura de fisuras y armadura mínima por fisuración (A19 7.3), tensiones en servicio, flechas calculadas, fuego y sismo"
    en: "Crack width and least steel for cracking (A19 7.3), service stresses, computed deflections, fire and earthquake"
  - es: "Ancho eficaz del ala, que se toma como se indica, y rasante entre el ala y el alma (A19 6.2.4)"
    en: "The effective flange width, which is taken as stated, and shear between flange and web (A19 6.2.4)"
  - es: "Vigas de gran canto, pandeo lateral, apoyos indirectos, armadura de piel y anclaje de barras levantadas"
    en: "Deep beams, lateral buckling, indirect supports, skin reinforcement and the anchorage of bent bars"

samples:
  ce_beam: {concrete: HA-25, steel: B500S, width: 30 cm, depth: 50 cm, cover: 3 cm, bottom_bars: 3Ø20, top_bars: 2Ø12,
            stirrups: Ø8 c/15, moment: 120 kN·m, shear: 110 kN, span: 6 m}
  ce_tee: {concrete: HA-30, steel: B500S, shape: T, width: 25 cm, depth: 60 cm, flange_width: 100 cm,
           flange_depth: 8 cm, cover: 3 cm, bottom_bars: 3Ø25 ++ 2Ø25, top_bars: 2Ø12, stirrups: Ø8 c/15,
           moment: 400 kN·m, shear: 110 kN, span: 8 m}
  ce_edge: {concrete: HA-30, steel: B500S, width: 35 cm, depth: 60 cm, cover: 3 cm, bottom_bars: 4Ø20, top_bars: 3Ø12,
            side_bars: 2Ø12, stirrups: Ø10 c/12, moment: 130 kN·m, shear: 120 kN, torsion: 35 kN·m}
  ce_box: {concrete: HA-30, steel: B500S, width: 60 cm, depth: 80 cm, void_width: 36 cm, void_depth: 50 cm,
           cover: 3 cm, bottom_bars: 5Ø20, top_bars: 3Ø16, side_bars: 4Ø12, stirrups: Ø12 c/15, moment: 250 kN·m,
           shear: 200 kN, torsion: 90 kN·m}

quantities:
  design_steel_stress:
    symbol: f_yd
    title: {es: Tensión de cálculo de la armadura traccionada, en: Design stress of the tension bars}
    formula: fyd
    unit: MPa
  beam_axial:
    symbol: N_Ed
    title: {es: Axil que acompaña a la flexión, en: Axial force that goes with the bending}
    formula: axial
    unit: kN
    scope:
      - require: axial <= 0 or axial <= 0.1 * fcd * gross_area
        else:
          es: la compresión supera 0,1 fcd Ac; compruebe la pieza como pilar
          en: the compression exceeds 0.1 fcd Ac; check the member as a column
  # More than this at the other face could only count by working in tension, in the place of the bars checked.
  counted_compression:
    symbol: A'_s
    title: {es: Armadura comprimida que se cuenta, en: Compression steel counted}
    formula: min(compression_area, tension_area)
    unit: cm2
  neutral_axis:
    symbol: x
    title: {es: Profundidad de la fibra neutra, en: Depth of the neutral axis}
    clause: A19 6.1
    formula: >
      block_axis_depth(width=block_width, web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
      tension_area=tension_area, compression_area=counted_compression, compression_depth=block_compression_axis,
      axial=beam_axial, strength=block_stress, block_ratio=block_ratio, crushing_strain=crushing_strain,
      yield_strength=fyd, modulus=steel_modulus)
    unit: cm
  moment_capacity:
    symbol: M_Rd
    title: {es: Momento resistente, en: Bending resistance}
    clause: A19 6.1
    formula: >
      block_capacity(axis_depth=neutral_axis, width=block_width, web_width=block_web, flange_depth=block_flange,
      effective_depth=block_depth, tension_area=tension_area, compression_area=counted_compression,
      compression_depth=block_compression_axis, axial=beam_axial, steel_offset=steel_offset, strength=block_stress,
      block_ratio=block_ratio, crushing_strain=crushing_strain, yield_strength=fyd, modulus=steel_modulus)
      if tension_area > 0 or axial < 0 else 0
    unit: kN·m
  limit_axis:
    symbol: x_lím
    title: {es: Fibra neutra con la que la armadura aún plastifica, en: Neutral axis at which the bars still yield}
    formula: block_depth * crushing_strain / (crushing_strain + fyd / steel_modulus)
    unit: cm
  bending_steel:
    symbol: A_s,nec
    title: {es: Armadura necesaria por flexión, en: Steel needed for bending}
    formula: >
      block_steel_needed(moment=abs(moment), axial=beam_axial, steel_offset=steel_offset, width=block_width,
      web_width=block_web, flange_depth=block_flange, effective_depth=block_depth,
      compression_depth=block_compression_axis, max_axis_depth=limit_axis, strength=block_stress,
      block_ratio=block_ratio, yield_strength=fyd)
    unit: cm2
  limit_moment:
    symbol: M_lím
    title: {es: Momento que admite el hormigón solo, en: Moment that the concrete alone can take}
    formula: >
      block_stress * (block_web * block_ratio * limit_axis * (block_depth - block_ratio * limit_axis / 2)
      + (block_width - block_web) * limit_flange * (block_depth - limit_flange / 2))
    unit: kN·m
  limit_flange:
    symbol: h_f,lím
    title: {es: Espesor del ala dentro del bloque límite, en: Flange thickness within the limiting block}
    formula: min(block_flange, block_ratio * limit_axis)
    unit: cm
  needs_compression_bars:
    title: {es: La sección cuenta con su armadura comprimida, en: The section relies on its compression bars}
    formula: compression_area > 0 and (abs(moment) + axial * steel_offset > limit_moment or bending_steel > tension_area)

  web_inertia:
    symbol: I_w
    title: {es: Inercia sin alas, en: Second moment of area without flanges}
    formula: (outer_width * outer_depth**3 - inner_width * inner_depth**3) * (pi / 64 if rounded else 1 / 12)
    unit: cm4
  gross_inertia:
    symbol: I
    title: {es: Inercia de la sección bruta, en: Second moment of area of the gross section}
    formula: >
      web_inertia + overhang_area * (flange_depth**2 / 12 + (outer_depth - flange_depth)**2 / 4)
      - gross_area * centroid_shift**2 if flanged else web_inertia
    unit: cm4
  flexural_tensile_strength:
    symbol: f_ctm,fl
    title: {es: Resistencia media a flexotracción, en: Mean flexural tensile strength}
    clause: A19 3.1.8
    formula: max(1.6 - outer_depth / (1000 mm), 1) * fctm
    unit: MPa
  least_steel:
    symbol: A_s,mín
    title: {es: Armadura mínima, en: Least steel}
    clause: A19 (9.1)
    formula: gross_inertia / (outer_depth - centroid_depth) / (0.8 * outer_depth) * flexural_tensile_strength / fyd
    unit: cm2

checks:
  beam.flexure:
    clause: A19 6.1
    title: {es: Resistencia a flexión, en: Bending resistance}
    evidence: secondary
    source: the block and the partial factors as design notes on BOE-A-2021-13681 print them
    scope:
      - require: >
          not given(span) or (2 if support == "cantilever" else 1) * span >= 3 * outer_depth
          or abs(moment) > moment_capacity
        else:
          es: es una viga de gran canto (A19 5.3.1), que este método no cubre
          en: it is a deep beam (A19 5.3.1), which this method does not cover
    # The resistance is negative where the axial tension alone is too much; the shortfall then joins the demand.
    require: abs(moment) + max(-moment_capacity, 0) <= max(moment_capacity, 0)
    unit: kN·m
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.7029}}
      - {like: ce_beam, given: {moment: 180 kN·m}, expect: {verdict: FAIL, utilisation: 1.054}}
      - {like: ce_beam, given: {moment: -40 kN·m, top_bars: 0}, expect: {verdict: FAIL}}
      - {like: ce_beam, given: {steel: B400S, concrete: HA-35}, expect: {verdict: PASS, utilisation: 0.854}}
      - {like: ce_beam, given: {steel: B400SD, concrete: HA-40}, expect: {verdict: PASS, utilisation: 0.8487}}
      - {like: ce_beam, given: {steel: B500SD, concrete: HA-45, bottom_bars: 4Ø32},
         expect: {verdict: PASS, utilisation: 0.2283}}
      - {like: ce_beam, given: {concrete: HA-50, bottom_bars: 4Ø32 ++ 4Ø32},
         expect: {verdict: PASS, utilisation: 0.1704}}
      - {like: ce_beam, given: {concrete: 55 MPa, bottom_bars: 4Ø32 ++ 4Ø32},
         expect: {verdict: PASS, utilisation: 0.1654}}
      - {like: ce_beam, given: {concrete: 90 MPa, bottom_bars: 4Ø40 ++ 4Ø40},
         expect: {verdict: PASS, utilisation: 0.1399}}
      - {like: ce_beam, given: {concrete: 95 MPa}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {bottom_bars: 4Ø32 ++ 2Ø32}, expect: {verdict: PASS, utilisation: 0.2949}}
      - {like: ce_beam, given: {axial: 240 kN}, expect: {verdict: PASS, utilisation: 0.5701}}
      - {like: ce_beam, given: {axial: 260 kN}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {axial: -150 kN, moment: 60 kN·m}, expect: {verdict: PASS, utilisation: 0.4252}}
      - {like: ce_beam, given: {axial: -600 kN, moment: 10 kN·m}, expect: {verdict: FAIL}}
      - {like: ce_tee, expect: {verdict: PASS, utilisation: 0.7449}}
      - {like: ce_box, expect: {verdict: PASS, utilisation: 0.5084}}
      - {like: ce_beam, given: {span: 1.45 m}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {span: 1.55 m}, expect: {verdict: PASS, utilisation: 0.7029}}
      - {like: ce_beam, given: {span: 0.72 m, support: cantilever}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, given: {span: 0.78 m, support: cantilever}, expect: {verdict: PASS, utilisation: 0.7029}}
      - {like: ce_beam, given: {span: 1 m, moment: 300 kN·m}, expect: {verdict: FAIL, utilisation: 1.757}}
      - {like: ce_beam, given: {concrete: HA-35, bottom_bars: 4Ø32}, expect: {verdict: PASS, utilisation: 0.2406}}
      - {like: ce_beam, given: {concrete: HA-40, bottom_bars: 4Ø32}, expect: {verdict: PASS, utilisation: 0.2336}}
      - {like: ce_beam, given: {bottom_bars: 0, axial: 200 kN, moment: 20 kN·m}, expect: {verdict: FAIL}}
      - {like: ce_beam, given: {bottom_bars: 0, top_bars: 0, axial: -50 kN, moment: 0 kN·m}, expect: {verdict: FAIL}}
  beam.axial_tension:
    clause: A19 6.1
    title: {es: Tracción axil en la otra cara, en: Axial tension at the other face}
    evidence: secondary
    source: the partial factors as design notes on BOE-A-2021-13681 print them
    when: axial < 0 and other_face_steel > 0
    not_applicable: {es: la otra cara no queda traccionada, en: the other face is not in tension}
    require: other_area >= other_face_steel
    unit: cm2
    examples:
      - {like: ce_beam, given: {axial: -150 kN, moment: 5 kN·m}, expect: {verdict: PASS, utilisation: 0.6368}}
      - {like: ce_beam, given: {axial: -300 kN, moment: 0 kN·m}, expect: {verdict: FAIL, utilisation: 1.525}}
      - {like: ce_beam, given: {axial: -150 kN}, expect: {verdict: N/A}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.min_steel:
    clause: A19 9.2.1.1(1)
    title: {es: Armadura mínima de tracción, en: Least tension steel}
    evidence: code
    source: BOE-A-2021-13681
    when: moment != 0 or axial < 0
    not_applicable: {es: no hay flexión ni tracción, en: there is neither bending nor tension}
    require: tension_area >= least_steel
    unit: cm2
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.2152}}
      - {like: ce_beam, given: {bottom_bars: 2Ø10}, expect: {verdict: FAIL, utilisation: 1.291}}
      - {like: ce_beam, given: {depth: 80 cm}, expect: {verdict: PASS, utilisation: 0.313}}
      - {like: ce_beam, given: {concrete: 60 MPa}, expect: {verdict: PASS, utilisation: 0.3653}}
      - {like: ce_tee, expect: {verdict: PASS, utilisation: 0.1122}}
      - {like: ce_tee, given: {moment: -100 kN·m, flange_depth: 20 cm}, expect: {verdict: FAIL, utilisation: 2.454}}
      - {like: ce_box, expect: {verdict: PASS, utilisation: 0.362}}
      - {like: ce_beam, given: {diameter: 50 cm, width: "", depth: ""}, expect: {verdict: PASS, utilisation: 0.2112}}
      - {like: ce_beam, given: {moment: 0 kN·m}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {moment: 0 kN·m, axial: -50 kN}, expect: {verdict: PASS, utilisation: 0.2152}}
  beam.max_steel:
    clause: A19 9.2.1.1(3)
    title: {es: Armadura máxima, en: Most steel}
    evidence: code
    source: BOE-A-2021-13681
    require: max(tension_area, compression_area) <= 0.04 * gross_area
    unit: cm2
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.1571}}
      - {like: ce_beam, given: {bottom_bars: 4Ø32 ++ 4Ø32}, expect: {verdict: FAIL, utilisation: 1.072}}
      - {like: ce_beam, given: {top_bars: 4Ø32}, expect: {verdict: PASS, utilisation: 0.5362}}
  beam.compression_ties:
    clause: A19 9.2.1.2(3)
    title: {es: Cercos que sujetan la armadura comprimida, en: Links that hold the compression bars}
    evidence: code
    source: BOE-A-2021-13681
    when: needs_compression_bars and has_stirrups
    not_applicable: {es: no hay cercos que deban sujetarla, en: there are no links that must hold them}
    require: stirrups.spacing <= 15 * smallest_compression_bar
    unit: cm
    examples:
      - {like: ce_beam, expect: {verdict: N/A}}
      - {like: ce_beam, given: {moment: 180 kN·m}, expect: {verdict: PASS, utilisation: 0.8333}}
      - {like: ce_beam, given: {moment: 180 kN·m, stirrups: Ø8 c/20}, expect: {verdict: FAIL, utilisation: 1.111}}
      - {like: ce_beam, given: {moment: 300 kN·m, bottom_bars: 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {moment: 340 kN·m, bottom_bars: 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {moment: 300 kN·m, axial: 240 kN, bottom_bars: 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_tee, given: {moment: 900 kN·m, bottom_bars: 4Ø32 ++ 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_tee, given: {moment: 1010 kN·m, bottom_bars: 4Ø32 ++ 4Ø32}, expect: {verdict: N/A}}
      - {like: ce_tee, given: {flange_depth: 40 cm, flange_width: 50 cm, moment: 800 kN·m, bottom_bars: 4Ø32 ++ 4Ø32},
         expect: {verdict: N/A}}
      - {like: ce_beam, given: {moment: -180 kN·m, top_bars: 3Ø20, bottom_bars: 2Ø12+1Ø10},
         expect: {verdict: PASS, utilisation: 1}}
      - {like: ce_beam, given: {moment: 180 kN·m, stirrups: 0}, expect: {verdict: N/A}}
