# The fields of a tie that belongs to a larger member.
group: with_tie
include: [materials]

fields:
  tie_width:
    title: {es: Ancho del tensor, en: Width of the tie}
    symbol: b_t
    unit: cm
    aliases: [ancho tensor, b tensor]
    above: 0
    plausible: [8 cm, 300 cm]
  tie_depth:
    title: {es: Altura de la sección del tensor, en: Depth of the tie}
    symbol: h_t
    unit: cm
    aliases: [peralte del tensor, canto del tensor]
    above: 0
    plausible: [8 cm, 300 cm]
  tie_bars:
    type: bars
    title: {es: Armadura del tensor, en: Bars of the tie}
    aliases: [armadura tensor, barras del tensor, refuerzo del tensor]
  tie_steel:
    type: grade
    title: {es: Acero del tensor, en: Steel of the tie}
    unit: MPa
    aliases: [acero tensor]
    default: steel
    above: 0
    plausible: [180 MPa, 700 MPa]
  tie_cover:
    title: {es: Recubrimiento del tensor, en: Cover of the tie}
    symbol: c_t
    unit: cm
    aliases: [recubrimiento tensor]
    min: 0
    plausible: [0.5 cm, 15 cm]
