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
  beam.special_hoop_spacing:
    clause: C.21.5.3.2
    title: {es: Separación de los estribos de confinamiento DES, en: Spacing of DES hoops}
    evidence: unverified
    source: as replaced by Decreto 092 de 2011, whose text is recalled
    when: seismic == "DES" and hoop_row and has_stirrups
    not_applicable: {es: aquí no van estribos de confinamiento DES, en: no DES hoops go here}
    require: stirrups.spacing <= hoop_limit
    unit: cm
  beam.hoop_leg_spacing:
    clause: C.21.5.3.3
    title: {es: Separación entre barras con soporte lateral, en: Spacing of the bars that are held}
    evidence: code
    source: NSR-10, as amended by Decreto 092 de 2011
    when: seismic == "DES" and hoop_row
    not_applicable: {es: aquí no van estribos de confinamiento DES, en: no DES hoops go here}
    require: (outer_width - 2 * corner_axis) / max(stirrup_legs - 1, 1) <= 350 mm
    unit: cm
  beam.hoop_diameter:
    clause: C.21.3.4.6, C.21.3.4.8, C.21.5.3.4
    evidence: code
    source: NSR-10
    when: ductile
    # Outside the confined zone any stirrup will do, but there must be one.
    require: stirrups.diameter >= (hoop_bar if near_joint else 6 mm)
  beam.closed_hoops:
    clause: C.21.3.4.6, C.21.5.3.1
    evidence: code
    source: NSR-10
  beam.confined_length:
    clause: C.21.3.4.6, C.21.5.3.1
    evidence: code
    source: NSR-10
  beam.held_bars:
    clause: C.21.3.4.7, C.21.5.3.3
    evidence: code
    source: NSR-10
  beam.seismic_stirrups:
    clause: C.21.3.4.8, C.21.5.3.4
    evidence: code
    source: NSR-10
  beam.lap_distance:
    clause: C.21.5.2.3
    evidence: code
    source: NSR-10
  beam.lap_hoops:
    clause: C.21.5.2.3
    evidence: code
    source: NSR-10
  beam.joint_anchorage:
    clause: C.21.7.5
    evidence: code
    source: NSR-10
