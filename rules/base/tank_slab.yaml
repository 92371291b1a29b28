# What a tank's floor and lid share. The panel is that of one cell; x runs from the outer wall to the partition.
group: tank_slab
include: [tank]

fields:
  width:
    title: {es: Ancho entre ejes, en: Width between axes}
    symbol: l_y
    unit: m
    aliases: [ancho, ly]
    above: 0
    plausible: [0.2 m, 30 m]
  cells:
    type: integer
    title: {es: Compartimentos, en: Cells}
    aliases: [compartimientos, cubas, compartments]
    min: 1
    max: 2
  top_mesh:
    type: choice
    title: {es: La malla se repite arriba, en: The mesh is repeated at the top}
    aliases: [doble malla, malla superior]
    default: "no"
    choices:
      "yes": {es: sí, en: "yes"}
      "no": {es: "no", en: "no"}
  load:
    title: {es: Carga total, en: Whole load}
    symbol: q
    unit: kN/m2
    aliases: [q, carga]
    force: code
    above: 0
    plausible: [0.1 kN/m2, 300 kN/m2]
  finishes:
    title: {es: Peso de las terminaciones, en: Weight of the finishes}
    symbol: g_r
    unit: kN/m2
    aliases: [terminaciones, acabados, impermeabilización]
    default: 0.5 kN/m2
    min: 0
    plausible: [0.1 kN/m2, 300 kN/m2]

quantities:
  plate_y: {formula: width}
  plate_uniform: {show: true}
  two_meshes: {formula: top_mesh == "yes"}
  dead_load:
    symbol: g
    title: {es: Carga permanente, en: Dead load}
    formula: concrete_weight * depth + finishes
    unit: kN/m2
