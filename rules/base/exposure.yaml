group: exposure
fields:
  exposure:
    type: choice
    title: {es: Exposición, en: Exposure}
    aliases: [ambiente, condición ambiental, environment]
    default: interior
    choices:
      interior: {es: interior seco, en: dry interior, aliases: [seco, dry, indoor, indoors, normal]}
      exterior: {es: a la intemperie, en: outdoors, aliases: [intemperie, aire libre, outdoor, weather]}
      soil: {es: contra el suelo, en: against the ground, aliases: [suelo, terreno, enterrado, ground, earth]}
      humid: {es: húmedo, en: damp, aliases: [mojado, humedad, wet]}
      aggressive: {es: agresivo, en: corrosive, aliases: [corrosivo, severo, marino, severe, marine]}
