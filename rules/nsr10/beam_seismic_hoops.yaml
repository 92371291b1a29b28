kind: beam

quantities:
  needs_hoops:
    clause: C.21.3.4.6, C.21.5.3.1
    formula: ductile
  hoop_limit:
    clause: C.21.3.4.6, C.21.5.3.2
    formula: >
      min(tension_depth / 4, 6 * smallest_main_bar, 150 mm) if seismic == "DES"
      else min(tension_depth / 4, 8 * smallest_bar, 24 * stirrups.diameter, 300 mm)
  hoop_bar: {clause: C.21.3.4.6}
  free_bars:
    clause: C.7.10.5.3
    formula: 1
  joint_hook: {clause: C.21.7.5.1}
  joint_top_factor:
    clause: C.21.7.5.2
    formula: 3.25

checks:
  beam.hoop_spacing:
    clause: C.21.3.4.6
    evidence: code
    source: NSR-10
    when: seismic == "DMO" and hoop_row and has_stirrups
    not_applicable: {es: aquí no van estribos de confinamiento DMO, en: no DMO hoops go here}
    examples:
      - {like: nsr_frame, given: {seismic: DMO, stirrups: "#3 c/15"}, expect: {verdict: FAIL, utilisation: 1.365}}
      - {like: nsr_frame, given: {seismic: DMO, bottom_bars: 3#4}, expect: {verdict: PASS, utilisation: 0.9843}}
      - {like: nsr_frame, given: {seismic: DMO, side_bars: 2#3}, expect: {verdict: FAIL, utilisation: 1.316}}
      - {like: nsr_frame, given: {seismic: DMO, depth: 120 cm, bottom_bars: 3#10, top_bars: 3#10},
         expect: {verdict: PASS, utilisation: 0.4386}}
      - {like: nsr_frame, given: {seismic: DMO, depth: 140 cm, bottom_bars: 2#14, top_bars: 2#14, stirrups: "#5 c/20"},
         expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: nsr_frame, given: {seismic: DMI, stirrups: "#3 c/20"}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {seismic: DMO, position: span}, expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: span, stirrups: "#3 c/20"}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {seismic: DMO, position: "", stirrups: "#2 c/5"}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {seismic: DMO, position: "", stirrup_type: open}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {seismic: DMO}, rows: [{position: support}, {position: span, stirrups: "#3 c/20"}],
         expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: ""}, rows: [{station: 0.2 m},
         {station: 3 m, stirrups: "#3 c/20"}], expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: ""}, rows: [{station: 0.2 m},
         {station: 5.05 m, stirrups: "#3 c/20"}], expect: {verdict: FAIL, utilisation: 1.821}}
      - {like: nsr_frame, given: {seismic: DMO, position: "", legs: 2, stirrups: Ø10 c/10},
         expect: {verdict: PASS, utilisation: 0.9114}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
      - {like: nsr_frame, expect: {verdict: N/A}}
  beam.special_hoop_spacing:
    clause: C.21.5.3.2
    title: {es: Separación de los estribos de confinamiento DES, en: Spacing of DES hoops}
    evidence: unverified
    source: as replaced by Decreto 092 de 2011, whose text is recalled
    when: seismic == "DES" and hoop_row and has_stirrups
    not_applicable: {es: aquí no van estribos de confinamiento DES, en: no DES hoops go here}
    require: stirrups.spacing <= hoop_limit
    unit: cm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {bottom_bars: 3#4}, expect: {verdict: FAIL, utilisation: 1.312}}
      - {like: nsr_frame, given: {depth: 90 cm, bottom_bars: 3#9, top_bars: 3#9, stirrups: "#3 c/14"},
         expect: {verdict: PASS, utilisation: 0.9333}}
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: N/A}}
  beam.hoop_leg_spacing:
    clause: C.21.5.3.3
    title: {es: Separación entre barras con soporte lateral, en: Spacing of the bars that are held}
    evidence: code
    source: NSR-10, as amended by Decreto 092 de 2011
    when: seismic == "DES" and hoop_row
    not_applicable: {es: aquí no van estribos de confinamiento DES, en: no DES hoops go here}
    require: (outer_width - 2 * corner_axis) / max(stirrup_legs - 1, 1) <= 350 mm
    unit: cm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.3269}}
      - {like: nsr_frame, given: {width: 50 cm, legs: 2}, expect: {verdict: FAIL, utilisation: 1.082}}
      - {like: nsr_frame, given: {legs: 1}, expect: {verdict: PASS, utilisation: 0.6537}}
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: N/A}}
  beam.hoop_diameter:
    clause: C.21.3.4.6, C.21.3.4.8, C.21.5.3.4
    evidence: code
    source: NSR-10
    when: ductile
    # Outside the confined zone any stirrup will do, but there must be one.
    require: stirrups.diameter >= (hoop_bar if near_joint else 6 mm)
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {stirrups: "#2 c/10"}, expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_frame, given: {seismic: DMI, stirrups: "#2 c/10"}, expect: {verdict: N/A}}
      - {like: nsr_frame, rows: [{position: support}, {position: span, stirrups: "#2 c/20"}],
         expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
  beam.closed_hoops:
    clause: C.21.3.4.6, C.21.5.3.1
    evidence: code
    source: NSR-10
  beam.confined_length:
    clause: C.21.3.4.6, C.21.5.3.1
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_frame, given: {confined_length: 100 cm}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {confined_length: 80 cm}, expect: {verdict: FAIL, utilisation: 1.25}}
      - {like: nsr_frame, expect: {verdict: N/A}}
  beam.held_bars:
    clause: C.21.3.4.7, C.21.5.3.3
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: nsr_frame, given: {legs: 2}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {legs: 2, top_bars: 4#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {legs: 2, top_bars: 5#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {legs: 2, bottom_bars: 4#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {legs: 2, bottom_bars: 5#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {width: 47 cm, legs: 2, bottom_bars: 4#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {width: 47 cm, legs: 2, top_bars: 4#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {width: 44 cm, legs: 2}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {top_bars: 7#5, width: 50 cm, bottom_bars: 4#6},
         expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: nsr_frame, given: {bottom_bars: 7#5, width: 50 cm, top_bars: 4#6},
         expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {top_bars: 8#4, width: 50 cm, bottom_bars: 2#6},
         expect: {verdict: FAIL, utilisation: 1.667}}
      - {like: nsr_frame, given: {bottom_bars: 8#4, width: 50 cm, top_bars: 2#6},
         expect: {verdict: FAIL, utilisation: 1.667}}
  beam.seismic_stirrups:
    clause: C.21.3.4.8, C.21.5.3.4
    evidence: code
    source: NSR-10
  beam.lap_distance:
    clause: C.21.5.2.3
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_frame, given: {lap_length: 120 cm, lap_distance: 110 cm},
         expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: nsr_frame, given: {lap_length: 120 cm, lap_distance: 50 cm}, expect: {verdict: FAIL, utilisation: 2}}
      - {like: nsr_frame, given: {lap_length: 120 cm}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {lap_length: 120 cm, seismic: DMO}, expect: {verdict: N/A}}
  beam.lap_hoops:
    clause: C.21.5.2.3
    evidence: code
    source: NSR-10
  beam.joint_anchorage:
    clause: C.21.7.5
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_frame, given: {anchorage_length: 40 cm, anchorage_type: hook},
         expect: {verdict: PASS, utilisation: 0.8158}}
      - {like: nsr_frame, given: {anchorage_length: 100 cm}, expect: {verdict: FAIL, utilisation: 1.061}}
      - {like: nsr_frame, given: {anchorage_length: 100 cm, moment: 50 kN·m},
         expect: {verdict: PASS, utilisation: 0.7019}}
      - {like: nsr_frame, given: {anchorage_length: 40 cm, anchorage_type: hook, concrete: 70 MPa, steel: 280 MPa},
         expect: {verdict: PASS, utilisation: 0.444}}
      - {like: nsr_frame, given: {anchorage_length: 40 cm, anchorage_type: hook, top_bars: 3#3},
         expect: {verdict: PASS, utilisation: 0.375}}
      - {like: nsr_frame, expect: {verdict: N/A}}
