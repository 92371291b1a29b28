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
  beam.bar_spacing:
    clause: C.7.6.1
    title: {es: Distancia libre entre barras, en: Clear spacing of the bars}
    evidence: code
    source: Decreto 33 de 1998
    require: clear_spacing >= max(largest_bar, 25 mm, 1.33 * aggregate_size)
    unit: cm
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
  beam.skin_steel:
    clause: C.10.6.7
    title: {es: Refuerzo de superficie, en: Skin reinforcement}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_skin
    not_applicable: &no_skin {es: la viga no pasa de 90 cm de altura, en: the beam is no deeper than 90 cm}
    require: skin_placed >= skin_needed
    unit: cm2
  beam.skin_spacing:
    clause: C.10.6.7
    title: {es: Separación del refuerzo de superficie, en: Spacing of the skin reinforcement}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_skin
    not_applicable: *no_skin
    require: side_spacing <= min(tension_depth / 6, 300 mm)
    unit: cm
