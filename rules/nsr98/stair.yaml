# A stair is checked as a slab. Loads given whole are factored already; those built up are factored here.
kind: stair

remove: [long_span, panel]

samples:
  flight:
    {concrete: 21 MPa, steel: 420 MPa, span: 3.6 m, depth: 18 cm, cover: 2.5 cm, bottom_bars: "#4 c/15",
     distribution_bars: "#3 c/20", riser: 17.5 cm, tread: 28 cm, finishes: 1.2 kN/m2, live_load: 3 kN/m2}

quantities:
  concrete_weight:
    symbol: γ_c
    title: {es: Peso del concreto reforzado, en: Weight of reinforced concrete}
    formula: 24 kN/m3
    unit: kN/m3
  dead_factor: {clause: B.2.4.2, formula: 1.4}
  live_factor: {clause: B.2.4.2, formula: 1.7}

# The flight weighs 24 (0.18 / cos 32.0° + 0.175 / 2) + 1.2 = 8.394 kN/m².
examples:
  built_up_loads:
    like: flight
    expect: {flight_total: 16.85 kN/m2, peak_moment: 27.30 kN·m/m, slab.flexure: PASS 0.6062, slab.thickness: PASS 1}
  too_few_bars:
    like: flight
    given: {bottom_bars: "#3 c/20"}
    expect: {slab.flexure: FAIL 1.393}
