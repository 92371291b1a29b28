group: support
fields:
  support:
    type: choice
    title: {es: Sustentación, en: Support}
    aliases: [vínculo, vinculación, condición de apoyo, tipo de apoyo, continuidad, support condition, continuity]
    default: simple
    choices:
      simple: {es: simplemente apoyada, en: simply supported, aliases: [apoyada, articulada, biapoyada, pinned]}
      one_end_continuous:
        es: un extremo continuo
        en: one end continuous
        aliases: [tramo extremo, vano extremo, end span, propped]
      both_ends_continuous:
        es: ambos extremos continuos
        en: both ends continuous
        aliases: [continua, tramo interior, vano interior, continuous, inner span, interior span]
      cantilever: {es: en voladizo, en: cantilever, aliases: [voladizo, ménsula]}
