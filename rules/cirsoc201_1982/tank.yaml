group: tank
include: [own_weight]
borrow:
  - {from: slab, only: [curtailed, anchorage_length, anchorage_type, lap_length, lap_share]}
not_checked:
  - es: el reparto de momentos entre placas contiguas; cada una se toma perfectamente empotrada
    en: the sharing of moments between adjoining panels; each is taken as fully fixed
  - es: el empuje del suelo, la subpresión, el sismo, el viento, la temperatura y las aberturas del tanque
    en: earth pressure, uplift, earthquake, wind, temperature and the tank's openings

quantities:
  poisson:
    symbol: ν
    title: {es: Coeficiente de Poisson, en: Poisson's ratio}
    # As in the plate tables that go with the code.
    formula: 0
