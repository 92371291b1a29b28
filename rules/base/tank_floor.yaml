# A floor that spans between the walls, fixed to them and pulled by them.
kind: tank_floor
title: {es: Fondo de tanque, en: Tank floor}
aliases: [fondos de tanque, fondo, losa de fondo, tank floors]
include: [tank_slab]

quantities:
  plate_uniform:
    formula: load if given(load) else water_pressure + dead_load
    valid:
      - require: not given(load) or load >= water_pressure
        else: {es: la carga total es menor que el peso del agua, en: the whole load is less than the water's weight}
  fixed_y: {formula: 2}
  span_fixed_x:
    formula: 1 if cells > 1 else 2
    assumes:
      es: con dos compartimentos, el tramo se calcula con uno lleno y los bordes con ambos llenos
      en: with two cells, the span is taken with one of them full and the edges with both
  strip_pull:
    symbol: T_0
    title: {es: Empuje de la mitad inferior de una pared, en: Thrust on the lower half of a wall}
    formula: 3 / 8 * water_pressure * water_depth
    unit: kN/m
  foot_shear_x:
    symbol: R_x
    title: {es: Reacción al pie de las paredes que cierran x, en: Reaction at the foot of the walls across x}
    formula: >
      plate_shear_y(
        length_x=width, length_y=height, uniform=0, peak=water_pressure, reach=water_depth,
        fixed_x=2, fixed_y=1, free_end=open_top, poisson=poisson)
    unit: kN/m
  foot_shear_y:
    symbol: R_y
    title: {es: Reacción al pie de las paredes que cierran y, en: Reaction at the foot of the walls across y}
    formula: >
      plate_shear_y(
        length_x=length, length_y=height, uniform=0, peak=water_pressure, reach=water_depth,
        fixed_x=2, fixed_y=1, free_end=open_top, poisson=poisson)
    unit: kN/m
  tension_x: {formula: "max(strip_pull, foot_shear_x)"}
  tension_y: {formula: "max(strip_pull, foot_shear_y)"}
