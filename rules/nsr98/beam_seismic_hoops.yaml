# C.21.3: confinement, laps and anchorage of a frame's beams.
kind: beam

fields:
  confined_length:
    title: {es: Longitud confinada, en: Confined length}
    symbol: l_o
    unit: cm
    aliases: [zona de confinamiento, longitud de confinamiento, zona confinada]
    min: 0
    plausible: [10 cm, 2000 cm]
  lap_distance:
    title: {es: Del traslapo a la cara del nudo, en: From the lap to the joint's face}
    symbol: x_tr
    unit: cm
    min: 0
    plausible: [5 cm, 2000 cm]
  lap_spacing:
    title: {es: Separación de estribos en el traslapo, en: Stirrup spacing along the lap}
    symbol: s_tr
    unit: cm
    default: stirrups.spacing
    default_text: {es: la de los estribos de la fila, en: that of the row's stirrups}
    above: 0
    plausible: [3 cm, 80 cm]

quantities:
  needs_hoops:
    title: {es: Sus extremos deben confinarse, en: Its ends must be confined}
    clause: C.21.3.3(a)
    formula: in_seismic_system
  hoop_limit:
    symbol: s_o
    title: {es: Separación máxima de los estribos de confinamiento, en: Greatest spacing of the hoops}
    clause: C.21.3.3(b)
    formula: >
      min(tension_depth / 4, 8 * smallest_bar, 24 * stirrups.diameter, 300 mm) if ductile else tension_depth / 2
    unit: cm
  hoop_bar:
    symbol: d_e,mín
    title: {es: Menor estribo de confinamiento, en: Smallest hoop}
    clause: C.21.3.3(a)
    formula: 9.5 mm
    unit: mm
  hoop_row:
    title: {es: La fila debe llevar estribos de confinamiento, en: The row must have hoops}
    formula: needs_hoops and end_row
    # The stirrups of the span may stand for those of the ends where they would do there, but cannot fail in their place.
    scope:
      - require: >
          not hoop_row or near_joint
          or (stirrups.spacing <= hoop_limit and stirrups.diameter >= hoop_bar and hoop_count >= 1)
        else:
          es: "estos estribos no servirían en los extremos; indique los de allí en una fila con posición «apoyo»"
          en: "these stirrups would not do at the ends; state those in a row whose position is 'support'"
  free_bars:
    symbol: n_libres
    title: {es: Barras seguidas que pueden quedar sin soporte, en: Bars in a row that may be left unheld}
    clause: C.21.3.3(c)
    formula: 2
  bottom_held:
    symbol: n_inf
    title: {es: Barras inferiores que deben sujetarse, en: Bottom bars that must be held}
    formula: bottom_in_row if bottom_gap > 150 mm else 1 + ceil((bottom_in_row - 1) / (free_bars + 1))
  top_held:
    symbol: n_sup
    title: {es: Barras superiores que deben sujetarse, en: Top bars that must be held}
    formula: top_in_row if top_gap > 150 mm else 1 + ceil((top_in_row - 1) / (free_bars + 1))
  special_lap:
    title: {es: Hay un traslapo en una viga DES, en: There is a lap in a DES beam}
    formula: given(lap_length) and seismic == "DES"
  joint_hook:
    symbol: l_dh
    title: {es: Anclaje con gancho en un nudo DES, en: Hooked anchorage in a DES joint}
    formula: max(bond_ratio * anchored_bar / 5.4, 8 * anchored_bar, 150 mm)
    unit: cm
  joint_top_factor:
    symbol: k_sup
    title: {es: Barra superior recta respecto del gancho, en: Straight top bar against the hook}
    formula: 3.5

checks:
  beam.hoop_spacing:
    clause: C.21.3.3(b)
    title: {es: Separación de los estribos de confinamiento, en: Spacing of the hoops}
    evidence: code
    source: Decreto 33 de 1998
    when: hoop_row and has_stirrups
    not_applicable: &no_hoops {es: aquí no van estribos de confinamiento, en: no hoops go here}
    require: stirrups.spacing <= hoop_limit
    unit: cm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, stirrups: "#3 c/15"}, expect: {verdict: FAIL, utilisation: 1.365}}
      - {like: nsr_frame, given: {seismic: DMO, bottom_bars: 3#4}, expect: {verdict: PASS, utilisation: 0.9843}}
      - {like: nsr_frame, given: {seismic: DMO, side_bars: 2#3}, expect: {verdict: FAIL, utilisation: 1.316}}
      - {like: nsr_frame, given: {seismic: DMO, depth: 120 cm, bottom_bars: 3#10, top_bars: 3#10},
         expect: {verdict: PASS, utilisation: 0.4386}}
      - {like: nsr_frame, given: {seismic: DMO, depth: 140 cm, bottom_bars: 2#14, top_bars: 2#14, stirrups: "#5 c/20"},
         expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: nsr_frame, given: {seismic: DMI, stirrups: "#3 c/20"}, expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: span}, expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: span, stirrups: "#3 c/20"}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {seismic: DMO, position: "", stirrups: "#2 c/5"}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {seismic: DMO, position: "", stirrup_type: open}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {seismic: DMO}, rows: [{position: support}, {position: span, stirrups: "#3 c/20"}],
         expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: ""}, rows: [{station: 0.2 m},
         {station: 3 m, stirrups: "#3 c/20"}], expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: ""}, rows: [{station: 0.2 m},
         {station: 5.15 m, stirrups: "#3 c/20"}], expect: {verdict: FAIL, utilisation: 1.821}}
      - {like: nsr_frame, given: {seismic: DMO, position: ""}, rows: [{station: 0.2 m},
         {station: 0.92 m, stirrups: "#3 c/20"}], expect: {verdict: PASS, utilisation: 0.9103}}
      - {like: nsr_frame, given: {seismic: DMO, position: "", legs: 2, stirrups: Ø10 c/10},
         expect: {verdict: PASS, utilisation: 0.9114}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
  beam.hoop_diameter:
    clause: C.21.3.3(a), (d)
    title: {es: Diámetro de los estribos en el sistema sísmico, en: Stirrup diameter in the seismic system}
    evidence: code
    source: Decreto 33 de 1998
    when: ductile or hoop_row
    not_applicable: *no_hoops
    require: stirrups.diameter >= hoop_bar
    unit: mm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {stirrups: "#2 c/10"}, expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_frame, given: {seismic: DMI, stirrups: "#2 c/10"}, expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_frame, rows: [{position: support}, {position: span, stirrups: "#2 c/20"}],
         expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_frame, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
  beam.closed_hoops:
    clause: C.21.3.3(a)
    title: {es: Estribos de confinamiento cerrados, en: Closed hoops}
    evidence: code
    source: Decreto 33 de 1998
    when: hoop_row
    not_applicable: *no_hoops
    require: hoop_count >= 1
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {stirrup_type: open}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
  beam.confined_length:
    clause: C.21.3.3(a)
    title: {es: Longitud de la zona de confinamiento, en: Length of the confined zone}
    evidence: code
    source: Decreto 33 de 1998
    when: given(confined_length) and needs_hoops
    not_applicable: {es: "no se indica, o no se exige", en: "it is not stated, or not asked"}
    require: confined_length >= hinge_length
    unit: cm
    examples:
      - {like: nsr_frame, given: {confined_length: 100 cm}, expect: {verdict: PASS, utilisation: 0.8788}}
      - {like: nsr_frame, given: {confined_length: 80 cm}, expect: {verdict: FAIL, utilisation: 1.099}}
      - {like: nsr_frame, expect: {verdict: N/A}}
  beam.held_bars:
    clause: C.21.3.3(c)
    title: {es: Ramas que dan soporte lateral a las barras, en: Legs that hold the bars}
    evidence: code
    source: Decreto 34 de 1999
    when: ductile and hoop_row
    not_applicable: *no_hoops
    require: stirrup_legs >= max(bottom_held, top_held)
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: nsr_frame, given: {legs: 2}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {legs: 2, top_bars: 4#6}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {legs: 2, top_bars: 5#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {legs: 2, bottom_bars: 4#6}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {legs: 2, bottom_bars: 5#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {width: 47 cm, legs: 2, bottom_bars: 4#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {width: 47 cm, legs: 2, top_bars: 4#6}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, given: {width: 44 cm, legs: 2}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {top_bars: 7#5, width: 50 cm, bottom_bars: 4#6},
         expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {bottom_bars: 7#5, width: 50 cm, top_bars: 4#6},
         expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {top_bars: 8#4, width: 50 cm, bottom_bars: 2#6},
         expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: nsr_frame, given: {bottom_bars: 8#4, width: 50 cm, top_bars: 2#6},
         expect: {verdict: FAIL, utilisation: 1.333}}
  beam.seismic_stirrups:
    clause: C.21.3.3(d)
    title: {es: Separación de los estribos en toda la viga, en: Stirrup spacing along the whole beam}
    evidence: code
    source: Decreto 33 de 1998
    when: ductile and has_stirrups
    not_applicable: {es: no es una viga DMO o DES con estribos, en: it is not a DMO or DES beam with stirrups}
    require: stirrups.spacing <= tension_depth / 2
    unit: cm
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.4552}}
      - {like: nsr_frame, given: {stirrups: "#3 c/25"}, expect: {verdict: FAIL, utilisation: 1.138}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
  beam.lap_distance:
    clause: C.21.3.2(d)
    title: {es: Traslapos fuera de la zona de confinamiento, en: Laps outside the confined zone}
    evidence: code
    source: Decreto 33 de 1998
    when: special_lap
    not_applicable: &no_lap {es: no se indica un traslapo en una viga DES, en: no lap is stated in a DES beam}
    require: lap_distance >= hinge_length
    unit: cm
    examples:
      - {like: nsr_frame, given: {lap_length: 120 cm, lap_distance: 110 cm},
         expect: {verdict: PASS, utilisation: 0.7989}}
      - {like: nsr_frame, given: {lap_length: 120 cm, lap_distance: 50 cm}, expect: {verdict: FAIL, utilisation: 1.758}}
      - {like: nsr_frame, given: {lap_length: 120 cm}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {lap_length: 120 cm, seismic: DMO}, expect: {verdict: N/A}}
  beam.lap_hoops:
    clause: C.21.3.2(e)
    title: {es: Estribos a lo largo del traslapo, en: Hoops along the lap}
    evidence: code
    source: Decreto 33 de 1998
    when: special_lap
    not_applicable: *no_lap
    require: lap_spacing <= min(tension_depth / 4, 100 mm)
    unit: cm
    examples:
      - {like: nsr_frame, given: {lap_length: 120 cm}, expect: {verdict: PASS, utilisation: 1}}
      - {like: nsr_frame, given: {lap_length: 120 cm, depth: 40 cm}, expect: {verdict: FAIL, utilisation: 1.179}}
      - {like: nsr_frame, given: {lap_length: 120 cm, lap_spacing: 15 cm}, expect: {verdict: FAIL, utilisation: 1.5}}
      - {like: nsr_frame, expect: {verdict: N/A}}
  beam.joint_anchorage:
    clause: C.21.5.4
    title: {es: Anclaje en un nudo DES, en: Anchorage in a DES joint}
    evidence: unverified
    when: given(anchorage_length) and seismic == "DES" and end_row
    not_applicable: {es: no se indica un anclaje en un nudo DES, en: no anchorage in a DES joint is stated}
    require: >
      anchorage_length >= joint_hook
      * (1 if anchorage_type in ("hook", "covered_hook") else joint_top_factor if anchored_top_bar else 2.5)
    unit: cm
    examples:
      - {like: nsr_frame, given: {anchorage_length: 40 cm, anchorage_type: hook},
         expect: {verdict: PASS, utilisation: 0.8158}}
      - {like: nsr_frame, given: {anchorage_length: 100 cm}, expect: {verdict: FAIL, utilisation: 1.142}}
      - {like: nsr_frame, given: {anchorage_length: 100 cm, moment: 50 kN·m},
         expect: {verdict: PASS, utilisation: 0.7019}}
      - {like: nsr_frame, given: {anchorage_length: 40 cm, anchorage_type: hook, concrete: 70 MPa, steel: 280 MPa},
         expect: {verdict: PASS, utilisation: 0.444}}
      - {like: nsr_frame, given: {anchorage_length: 40 cm, anchorage_type: hook, top_bars: 3#3},
         expect: {verdict: PASS, utilisation: 0.375}}
      - {like: nsr_frame, expect: {verdict: N/A}}
