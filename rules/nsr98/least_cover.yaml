# Cover of cast-in-place members other than beams. Whoever includes this defines `covered_bar` (the diameter of the main
# bars) and `clear_cover`. Members without ties keep the first two quantities.
group: least_cover
include: [exposure]

quantities:
  wrapping_bar:
    symbol: d_be
    title: {es: Diámetro del estribo, en: Diameter of the tie}
    formula: 0 mm
    unit: mm
  sheltered_cover:
    symbol: c_int
    title: {es: Recubrimiento mínimo a cubierto, en: Least cover indoors}
    clause: C.7.7.1(c)
    formula: 20 mm if covered_bar <= 36 mm else 40 mm
    unit: mm
  weather_cover:
    symbol: c_ext
    title: {es: Recubrimiento mínimo a la intemperie, en: Least cover outdoors}
    clause: C.7.7.1(b)
    formula: 40 mm if covered_bar <= 16 mm else max(50 mm - wrapping_bar, 40 mm)
    unit: mm
  ground_cover:
    symbol: c_suelo
    title: {es: Recubrimiento mínimo contra el suelo, en: Least cover against the ground}
    clause: C.7.7.1(a)
    formula: 70 mm
    unit: mm
  least_cover:
    symbol: c_mín
    title: {es: Recubrimiento mínimo, en: Least cover}
    clause: C.7.7.1
    formula: sheltered_cover if exposure == "interior" else ground_cover if exposure == "soil" else weather_cover
    unit: mm
    scope:
      - require: exposure != "aggressive" or clear_cover < weather_cover
        else:
          es: en ambiente agresivo el reglamento deja al ingeniero cuánto aumentar el recubrimiento
          en: in a corrosive environment the code leaves the added cover to the engineer
