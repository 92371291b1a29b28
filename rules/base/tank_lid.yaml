# A lid that rests on the walls and holds their tops, continuous over the partition if there is one.
kind: tank_lid
title: {es: Tapa de tanque, en: Tank lid}
aliases: [tapas de tanque, tapa, losa de tapa, tank lids, tank roof]
include: [tank_slab]
remove: [top]

fields:
  live_load:
    title: {es: Sobrecarga, en: Live load}
    symbol: p
    unit: kN/m2
    aliases: [carga viva, carga accidental, imposed load]
    min: 0
    plausible: [0.1 kN/m2, 300 kN/m2]

quantities:
  imposed_load:
    symbol: p
    title: {es: Sobrecarga de cálculo, en: Live load used}
    formula: live_load
    unit: kN/m2
  plate_uniform:
    formula: load if given(load) else dead_load + imposed_load
    valid:
      - require: plate_uniform >= concrete_weight * depth
        else: {es: la carga total es menor que el peso propio, en: the whole load is less than the slab's own weight}
    scope:
      - require: not (given(load) and given(live_load))
        else:
          es: la carga total ya incluye la sobrecarga; indique solo una de las dos
          en: the whole load already includes the live load; state only one of the two
  open_top: {formula: 0}
  fixed_x: {formula: cells - 1}
  fixed_y: {formula: 0}
  tension_x:
    formula: >
      plate_far_shear(
        length_x=width, length_y=height, uniform=0, peak=water_pressure, reach=water_depth,
        fixed_x=2, fixed_y=1, free_end=open_top, poisson=poisson)
  tension_y:
    formula: >
      plate_far_shear(
        length_x=length, length_y=height, uniform=0, peak=water_pressure, reach=water_depth,
        fixed_x=2, fixed_y=1, free_end=open_top, poisson=poisson)
