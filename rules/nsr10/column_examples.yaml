# Examples for the checks that this kind takes from groups and parts.
kind: column

remove: [anchorage_3, lap_5, small_heavy_section]

examples:
  anchorage_1: {like: spiral, given: {anchorage_length: 90 cm, anchorage_type: compression, bars: 10#11, axial: 2600 kN,
    moment_y: 15 kN·m, moment_ratio: -0.3, stirrups: "#3 c/20", moment: -16 kN·m, diameter: 35 cm},
    expect: {column.anchorage: PASS 0.7577}}
  anchorage_2: {like: slender, given: {cover: 7 cm, buckling_length_y: 1.9 m, anchorage_length: 50 cm,
    anchorage_type: compression, frame: braced}, rows: [{axial: 3500 kN, shear: 90 kN}, {axial: 900 kN,
    shear: -120 kN}], expect: {column.anchorage: FAIL 1.382}}
  lap_1: {like: slender, given: {moment: 5 kN·m, lap_length: 70 cm, lap_type: compression, buckling_length_y: 5 m},
    expect: {column.lap: PASS 0.86}}
  lap_2: {like: slender, given: {lap_length: 70 cm, lap_type: compression, frame: braced, moment_y: -40 kN·m},
    expect: {column.lap: PASS 0.86}}
  lap_3: {like: tied, given: {axial: 500 kN, stirrups: "#3 c/20", lap_length: 70 cm, lap_type: compression,
    moment: -90 kN·m}, expect: {column.lap: FAIL 1.19}}
  lap_4: {like: spiral, given: {buckling_length_y: 1.9 m, seismic: DMI, lap_length: 70 cm, lap_type: compression,
    buckling_length: 5.5 m, bars: 12#8, moment: -16 kN·m, stirrups: "#2 c/15"}, rows: [{axial: 2600 kN, shear: 170 kN},
    {axial: 900 kN, shear: -120 kN}], expect: {column.lap: FAIL 1.75}}
  seismic_concrete_1: {like: spiral, given: {}, expect: {column.seismic_concrete: PASS 0.7355}}
  seismic_concrete_2: {like: spiral, given: {concrete: 17.5 MPa}, expect: {column.seismic_concrete: FAIL 1.177}}
  confining_steel_is_capped: {like: framed, given: {stirrup_steel: 700 MPa}, expect: {confining_steel: 700 MPa}}
  hoop_spacing_is_capped:
    like: framed
    given: {width: 70 cm, depth: 70 cm, bars: "20#10", bars_per_width: 6, legs: 6, legs_y: 6, seismic: DES}
    expect: {special_pitch: 15 cm}
  standard_hoops_in_DMO: {like: framed, given: {end_stirrups: "#4 c/10"}, expect: {standard_hoops: "true"}}
