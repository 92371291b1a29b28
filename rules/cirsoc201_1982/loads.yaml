# Unit weights and live loads, looked up by name.
# The book heads them daN and computes with them as kgf, as is done here.
group: loads

fields:
  use:
    type: choice
    title: {es: Destino, en: Use}
    aliases: [uso, ocupación, occupancy]
    choices:
      dwelling: {es: vivienda, en: dwelling, aliases: [viviendas, residencial, residential]}
      dwelling_corridor: {es: "vivienda: escaleras y corredores", en: "dwelling: stairs and corridors"}
      balcony: {es: balcón de vivienda, en: balcony of a dwelling, aliases: [balcón]}
      roof: {es: azotea inaccesible, en: roof without access}
      accessible_roof: {es: azotea accesible, en: accessible roof}
      terrace: {es: terraza de reunión, en: terrace for gatherings, aliases: [terraza]}
      public:
        es: "edificio público: escaleras y corredores"
        en: "public building: stairs and corridors"
        aliases: [público, edificio público]
      office: {es: oficinas, en: offices, aliases: [oficina]}
      classroom: {es: aulas, en: classrooms, aliases: [aula]}
      archive: {es: archivos y bibliotecas, en: archives and libraries, aliases: [archivo, biblioteca, library]}
      washroom: {es: baños públicos, en: public washrooms}
      kitchen: {es: cocinas públicas, en: public kitchens}
      dining: {es: comedores públicos, en: public dining rooms}
      dormitory: {es: dormitorios públicos, en: dormitories}
      laundry: {es: lavaderos, en: laundries}
      changing_room: {es: vestuarios, en: changing rooms}
      plant_room: {es: cuartos de máquinas, en: plant rooms, aliases: [sala de máquinas]}
      gymnasium: {es: gimnasios y salones de baile, en: gymnasiums and dance halls, aliases: [gimnasio]}
      seated_hall: {es: reunión con asientos fijos, en: halls with fixed seats}
      hall: {es: reunión sin asientos fijos, en: halls without fixed seats}
      seated_stand: {es: tribunas con asientos fijos, en: stands with fixed seats}
      stand: {es: tribunas sin asientos fijos, en: stands without fixed seats}
      car_ramp: {es: rampas para automóviles, en: ramps for cars, aliases: [cochera, garaje, garage]}

tables:
  unit_weights:
    title: {es: Pesos unitarios, en: Unit weights}
    evidence: secondary
    source: Perles, Hormigón armado II, appendix
    columns: {material: word, weight: kgf/m3}
    rows:
      - [reinforced_concrete, 2400]
      - [bedding_mortar, 1900]
      # Floor finishes
      - [granite, 2800]
      - [marble, 2800]
      - [slate, 2800]
      - [limestone, 2800]
      - [sandstone, 2400]
      - [travertine, 2400]
      - [mosaic, 2200]
      - [ceramic, 2000]
      - [asphalt, 1400]
      - [cement_mortar, 2100]
      - [brick, 1800]
      - [pressed_brick, 2100]
      - [pitch_pine, 900]
      - [oak, 750]
      - [viraro, 970]
      - [lapacho, 1150]
      - [quebracho, 1300]
      - [steel, 7850]
      - [aluminium, 2700]
      # Screeds and fills
      - [lime_rubble, 1600]
      - [cement_rubble, 1800]
      - [expanded_clay, 1800]
      - [plain_concrete, 2300]
      - [rubble, 1300]
      - [dry_sand, 1600]
      - [damp_sand, 1800]
      - [gravel, 1700]
      - [damp_earth, 1800]
      - [saturated_earth, 2100]
  ceiling_weights:
    title: {es: Pesos de cielorrasos, en: Weights of ceilings}
    evidence: secondary
    source: Perles, Hormigón armado II, appendix
    columns: {ceiling: word, weight: kgf/m2}
    rows:
      - [none, 0]
      - [plaster, 5]
      - [fibre_board, 10]
      - [fibre_cement, 15]
      - [plasterboard, 20]
      - [lath, 20]
      - [metal_lath, 50]
  live_loads:
    title: {es: Sobrecargas mínimas, en: Least live loads}
    evidence: secondary
    source: Perles, Hormigón armado II, appendix
    # The room's own load, and that of the stairs of its class of building.
    columns: {use: word, load: kgf/m2, stairs: kgf/m2}
    rows:
      - [dwelling, 200, 300]
      - [dwelling_corridor, 300, 300]
      - [balcony, 300, 300]
      - [roof, 100, 300]
      - [accessible_roof, 200, 300]
      - [terrace, 300, 300]
      - [public, 400, 400]
      - [office, 250, 400]
      - [classroom, 350, 400]
      - [archive, 500, 400]
      - [washroom, 200, 400]
      - [kitchen, 400, 400]
      - [dining, 300, 400]
      - [dormitory, 250, 400]
      - [laundry, 300, 400]
      - [changing_room, 250, 400]
      - [plant_room, 750, 400]
      - [gymnasium, 500, 400]
      - [seated_hall, 300, 400]
      - [hall, 350, 400]
      - [seated_stand, 500, 400]
      - [stand, 750, 400]
      - [car_ramp, 500, 400]

quantities:
  use_load:
    symbol: p_d
    title: {es: Sobrecarga del destino, en: Live load of the use}
    formula: lookup(live_loads.load, use)
    unit: kN/m2
