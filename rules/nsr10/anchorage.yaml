group: anchorage

quantities:
  small_bar:
    formula: anchored_bar <= 20 mm
  simplified_bond:
    formula: 1 / ((2.1 if small_bar else 1.7) if well_spaced else (1.4 if small_bar else 1.1))
  general_bond:
    formula: (0.8 if small_bar else 1) / (1.1 * confinement)
  basic_hook_length:
    formula: 0.24 * bond_ratio * anchored_bar
  compression_length:
    formula: max(0.24 * bond_ratio * anchored_bar, 0.043 * fy / (1 MPa) * anchored_bar, 200 mm)
  tension_lap:
    formula: max((1 if lap_type == "A" else 1.3) * bond_length, 300 mm)
  compression_lap_ratio:
    formula: 0.071 * fy / (1 MPa) if fy <= 420 MPa else 0.13 * fy / (1 MPa) - 24
  # The code's 21 MPa is the 210 kgf/cm² of drawings.
  compression_lap:
    formula: max(compression_lap_ratio * anchored_bar, 300 mm) * (4 / 3 if concrete < 210 kgf/cm2 else 1)

checks:
  anchorage:
    evidence: code
    source: NSR-10
    examples:
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm}, expect: {verdict: PASS, utilisation: 0.6616}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm}, expect: {verdict: FAIL, utilisation: 1.158}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, moment: -40 kN·m},
         expect: {verdict: PASS, utilisation: 0.6818}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, moment: -20 kN·m, depth: 36 cm},
         expect: {verdict: PASS, utilisation: 0.5245}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, moment: -20 kN·m, depth: 38 cm},
         expect: {verdict: PASS, utilisation: 0.6818}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#7},
         expect: {verdict: FAIL, utilisation: 1.047}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5#6},
         expect: {verdict: PASS, utilisation: 0.7292}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5#6, stirrups: "#2 c/30"},
         expect: {verdict: PASS, utilisation: 0.9047}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 3#8, cover: 1 cm},
         expect: {verdict: FAIL, utilisation: 1.46}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 3#6, cover: 0.5 cm},
         expect: {verdict: PASS, utilisation: 0.8845}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#8, width: 28 cm},
         expect: {verdict: FAIL, utilisation: 1.198}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5Ø20},
         expect: {verdict: PASS, utilisation: 0.7636}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4Ø21},
         expect: {verdict: PASS, utilisation: 0.9904}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.303}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 2#5, cover: 5 cm},
         expect: {verdict: PASS, utilisation: 0.3708}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#6, width: 29.5 cm,
                 stirrups: "#2 c/30"}, expect: {verdict: PASS, utilisation: 0.697}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 4#6, width: 27.5 cm,
                 stirrups: "#2 c/30"}, expect: {verdict: PASS, utilisation: 0.7825}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 99 cm, bottom_bars: 5#6, width: 29.5 cm},
         expect: {verdict: PASS, utilisation: 0.7292}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: hook},
         expect: {verdict: PASS, utilisation: 0.9096}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 30 cm, anchorage_type: covered_hook},
         expect: {verdict: PASS, utilisation: 0.849}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 60 cm, anchorage_type: covered_hook, bottom_bars: 2#11},
         expect: {verdict: PASS, utilisation: 0.7956}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 60 cm, anchorage_type: covered_hook, bottom_bars: 2Ø38},
         expect: {verdict: FAIL, utilisation: 1.206}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 30 cm, anchorage_type: covered_hook, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 30 cm, anchorage_type: covered_hook, concrete: 70 MPa,
                 steel: 280 MPa, bottom_bars: 2#8}, expect: {verdict: PASS, utilisation: 0.6773}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: compression},
         expect: {verdict: PASS, utilisation: 0.9096}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: compression, concrete: 49 MPa},
         expect: {verdict: PASS, utilisation: 0.8624}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 40 cm, anchorage_type: compression, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 20 cm, position: end_support, moment: 0 kN·m},
         expect: {verdict: PASS, utilisation: 0.75}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 20 cm, position: end_support, moment: 0 kN·m,
                 seismic: DMI}, expect: {verdict: FAIL, utilisation: 2.315}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, steel: 240 MPa}, expect: {verdict: INCOMPLETE}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 70 cm, steel: 260 MPa},
         expect: {verdict: PASS, utilisation: 0.4286}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 120 cm, bottom_bars: 7#6},
         expect: {verdict: PASS, utilisation: 0.9024}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 150 cm, bottom_bars: 5#8},
         expect: {verdict: FAIL, utilisation: 1.222}}
      - {kind: beam, like: nsr_beam, given: {anchorage_length: 150 cm, bottom_bars: 4#7, width: 32.6 cm,
                 stirrups: "#2 c/30"}, expect: {verdict: PASS, utilisation: 0.6742}}
  lap:
    evidence: code
    source: NSR-10
    examples:
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm}, expect: {verdict: PASS, utilisation: 0.6689}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 55 cm, lap_type: A},
         expect: {verdict: PASS, utilisation: 0.842}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 40 cm}, expect: {verdict: FAIL, utilisation: 1.505}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 50 cm, bottom_bars: 2#3, cover: 5 cm, concrete: 42 MPa},
         expect: {verdict: PASS, utilisation: 0.6}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 60 cm, lap_type: compression},
         expect: {verdict: PASS, utilisation: 0.9493}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm, lap_type: compression, steel: 450 MPa},
         expect: {verdict: PASS, utilisation: 0.7322}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 60 cm, lap_type: compression, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.5}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm, lap_type: compression, concrete: 19 MPa},
         expect: {verdict: PASS, utilisation: 0.8438}}
      - {kind: beam, like: nsr_beam, given: {lap_length: 90 cm, lap_type: compression, concrete: 21 MPa},
         expect: {verdict: PASS, utilisation: 0.6328}}
      - {kind: beam, like: nsr_beam, expect: {verdict: N/A}}
  lap_bar:
    source: NSR-10
