group: seismic

fields:
  seismic:
    type: choice
    title: {es: Capacidad de disipación de energía, en: Energy dissipation capacity}
    aliases: [disipación, disipación de energía, grado de disipación, capacidad de disipación, ductilidad, ductility]
    choices:
      DMI: {es: mínima (DMI), en: minimum (DMI), aliases: [mínima, ordinary]}
      DMO: {es: moderada (DMO), en: moderate (DMO), aliases: [moderada, intermediate]}
      DES: {es: especial (DES), en: special (DES), aliases: [especial, special]}
      none:
        es: fuera del sistema de resistencia sísmica
        en: outside the seismic system
        aliases: ["no", ninguna, no sísmica, gravedad, gravity]

quantities:
  in_seismic_system:
    title: {es: Hace parte del sistema de resistencia sísmica, en: It is part of the seismic system}
    formula: seismic != "none"
  ductile:
    title: {es: La capacidad de disipación es DMO o DES, en: The dissipation capacity is DMO or DES}
    formula: seismic in ("DMO", "DES")
