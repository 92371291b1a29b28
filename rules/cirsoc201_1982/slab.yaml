# Solid slabs. Bending and shear are in slab_forces.yaml.
kind: slab
include: [slab_forces, equivalent_span, anchorage]
not_checked:
  - es: el punzonado, las cargas concentradas, las aberturas y la armadura de esquina de las losas cruzadas
    en: punching, point loads, openings and the corner bars of two-way slabs
  - es: el escalonamiento de las barras, la disposición de las dobladas y el ancho de fisura
    en: the curtailment of bars, the layout of bent bars and the crack width
  - es: el aumento de los esfuerzos en secciones de menos de 10 cm de altura útil (17.2.1)
    en: the raising of the forces on sections with less than 10 cm of effective depth (17.2.1)

fields:
  depth: {symbol: d}
  effective_depth: {symbol: h}
  shear: {symbol: q}
  bent_bars:
    type: spaced
    title: {es: Barras dobladas a 45°, en: Bars bent at 45°}
    aliases: [barras dobladas, barras levantadas, bent-up bars]
    default: 0
  traffic:
    type: choice
    title: {es: Tránsito, en: Traffic}
    default: people
    choices:
      seldom: {es: ocasional, en: seldom walked on, aliases: [inaccesible, mantenimiento, maintenance]}
      people: {es: de personas, en: people, aliases: [personas, peatonal, pedestrian]}
      cars: {es: de automóviles, en: cars, aliases: [automóviles, autos, cochera]}
      heavy: {es: de vehículos pesados, en: heavier vehicles, aliases: [pesado, camiones, trucks, lorries]}

tables:
  slab_thicknesses:
    title: {es: Espesor mínimo de las losas (20.1.3), en: Least thickness of slabs (20.1.3)}
    source: DIN 1045 (1978), from memory
    columns: {traffic: word, thickness: cm}
    rows: [[seldom, 5], [people, 7], [cars, 10], [heavy, 12]]
  slab_cover:
    title: {es: Recubrimiento de losas según el ambiente (13.2), en: Cover of slabs by exposure (13.2)}
    source: DIN 1045 (1978), from memory
    columns: {exposure: word, below_h21: cm, from_h21: cm}
    rows:
      - [interior, 1.5, 1.0]
      - [exterior, 2.0, 1.5]
      - [soil, 2.0, 1.5]
      - [humid, 2.5, 2.0]
      - [aggressive, 3.5, 3.0]

samples:
  floor: {concrete: H-21, steel: ADN 420, depth: 12 cm, effective_depth: 10 cm, span: 3.2 m, bottom_bars: Ø10 c/15,
          distribution_bars: Ø6 c/25, moment: 10 kN·m/m, shear: 12 kN/m}
  covered: {concrete: H-21, steel: ADN 420, depth: 15 cm, cover: 2 cm, bottom_bars: Ø10 c/15, moment: 10 kN·m/m}
  perles_tank: {concrete: H-11, steel: AL 220, depth: 12 cm, effective_depth: 8.5 cm, axial: -3050 kgf/m}
  perles_wing: {concrete: H-17, steel: ADN 420, depth: 84 cm, effective_depth: 78 cm, lever_arm: 73.32 cm,
                shear: 24855 kgf/m, curtailed: "no", peaks_coincide: "no", bent_bars: Ø16 c/40, bent_spacing: 83.75 cm}

quantities:
  tension_depth: {symbol: h}
  placed_depth: {symbol: h}
  compression_axis: {symbol: h'}
  bending_moment:
    symbol: "|M|"
    title: {es: Momento en la sección, en: Moment at the section}
    formula: strip_moment
    unit: kN·m
  block_width:
    symbol: b
    title: {es: Ancho comprimido, en: Compressed width}
    formula: strip_width
    unit: cm
  block_depth:
    symbol: h
    title: {es: Altura útil en flexión, en: Effective depth in bending}
    formula: tension_depth
    unit: cm
  bending_axial: {formula: strip_axial}
  block_compression_axis: {formula: compression_axis if two_layers else 0}
  bent_steel: {formula: bent_bars.per_length}
  anchored_diameter: {formula: tension_diameter}
  poor_bond: {formula: not sagging and depth > 25 cm}

  other_face_steel:
    symbol: A_s2,nec
    title: {es: Armadura que la tracción pide en la otra cara, en: Steel that the tension needs at the other face}
    formula: -couple_force / bending_stress
    unit: cm2
  buckling_slenderness:
    symbol: λ
    title: {es: Esbeltez de pandeo, en: Slenderness for buckling}
    clause: 17.4.1
    formula: span * (2 if support == "cantilever" else 1) * sqrt(12) / depth
  partition_depth:
    symbol: h_min
    title: {es: Altura útil necesaria bajo tabiques, en: Effective depth needed under partitions}
    clause: 17.7.2
    formula: ideal_span**2 / 150 m
    unit: cm
  cover_exposure:
    title: {es: Ambiente que decide el recubrimiento, en: Exposure that decides the cover}
    formula: '"humid" if holds_water == "yes" and exposure != "aggressive" else exposure'
  exposure_cover:
    symbol: c_amb
    title: {es: Recubrimiento que pide el ambiente, en: Cover that the exposure needs}
    clause: "13.2"
    formula: >
      lookup(slab_cover.from_h21, cover_exposure) if concrete >= 21 MPa
      else lookup(slab_cover.below_h21, cover_exposure)
    unit: cm

  tightness_stress:
    symbol: σ
    title: {es: Tensión de comparación para la estanqueidad, en: Stress to compare for watertightness}
    formula: (1.6 if exposure == "aggressive" else 1.3) * uncracked_stress
    unit: MPa
  weak_tightness:
    symbol: k_b
    title: {es: Reducción para hormigón inferior a H-17, en: Reduction for concrete below H-17}
    formula: (concrete / 17 MPa)**(2 / 3)
    assumes:
      es: el límite de estanqueidad, publicado para H-17, se reduce con la resistencia a la 2/3; regla sin verificar
      en: the watertightness limit, printed for H-17, falls with the strength to the power 2/3; an unverified rule
  tightness_limit:
    symbol: σ_adm
    title: {es: Tracción admisible para la estanqueidad, en: Tension allowed for watertightness}
    formula: (2.6 MPa if exposure == "aggressive" else 3.3 MPa) * (weak_tightness if concrete < 17 MPa else 1)
    unit: MPa

checks:
  slab.axial_tension:
    clause: "17.2"
    title: {es: Tracción con pequeña excentricidad, en: Tension with a small eccentricity}
    evidence: secondary
    source: Statics, with the steel stress of Perles, Hormigón armado II, Tabla A1
    when: axial < 0 and moment_about_bars < 0
    not_applicable: {es: la sección no está toda traccionada, en: the section is not wholly in tension}
    require: other_face_steel <= compression_area
    unit: cm2
    examples:
      - {like: floor, given: {axial: -100 kN/m, moment: 1 kN·m/m, top_bars: Ø8 c/15},
         expect: {verdict: PASS, utilisation: 0.4663}}
      - {like: floor, given: {axial: -100 kN/m, moment: -1 kN·m/m, bottom_bars: Ø6 c/20},
         expect: {verdict: FAIL, utilisation: 1.105}}
      - {like: floor, given: {axial: -100 kN/m, moment: 1 kN·m/m}, expect: {verdict: FAIL}}
      - {like: floor, given: {axial: -100 kN/m, moment: 4.1 kN·m/m}, expect: {verdict: N/A}}
  slab.buckling:
    clause: 17.4.1
    title: {es: Esbeltez de una losa comprimida, en: Slenderness of a slab in compression}
    evidence: unverified
    source: DIN 1045 (1978), from memory; a compression up to 0.1 βR d is taken as that of a slab
    when: axial > 0.1 * beta_R * depth
    not_applicable: {es: la compresión es pequeña o nula, en: there is little or no compression}
    scope:
      - require: not 20 < buckling_slenderness <= 200
        else:
          es: es una pieza esbelta comprimida; verifique un metro como columna, con su longitud de pandeo
          en: it is a slender member in compression; check a metre of it as a column, with its buckling length
    require: buckling_slenderness <= 200
    examples:
      - {like: floor, given: {axial: 209 kN/m}, expect: {verdict: N/A}}
      - {like: floor, given: {axial: 212 kN/m, span: 0.69 m}, expect: {verdict: PASS, utilisation: 0.09959}}
      - {like: floor, given: {axial: 212 kN/m, span: 0.7 m}, expect: {verdict: INCOMPLETE}}
      - {like: floor, given: {axial: 212 kN/m, span: 3.5 m, support: cantilever},
         expect: {verdict: FAIL, utilisation: 1.01}}
  slab.watertight:
    clause: 17.6.3
    title: {es: Estanqueidad, en: Watertightness}
    evidence: unverified
    source: Perles, Hormigón armado II, ch. 13, prints both limits for H-17; the clause number is from memory
    when: holds_water == "yes"
    not_applicable: {es: no contiene agua, en: it holds no water}
    require: tightness_stress <= tightness_limit
    unit: MPa
    examples:
      - {like: floor, given: {holds_water: "yes", moment: -5 kN·m/m, axial: -20 kN/m},
         expect: {verdict: PASS, utilisation: 0.8864}}
      - {like: floor, given: {holds_water: "yes", exposure: severe, concrete: H-17},
         expect: {verdict: FAIL, utilisation: 2.564}}
      - {like: floor, given: {holds_water: "yes", concrete: H-13}, expect: {verdict: FAIL, utilisation: 1.963}}
      - {like: floor, expect: {verdict: N/A}}

  slab.slenderness:
    clause: 17.7.2
    title: {es: Altura según la luz, en: Depth for the span}
    evidence: unverified
    source: Perles, Hormigón armado II, ch. 12, prints the 35; the clause and the equivalent spans are from memory
    when: spanning != "secondary"
    not_applicable: {es: decide la dirección principal, en: the main direction decides}
    require: ideal_span / tension_depth <= 35
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.9143}}
      - {like: floor, given: {support: cantilever, span: 1.5 m}, expect: {verdict: FAIL, utilisation: 1.029}}
      - {like: floor, given: {support: one_end_continuous}, expect: {verdict: PASS, utilisation: 0.7314}}
      - {like: floor, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.5486}}
      - {like: floor, given: {spanning: secondary}, expect: {verdict: N/A}}
  slab.partitions:
    clause: 17.7.2
    title: {es: Altura bajo tabiques, en: Depth under partitions}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: given(partitions) and partitions == "fragile" and spanning != "secondary"
    not_applicable:
      es: no consta que soporte tabiques, o decide la dirección principal
      en: it is not stated to carry partitions, or the main direction decides
    require: tension_depth >= partition_depth
    unit: cm
    examples:
      - {like: floor, given: {partitions: "yes"}, expect: {verdict: PASS, utilisation: 0.6827}}
      - {like: floor, given: {partitions: "yes", span: 4 m}, expect: {verdict: FAIL, utilisation: 1.067}}
      - {like: floor, given: {partitions: "no"}, expect: {verdict: N/A}}
  slab.possible_partitions:
    clause: 17.7.2
    title: {es: Altura si soportara tabiques, en: Depth if it carried partitions}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    severity: advice
    when: not given(partitions) and spanning != "secondary"
    not_applicable:
      es: consta si soporta tabiques, o decide la dirección principal
      en: whether it carries partitions is stated, or the main direction decides
    require: tension_depth >= partition_depth
    unit: cm
    note: {es: indique si la losa soporta tabiques, en: state whether the slab carries partitions}
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.6827}}
      - {like: floor, given: {span: 4 m}, expect: {verdict: WARN, utilisation: 1.067}}
  slab.thickness:
    clause: 20.1.3
    title: {es: Espesor mínimo, en: Least thickness}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: depth >= lookup(slab_thicknesses.thickness, traffic)
    unit: cm
    examples:
      - {given: {depth: 10 cm}, expect: {verdict: PASS, utilisation: 0.7}}
      - {given: {depth: 10 cm, traffic: seldom}, expect: {verdict: PASS, utilisation: 0.5}}
      - {given: {depth: 10 cm, traffic: cars}, expect: {verdict: PASS, utilisation: 1}}
      - {given: {depth: 10 cm, traffic: heavy}, expect: {verdict: FAIL, utilisation: 1.2}}

  slab.bar_spacing:
    clause: 20.1.6.2
    title: {es: Separación máxima de las barras, en: Greatest spacing of the bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: moment != 0 and tension_area > 0
    not_applicable: {es: no hay momento o no hay barras, en: there is no moment or there are no bars}
    require: tension_spacing <= (min(2 * depth, 25 cm) if spanning == "secondary" else 15 cm + depth / 10)
    unit: cm
    examples:
      - {like: floor, expect: {verdict: PASS, demand: 15 cm, limit: 16.2 cm}}
      - {like: floor, given: {moment: -5 kN·m/m, top_bars: Ø10 c/20}, expect: {verdict: FAIL, demand: 20 cm}}
      - {like: floor, given: {spanning: secondary, extra_bars: Ø6 c/30}, expect: {demand: 10 cm, limit: 24 cm}}
      - {like: floor, given: {spanning: secondary, depth: 15 cm}, expect: {verdict: PASS, limit: 25 cm}}
      - {like: floor, given: {bottom_bars: 0, extra_bars: Ø6 c/30}, expect: {verdict: FAIL, demand: 30 cm}}
      - {like: floor, given: {moment: 0 kN·m/m}, expect: {verdict: N/A}}
  slab.clear_spacing:
    clause: "18.2"
    title: {es: Luz entre barras, en: Clear spacing of the bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: tension_area > 0
    not_applicable: {es: no hay barras, en: there are no bars}
    require: clear_spacing >= max(tension_diameter, 2 cm)
    unit: cm
    examples:
      - {like: floor, expect: {verdict: PASS, demand: 2 cm, limit: 14 cm}}
      - {like: floor, given: {bottom_bars: Ø12 c/8, extra_bars: Ø25 c/8}, expect: {verdict: FAIL, utilisation: 1.667}}
  slab.distribution:
    clause: 20.1.6.3
    title: {es: Armadura de repartición, en: Distribution steel}
    evidence: unverified
    source: DIN 1045 (1978), from memory, for 420 steel; the least is raised in proportion for weaker steel
    when: spanning == "one_way" or given(distribution_bars)
    not_applicable:
      es: la otra dirección se verifica en su propia fila
      en: the other direction is checked in its own row
    require: >
      distribution_bars.per_length >= max(tension_steel / 5, 3 * pi * (6 mm)**2 / 4 / 1 m * max(420 MPa / steel, 1))
    unit: cm2/m
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.9259}}
      - {like: floor, given: {bottom_bars: Ø8 c/15, distribution_bars: Ø6 c/35, steel: AM 500},
         expect: {verdict: FAIL, utilisation: 1.05}}
      - {like: floor, given: {steel: AL 220}, expect: {verdict: FAIL, utilisation: 1.432}}
      - {like: floor, given: {distribution_bars: 0}, expect: {verdict: FAIL}}
      - {like: covered, given: {spanning: two_way}, expect: {verdict: N/A}}
  slab.distribution_spacing:
    clause: 20.1.6.3
    title: {es: Separación de la armadura de repartición, en: Spacing of the distribution bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: (spanning == "one_way" or given(distribution_bars)) and distribution_bars.area > 0
    not_applicable: {es: no hay armadura de repartición, en: there are no distribution bars}
    require: distribution_bars.spacing <= 1 m / 3
    unit: cm
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: floor, given: {distribution_bars: Ø8 c/40}, expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: covered, expect: {verdict: INCOMPLETE}}
  slab.cover:
    clause: "13.2"
    title: {es: Recubrimiento, en: Cover}
    evidence: unverified
    source: DIN 1045 (1978), from memory; H-17 takes the stricter column
    require: clear_cover >= max(exposure_cover, step(beam_bar_cover.cover, tension_diameter))
    unit: cm
    examples:
      - {like: floor, expect: {verdict: PASS, demand: 1 cm, limit: 1.5 cm}}
      - {like: floor, given: {cover: 1.9 cm, bottom_bars: Ø16 c/15}, expect: {verdict: FAIL, utilisation: 1.25}}
      - {like: floor, given: {cover: 1.2 cm}, expect: {verdict: PASS, limit: 1.2 cm}}
      - {like: floor, given: {cover: 2.5 cm}, expect: {verdict: ERROR}}
      - {like: covered, expect: {tension_depth: 12.5 cm, limit: 2 cm}}
      - {like: covered, given: {spanning: secondary, distribution_bars: Ø12 c/15}, expect: {tension_depth: 11.3 cm}}
      - {like: covered, given: {cover: "", axis_distance: 3 cm}, expect: {tension_depth: 12 cm, limit: 2.5 cm}}
      - {like: covered, given: {exposure: exterior}, expect: {demand: 1.5 cm}}
      - {like: covered, given: {exposure: soil}, expect: {demand: 1.5 cm}}
      - {like: covered, given: {holds_water: "yes"}, expect: {demand: 2 cm}}
      - {like: covered, given: {holds_water: "yes", exposure: aggressive}, expect: {demand: 3 cm}}
      - {like: covered, given: {concrete: H-17}, expect: {demand: 1.5 cm}}
      - {like: covered, given: {concrete: H-17, exposure: exterior}, expect: {demand: 2 cm}}
      - {like: covered, given: {concrete: H-17, exposure: soil}, expect: {demand: 2 cm}}
      - {like: covered, given: {concrete: H-17, exposure: humid}, expect: {demand: 2.5 cm}}
      - {like: covered, given: {concrete: H-17, exposure: aggressive}, expect: {demand: 3.5 cm}}

examples:
  anchored_in_the_span:
    like: floor
    given: {anchorage_length: 40 cm, lap_length: 50 cm}
    expect: {slab.anchorage: PASS 0.8333, slab.lap: FAIL 1.067}
  top_bars_of_a_thick_slab:
    like: floor
    given: {depth: 26 cm, moment: -10 kN·m/m, top_bars: Ø10 c/15, anchorage_length: 40 cm}
    expect: {slab.anchorage: FAIL 1.667}
