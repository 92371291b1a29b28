# Cover, spacing of the bars and cracking.
kind: beam

quantities:
  weather_cover:
    symbol: c_mín
    title: {es: Recubrimiento del estribo a la intemperie, en: Cover to the stirrup outdoors}
    clause: C.7.7.1(b)
    formula: >
      max(50 mm if stirrups.diameter > 16 mm else 40 mm, 50 mm - stirrups.diameter if largest_bar > 16 mm else 0)
    unit: cm
  indoor_cover:
    symbol: c_mín
    title: {es: Recubrimiento del estribo en interiores, en: Cover to the stirrup indoors}
    clause: C.7.7.1(c)
    formula: max(30 mm, 40 mm - stirrups.diameter)
    unit: cm
  soil_cover:
    symbol: c_mín
    title: {es: Recubrimiento contra el suelo, en: Cover against the ground}
    clause: C.7.7.1(a)
    formula: 70 mm
    unit: cm
  least_cover:
    symbol: c_mín
    title: {es: Recubrimiento mínimo, en: Least cover}
    formula: indoor_cover if exposure == "interior" else soil_cover if exposure == "soil" else weather_cover
    unit: cm

  service_stress:
    symbol: f_s
    title: {es: Esfuerzo del refuerzo en servicio, en: Stress of the bars in service}
    clause: C.10.6.4
    formula: 0.6 * fy
    unit: MPa
  crack_axis:
    symbol: d_c
    title: {es: "De la cara a la barra, con el recubrimiento mínimo", en: "From the face to the bar, with the least cover"}
    clause: C.10.6.4
    formula: min(corner_axis, least_cover + stirrups.diameter + tension_diameter / 2)
    unit: cm
  equivalent_bars:
    symbol: n_eq
    title: {es: Número de barras del mayor diámetro que dan A_s, en: Number of the largest bars that make up A_s}
    formula: min(tension_area / (pi / 4 * tension_diameter**2), tension_count)
  crack_parameter:
    symbol: z
    title: {es: Parámetro de fisuración, en: Crack parameter}
    clause: Ec. C.10-5
    formula: service_stress * (crack_axis * 2 * (crack_axis + tension_offset) * outer_width / equivalent_bars)**(1 / 3)
    unit: MN/m
  in_flexural_tension:
    title: {es: Hay barras a tracción por flexión, en: There are bars in tension from bending}
    formula: moment != 0 and tension_area > 0
  needs_skin:
    title: {es: Necesita refuerzo de superficie, en: It needs skin reinforcement}
    clause: C.10.6.7
    formula: outer_depth - (flange_depth if flanged else 0) > 900 mm
  skin_needed:
    symbol: A_sk
    title: {es: "Refuerzo de superficie en d/2, ambas caras", en: "Skin steel within d/2, both faces"}
    clause: C.10.6.7
    formula: min(1.0 mm2/m * (tension_depth - 750 mm) / (1 mm) * tension_depth, bending_steel / 2)
    unit: cm2
  skin_placed:
    symbol: A_sk
    title: {es: Barras laterales dentro de d/2, en: Side bars within d/2}
    formula: side_bars.area / max(side_rows, 1) * min(tension_depth / 2 / side_spacing, side_rows)
    unit: cm2

checks:
  beam.cover:
    clause: C.7.7.1
    title: {es: Recubrimiento, en: Cover}
    evidence: code
    source: Decreto 33 de 1998, as amended by Decreto 34 de 1999
    scope:
      - require: exposure != "aggressive" or clear_cover < least_cover
        else:
          es: en ambientes agresivos el reglamento pide más recubrimiento sin fijar cuánto
          en: in corrosive surroundings the code asks for more cover without saying how much
    require: max(clear_cover, 0) >= least_cover
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.7625}}
      - {like: nsr_beam, given: {cover: 3 cm}, expect: {verdict: FAIL, utilisation: 1.017}}
      - {like: nsr_beam, given: {cover: 3 cm, stirrups: "#4 c/15"}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {exposure: exterior}, expect: {verdict: FAIL, utilisation: 1.012}}
      - {like: nsr_beam, given: {exposure: humid, bottom_bars: 3#5}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {exposure: exterior, bottom_bars: 3Ø16}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_beam, given: {exposure: exterior, bottom_bars: 3Ø17}, expect: {verdict: FAIL, utilisation: 1.012}}
      - {like: nsr_beam, given: {exposure: soil, cover: 7.5 cm}, expect: {verdict: PASS, utilisation: 0.9333}}
      - {like: nsr_beam, given: {exposure: aggressive, cover: 6 cm}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {exposure: aggressive, cover: 3 cm}, expect: {verdict: FAIL, utilisation: 1.35}}
      - {like: nsr_beam, given: {exposure: exterior, stirrups: Ø17 c/15, bottom_bars: 3#5},
         expect: {verdict: FAIL, utilisation: 1.25}}
  beam.bar_spacing:
    clause: C.7.6.1
    title: {es: Distancia libre entre barras, en: Clear spacing of the bars}
    evidence: code
    source: Decreto 33 de 1998
    require: clear_spacing >= max(largest_bar, 25 mm, 1.33 * aggregate_size)
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.3517}}
      - {like: nsr_beam, given: {bottom_bars: 5#7}, expect: {verdict: FAIL, utilisation: 1.123}}
      - {like: nsr_beam, given: {aggregate_size: 12 mm}, expect: {verdict: PASS, utilisation: 0.3479}}
      - {like: nsr_beam, given: {bottom_bars: 3#10}, expect: {verdict: PASS, utilisation: 0.6206}}
      - {like: nsr_beam, given: {bottom_bars: 9#8}, expect: {verdict: FAIL}}
  beam.cracking:
    clause: C.10.6.4
    title: {es: Fisuración por flexión, en: Flexural cracking}
    evidence: unverified
    source: the limits are in Decreto 33 de 1998; its public text lacks Eq. C.10-5
    when: fy > 300 MPa and in_flexural_tension
    not_applicable:
      es: "no hay barras a tracción, o su fluencia es baja"
      en: "there are no bars in tension, or their yield strength is low"
    require: crack_parameter <= (30 MN/m if exposure == "interior" else 25 MN/m)
    or_else: beam.bar_distribution
    unit: MN/m
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.6647}}
      - {like: nsr_beam, given: {exposure: exterior, bottom_bars: 2#8}, expect: {verdict: FAIL, utilisation: 1.059}}
      - {like: nsr_beam, given: {width: 80 cm, bottom_bars: 2#8, cover: 6 cm},
         expect: {verdict: FAIL, utilisation: 1.096}}
      - {like: nsr_beam, given: {bottom_bars: 3#6 ++ 2#6}, expect: {verdict: PASS, utilisation: 0.6205}}
      - {like: nsr_beam, given: {bottom_bars: 2#8+1#4}, expect: {verdict: PASS, utilisation: 0.758}}
      - {like: nsr_beam, given: {steel: 310 MPa, cover: 3 cm}, expect: {verdict: PASS, utilisation: 0.4873}}
      - {like: nsr_beam, given: {steel: 300 MPa}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {moment: 0 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {steel: 500 MPa, width: 45 cm, bottom_bars: 2#8},
         expect: {verdict: FAIL, utilisation: 1.077}}
      - {like: nsr_beam, given: {width: 44 cm, bottom_bars: 2#8}, expect: {verdict: PASS, utilisation: 0.8981}}
  beam.bar_distribution:
    clause: C.10.6.5
    title: {es: Ancho de viga por barra, en: Width of beam per bar}
    evidence: code
    source: Decreto 33 de 1998
    when: 300 MPa < fy <= 420 MPa and in_flexural_tension
    not_applicable:
      es: "no hay barras a tracción, o este método no vale para su fluencia"
      en: "there are no bars in tension, or this method does not hold for their yield strength"
    require: outer_width / tension_count <= (225 mm if exposure == "interior" else 125 mm)
    or_else: beam.cracking
    unit: cm
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.4444}}
      - {like: nsr_beam, given: {width: 80 cm, bottom_bars: 2#8}, expect: {verdict: FAIL, utilisation: 1.778}}
      - {like: nsr_beam, given: {exposure: exterior}, expect: {verdict: PASS, utilisation: 0.8}}
      - {like: nsr_beam, given: {exposure: exterior, bottom_bars: 2#8}, expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: nsr_beam, given: {steel: 440 MPa}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {steel: 310 MPa}, expect: {verdict: PASS, utilisation: 0.4444}}
      - {like: nsr_beam, given: {steel: 300 MPa}, expect: {verdict: N/A}}
  beam.skin_steel:
    clause: C.10.6.7
    title: {es: Refuerzo de superficie, en: Skin reinforcement}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_skin
    not_applicable: &no_skin {es: la viga no pasa de 90 cm de altura, en: the beam is no deeper than 90 cm}
    require: skin_placed >= skin_needed
    unit: cm2
    examples:
      - {like: nsr_beam, given: {depth: 92 cm, side_bars: 10#3, moment: 300 kN·m},
         expect: {verdict: PASS, utilisation: 0.2089}}
      - {like: nsr_beam, given: {depth: 120 cm, moment: 400 kN·m, side_bars: 2#3},
         expect: {verdict: FAIL, utilisation: 3.141}}
      - {like: nsr_beam, given: {depth: 150 cm, moment: 100 kN·m, side_bars: 12#4},
         expect: {verdict: PASS, utilisation: 0.09786}}
      - {like: nsr_beam, given: {depth: 120 cm, moment: 400 kN·m}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {depth: 90 cm}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {depth: 95 cm}, expect: {verdict: N/A}}
  beam.skin_spacing:
    clause: C.10.6.7
    title: {es: Separación del refuerzo de superficie, en: Spacing of the skin reinforcement}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_skin
    not_applicable: *no_skin
    require: side_spacing <= min(tension_depth / 6, 300 mm)
    unit: cm
    examples:
      - {like: nsr_beam, given: {depth: 92 cm, side_bars: 10#3}, expect: {verdict: PASS, utilisation: 0.9314}}
      - {like: nsr_beam, given: {depth: 120 cm, side_bars: 2#3}, expect: {verdict: FAIL, utilisation: 2.845}}
      - {like: nsr_beam, given: {depth: 200 cm, side_bars: 12#4}, expect: {verdict: PASS, utilisation: 0.8961}}
      - {like: nsr_beam, given: {depth: 90 cm}, expect: {verdict: N/A}}
