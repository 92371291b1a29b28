# Examples for the checks that this kind takes from groups and parts.
kind: column

examples:
  anchorage_1: {like: slender, given: {frame: sway, anchorage_length: 50 cm, cover: 2.5 cm},
    expect: {column.anchorage: PASS 0.9466}}
  anchorage_2: {like: spiral, given: {buckling_length_y: 5 m, buckling_length: 3 m, frame: braced,
    anchorage_length: 90 cm, anchorage_type: compression, moment: 0 kN·m, steel: 430 MPa, stirrups: "#5 c/6"},
    rows: [{axial: 900 kN, shear: -120 kN}, {axial: 3500 kN, shear: 90 kN}], expect: {column.anchorage: PASS 0.7216}}
  anchorage_3: {like: spiral, given: {anchorage_length: 90 cm, anchorage_type: compression, bars: 10#11, axial: 2600 kN,
    moment_y: 15 kN·m, moment_ratio: -0.3, stirrups: "#3 c/20", moment: -16 kN·m, diameter: 35 cm},
    expect: {column.anchorage: FAIL 2.842}}
  lap_1: {like: framed, given: {lap_length: 70 cm, lap_type: compression, axial: 2600 kN},
    expect: {column.lap: PASS 0.9324}}
  lap_2: {like: spiral, given: {lap_length: 70 cm, lap_type: compression, buckling_length: 4.2 m,
    buckling_length_y: 3.8 m, diameter: 70 cm}, expect: {column.lap: PASS 0.9324}}
  lap_3: {like: spiral, given: {diameter: 24 cm, moment_ratio: 0.5, lap_length: 130 cm},
    expect: {column.lap: FAIL 1.057}}
  lap_4: {like: framed, given: {buckling_length: 4.2 m, moment_ratio_y: -0.3, moment_y: -40 kN·m, width: 52 cm,
    depth: 120 cm, frame: braced, lap_length: 70 cm, lap_type: compression}, expect: {column.lap: FAIL 1.178}}
  lap_5: {like: spiral, given: {buckling_length_y: 1.9 m, seismic: DMI, lap_length: 70 cm, lap_type: compression,
    buckling_length: 5.5 m, bars: 12#8, moment: -16 kN·m, stirrups: "#2 c/15"}, rows: [{axial: 2600 kN, shear: 170 kN},
    {axial: 900 kN, shear: -120 kN}], expect: {column.lap: FAIL 1.732}}
  lap_bar_1: {like: spiral, given: {bars: 10#11, lap_length: 130 cm}, expect: {column.lap_bar: PASS 1}}
  lap_bar_2: {like: tied, given: {bars: 8#14, lap_length: 70 cm}, expect: {column.lap_bar: FAIL 1.201}}
  seismic_concrete_1: {like: slender, given: {seismic: DES}, expect: {column.seismic_concrete: PASS 0.7355}}
  seismic_concrete_2: {like: framed, given: {concrete: 17.5 MPa, seismic: DES},
    expect: {column.seismic_concrete: FAIL 1.177}}
  # The bars lie far inside, and 0.7 of the balanced 141.6 kN is less than 0.10 f'c Ag = 175 kN.
  small_heavy_section:
    given: {concrete: 28 MPa, steel: 420 MPa, width: 25 cm, depth: 25 cm, axis_distance: 7 cm, bars: "4#10",
      buckling_length: 1 m, axial: 80 kN, moment: 20 kN·m, moment_y: 10 kN·m}
    expect: {transition_load: 99.13 kN, transition_load_y: 99.13 kN}
