# What the least depths of C.9.5.2 depend on.
group: deflection
include: [materials, support]

fields:
  partitions:
    type: choice
    title: {es: Particiones, en: Partitions}
    aliases: [muros divisorios, particiones frágiles, divisiones]
    choices:
      "yes": {es: frágiles, en: fragile, aliases: [frágil, sí, mampostería, masonry]}
      "no": {es: ninguna que pueda dañarse, en: none that may be damaged, aliases: [ninguna, none, livianas, flexibles]}
  deflections:
    type: choice
    title: {es: Control de deflexiones, en: Deflection control}
    aliases: [deflexiones]
    default: by_depth
    choices:
      by_depth: {es: por espesor mínimo, en: by the least depth, aliases: [tabla, table]}
      computed: {es: calculadas aparte, en: computed elsewhere, aliases: [calculadas, calculated]}

quantities:
  fragile_partitions:
    title: {es: Consta que soporta particiones frágiles, en: It is stated to carry fragile partitions}
    formula: given(partitions) and partitions == "yes"
  depth_factor:
    symbol: k_fy
    title: {es: Corrección del espesor mínimo por el acero, en: Correction of the least depth for the steel}
    clause: C.9.5.2
    formula: 0.4 + fy / (700 MPa)
