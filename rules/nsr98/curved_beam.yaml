kind: curved_beam

samples:
  nsr_balcony: {concrete: 21 MPa, steel: 420 MPa, radius: 2 m, angle: 180 deg, line_load: 22 kN/m, width: 30 cm,
                depth: 60 cm, cover: 4 cm, bottom_bars: 3#5, top_bars: 3#7, side_bars: 2#4, stirrups: "#3 c/12",
                seismic: none}

examples:
  balcony:
    like: nsr_balcony
    expect: {beam.flexure: PASS}
