# The pull that shear adds to the longitudinal bars, and the shifted diagram.
kind: beam

fields:
  peak_moment:
    title: {es: Momento máximo de la viga, en: Peak moment of the beam}
    symbol: M_Ed,máx
    unit: kN·m
    aliases: [momento máximo, Mmax, M máx, Md,max, MEd,max, maximum moment]
    force: code

quantities:
  shift:
    symbol: a_l
    title: {es: Decalaje, en: Shift}
    clause: A19 (9.2), 6.2.2(5)
    formula: lever * max(cot_theta - cot_alpha, 0) / 2 if has_stirrups else tension_depth
    unit: cm
    show: true
  bending_tension:
    symbol: M_Ed/z
    title: {es: Tracción por flexión y axil, en: Tension from bending and axial force}
    formula: (abs(moment) + beam_axial * steel_offset) / lever - beam_axial
    unit: kN
    show: true
  shear_tension:
    symbol: ΔF_td
    title: {es: Tracción adicional por cortante, en: Added tension from shear}
    clause: A19 (6.18)
    formula: abs(shear) * shift / lever
    unit: kN

  from_first_station:
    symbol: x - x_0
    title: {es: Distancia a la primera sección, en: Distance from the first section}
    formula: station - case_min(station)
    unit: m
  diagram_length:
    symbol: l_x
    title: {es: Longitud que abarcan las secciones, en: Length that the sections cover}
    formula: case_max(station) - case_min(station)
    unit: m
  # Two sections, or a stretch of the span, may miss the peak.
  whole_diagram:
    title: {es: Las secciones describen toda la ley de momentos, en: The sections describe the whole moment diagram}
    formula: >
      given(station) and case_max(min(from_first_station, diagram_length - from_first_station)) > 0
      and (not given(span) or diagram_length >= 0.8 * span)
  diagram_peak:
    symbol: M_Ed,máx
    title: {es: Mayor momento de este signo en la ley, en: Greatest moment of this sign in the diagram}
    formula: case_max(moment) if sagging else -case_min(moment)
    unit: kN·m
    assumes:
      es: entre las secciones indicadas está la de momento máximo
      en: the section of the greatest moment is among those stated
  stated_peak:
    symbol: M_Ed,máx
    title: {es: Momento máximo indicado, en: Stated peak moment}
    formula: abs(peak_moment)
    unit: kN·m
    assumes:
      es: el momento máximo indicado es el de igual signo que el de la fila
      en: the stated peak moment is the one with the same sign as the row's
  # A stated peak below the row's own moment belongs to the other sign, and caps nothing.
  peak_stated:
    title: {es: Consta el momento máximo, en: The peak moment is stated}
    formula: given(peak_moment) and stated_peak >= abs(moment) and stated_peak > 0
  capped:
    title: {es: Se conoce el momento máximo, en: The peak moment is known}
    formula: peak_stated or (whole_diagram and case_max(abs(moment)) > 0)
  rise_to_peak:
    symbol: ΔM
    title: {es: Lo que falta hasta el momento máximo, en: What is left up to the peak moment}
    formula: max(stated_peak if peak_stated else 0, diagram_peak if whole_diagram else 0) - abs(moment)
    unit: kN·m
  shifted_tension:
    symbol: F_td
    title: {es: Tracción con el efecto del cortante, en: Tension with the effect of shear}
    clause: A19 6.2.3(7)
    formula: max(bending_tension + (min(shear_tension, rise_to_peak / lever) if capped else shear_tension), 0)
    unit: kN
    show: true

  other_chord:
    symbol: F_2
    title: {es: Tracción en el otro cordón, en: Tension in the other chord}
    formula: -bending_tension - beam_axial
    unit: kN
  bottom_envelope:
    symbol: F_inf
    title: {es: Tracción inferior en la ley decalada, en: Bottom tension in the shifted diagram}
    clause: A19 9.2.1.3(2)
    formula: diagram_max(bending_tension if sagging else other_chord, station, shift)
    unit: kN
    assumes: &anchored
      es: las barras de cada sección están ancladas por completo en ella
      en: the bars of each section are fully anchored there
  top_envelope:
    symbol: F_sup
    title: {es: Tracción superior en la ley decalada, en: Top tension in the shifted diagram}
    clause: A19 9.2.1.3(2)
    formula: diagram_max(other_chord if sagging else bending_tension, station, shift)
    unit: kN
    assumes: *anchored
  has_diagram:
    title: {es: La viga tiene varias secciones con abscisa, en: The beam has several sections with a station}
    formula: given(station) and diagram_length > 0

  end_force:
    symbol: F_Ed
    title: {es: Fuerza que se ancla en el apoyo extremo, en: Force anchored at the end support}
    clause: A19 (9.3)
    formula: max(shear_tension - beam_axial, 0)
    unit: kN
  free_end:
    title: {es: Apoyo extremo con empotramiento leve o nulo, en: End support with little or no fixity}
    formula: at_end_support and support != "cantilever" and -moment <= 0.15 * span_moment
  span_moment:
    symbol: M_vano
    title: {es: Mayor momento positivo del vano, en: Greatest sagging moment of the span}
    formula: max(member_max(moment), peak_moment if given(peak_moment) else 0, 0)
    unit: kN·m

checks:
  beam.shifted_tension:
    clause: A19 6.2.3(7)
    title: {es: Tracción en la armadura con el efecto del cortante, en: Tension in the bars with the effect of shear}
    evidence: code
    source: BOE-A-2021-13681
    require: shifted_tension <= tension_area * fyd
    note:
      es: "el cortante añade hasta {shear_tension}; cerca del momento máximo, indicarlo (peak_moment) acota la suma"
      en: "shear adds up to {shear_tension}; near the peak moment, stating it (peak_moment) caps the sum"
    unit: kN
    examples:
      - {like: ce_beam, expect: {verdict: PASS, utilisation: 0.8541}}
      - {like: ce_beam, given: {moment: 0 kN·m, shear: 160 kN, bottom_bars: 2Ø10},
         expect: {verdict: FAIL, utilisation: 1.171}}
      - {like: ce_beam, given: {cot_theta: 2}, expect: {verdict: PASS, utilisation: 0.9883}}
      - {like: ce_beam, given: {stirrup_angle: 45 deg, cot_theta: 0.5}, expect: {verdict: PASS, utilisation: 0.7199}}
      - {like: ce_beam, given: {stirrup_angle: 60 deg}, expect: {verdict: PASS, utilisation: 0.7766}}
      - {like: ce_beam, given: {stirrups: 0}, expect: {verdict: FAIL, utilisation: 1.006}}
      - {like: ce_beam, given: {peak_moment: 130 kN·m}, expect: {verdict: PASS, utilisation: 0.7799}}
      - {like: ce_beam, given: {peak_moment: 300 kN·m}, expect: {verdict: PASS, utilisation: 0.8541}}
      - {like: ce_beam, given: {peak_moment: 100 kN·m}, expect: {verdict: PASS, utilisation: 0.8541}}
      - {like: ce_beam, given: {moment: -30 kN·m, peak_moment: -35 kN·m}, expect: {verdict: PASS, utilisation: 0.8672}}
      - {like: ce_beam, given: {moment: 0 kN·m, peak_moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.1342}}
      - {like: ce_beam, given: {axial: -100 kN}, expect: {verdict: PASS, utilisation: 0.977}}
      - {like: ce_beam, given: {axial: 200 kN}, expect: {verdict: PASS, utilisation: 0.6084}}
      - {like: ce_beam, given: {axial: 240 kN, moment: 0 kN·m, shear: 10 kN}, expect: {verdict: PASS, utilisation: 0}}
      - {like: ce_beam, given: {axial: 300 kN}, expect: {verdict: INCOMPLETE}}
      - {like: ce_beam, rows: [{station: 0 m, moment: 0 kN·m}, {station: 3 m, moment: 130 kN·m, shear: 0 kN},
         {station: 4 m}, {station: 6 m, moment: 0 kN·m}], expect: {verdict: PASS, utilisation: 0.7799}}
      - {like: ce_beam, rows: [{station: 0 m, moment: 0 kN·m}, {station: 3 m, moment: 130 kN·m, shear: 0 kN},
         {station: 4 m}], expect: {verdict: PASS, utilisation: 0.8541}}
      - {like: ce_beam, rows: [{station: 1 m, moment: 0 kN·m}, {station: 3 m, moment: 130 kN·m, shear: 0 kN},
         {station: 6 m}], expect: {verdict: PASS, utilisation: 0.7799}}
      - {like: ce_beam, rows: [{station: 0 m, moment: 130 kN·m, shear: 0 kN}, {station: 6 m}],
         expect: {verdict: PASS, utilisation: 0.8541}}
      - {like: ce_beam, given: {peak_moment: 135 kN·m}, rows: [{station: 0 m, moment: 0 kN·m},
         {station: 3 m, moment: 130 kN·m, shear: 0 kN}, {station: 6 m}], expect: {verdict: PASS, utilisation: 0.8099}}
      - {like: ce_beam, given: {support: cantilever, span: 2 m}, rows: [{station: 0 m, moment: -35 kN·m, shear: 30 kN},
         {station: 1 m, moment: -15 kN·m, shear: 30 kN}, {station: 2 m, moment: 0 kN·m, shear: 30 kN}],
         expect: {verdict: PASS, utilisation: 0.8672}}
      - {like: ce_beam, given: {moment: 0 kN·m}, rows: [{station: 0 m}, {station: 3 m}, {station: 6 m}],
         expect: {verdict: PASS, utilisation: 0.1342}}
      - {like: ce_beam, given: {span: ""}, rows: [{station: 0 m, moment: 0 kN·m, case: A}, {station: 3 m, case: A},
         {station: 6 m, moment: 0 kN·m, case: A}, {station: 3 m, moment: 150 kN·m, shear: 0 kN, case: B}],
         expect: {verdict: PASS, utilisation: 0.8998}}
  beam.bottom_cutoff:
    clause: A19 9.2.1.3
    title: {es: Armadura inferior frente a la ley decalada, en: Bottom bars against the shifted diagram}
    evidence: code
    source: BOE-A-2021-13681
    when: has_diagram and bottom_envelope > 0
    not_applicable:
      es: "no hay abscisas, o la ley decalada no tracciona esta cara"
      en: "there are no stations, or the shifted diagram puts no tension in this face"
    require: bottom_envelope <= bottom_bars.area * fyd
    unit: kN
    examples:
      - {like: ce_beam, given: {cot_theta: 2}, rows: [{station: 0 m, moment: 0 kN·m, bottom_bars: 2Ø16},
         {station: 1 m, moment: 60 kN·m, bottom_bars: 2Ø16}, {station: 2 m, moment: 100 kN·m}, {station: 3 m}],
         expect: {verdict: FAIL, utilisation: 1.071}}
      - {like: ce_beam, given: {cot_theta: 2}, rows: [{station: 0 m, moment: 0 kN·m, bottom_bars: 2Ø12},
         {station: 1 m, moment: 35 kN·m, bottom_bars: 2Ø12}, {station: 2 m, moment: 100 kN·m}, {station: 3 m}],
         expect: {verdict: FAIL, utilisation: 1.537}}
      - {like: ce_beam, given: {axial: -100 kN}, rows: [{station: 0 m, moment: -5 kN·m, bottom_bars: 2Ø10},
         {station: 3 m}], expect: {verdict: PASS, utilisation: 0.8644}}
      - {like: ce_beam, given: {moment: -20 kN·m}, rows: [{station: 0 m}, {station: 3 m}], expect: {verdict: N/A}}
      - {like: ce_beam, given: {station: 1 m}, expect: {verdict: N/A}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.top_cutoff:
    clause: A19 9.2.1.3
    title: {es: Armadura superior frente a la ley decalada, en: Top bars against the shifted diagram}
    evidence: code
    source: BOE-A-2021-13681
    when: has_diagram and top_envelope > 0
    not_applicable:
      es: "no hay abscisas, o la ley decalada no tracciona esta cara"
      en: "there are no stations, or the shifted diagram puts no tension in this face"
    require: top_envelope <= top_bars.area * fyd
    unit: kN
    examples:
      - {like: ce_beam, given: {cot_theta: 2}, rows: [{station: 0 m, moment: -120 kN·m, top_bars: 3Ø20},
         {station: 1 m, moment: -20 kN·m}, {station: 2 m, moment: 40 kN·m}],
         expect: {verdict: FAIL, utilisation: 1.523}}
      - {like: ce_beam, rows: [{station: 0 m, moment: -120 kN·m, top_bars: 3Ø20}, {station: 1 m, moment: 5 kN·m},
         {station: 2 m, moment: 40 kN·m}], expect: {verdict: PASS, utilisation: 0.7199}}
      - {like: ce_beam, given: {axial: -100 kN, moment: 5 kN·m}, rows: [{station: 0 m}, {station: 3 m}],
         expect: {verdict: PASS, utilisation: 0.3799}}
      - {like: ce_beam, rows: [{station: 0 m}, {station: 3 m}], expect: {verdict: N/A}}
  beam.end_support:
    clause: A19 9.2.1.4(2)
    title: {es: Fuerza que se ancla en el apoyo extremo, en: Force anchored at the end support}
    evidence: code
    source: BOE-A-2021-13681
    when: free_end
    not_applicable: &no_free_end {es: no es un apoyo extremo poco empotrado, en: it is not an end support with little fixity}
    require: end_force <= bottom_bars.area * fyd
    unit: kN
    examples:
      - {like: ce_beam, given: {position: end_support, moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.1342}}
      - {like: ce_beam, given: {position: support, moment: 0 kN·m, shear: 160 kN, cot_theta: 2, bottom_bars: 2Ø12},
         expect: {verdict: FAIL, utilisation: 1.627}}
      - {like: ce_beam, given: {position: end_support, moment: 0 kN·m, axial: -50 kN},
         expect: {verdict: PASS, utilisation: 0.2562}}
      - {like: ce_beam, given: {position: end_support, moment: 0 kN·m, axial: 100 kN},
         expect: {verdict: PASS, utilisation: 0}}
      - {like: ce_beam, given: {position: end_support, moment: -17 kN·m, peak_moment: 120 kN·m},
         expect: {verdict: PASS, utilisation: 0.1342}}
      - {like: ce_beam, given: {position: end_support, moment: -19 kN·m, peak_moment: 120 kN·m}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {position: end_support, moment: 0 kN·m, support: cantilever}, expect: {verdict: N/A}}
      - {like: ce_beam, given: {position: support, moment: 0 kN·m, support: both_ends_continuous},
         expect: {verdict: N/A}}
      - {like: ce_beam, expect: {verdict: N/A}}
  beam.support_steel:
    clause: A19 9.2.1.4(1), 9.2.1.5(1)
    title: {es: Armadura inferior que llega al apoyo, en: Bottom steel carried into the support}
    evidence: code
    source: BOE-A-2021-13681
    when: at_support and support != "cantilever"
    not_applicable: {es: la sección no está en el apoyo de un vano, en: the section is not at a span's support}
    require: bottom_bars.area >= 0.25 * member_max(bottom_bars.area)
    unit: cm2
    examples:
      - {like: ce_beam, rows: [{bottom_bars: 3Ø20}, {bottom_bars: 2Ø16, position: support, moment: 0 kN·m}],
         expect: {verdict: PASS, utilisation: 0.5859}}
      - {like: ce_beam, given: {support: both_ends_continuous}, rows: [{bottom_bars: 3Ø20},
         {bottom_bars: 2Ø12, position: inner_support}], expect: {verdict: FAIL, utilisation: 1.042}}
      - {like: ce_beam, given: {position: support, support: cantilever}, expect: {verdict: N/A}}
      - {like: ce_beam, expect: {verdict: N/A}}
  # The clause binds monolithic construction only, which a schedule does not state.
  beam.partial_fixity:
    clause: A19 9.2.1.2(1)
    title: {es: Armadura superior si el apoyo es monolítico, en: Top steel if the support is monolithic}
    evidence: code
    source: BOE-A-2021-13681
    severity: advice
    when: free_end
    not_applicable: *no_free_end
    require: top_bars.area >= max(0.15 * span_moment / (lever * fyd), least_steel)
    unit: cm2
    examples:
      - {like: ce_beam, given: {position: end_support, moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.8965}}
      - {like: ce_beam, given: {top_bars: 2Ø12}, rows: [{position: end_support, moment: 0 kN·m}, {moment: 300 kN·m}],
         expect: {verdict: WARN, utilisation: 1.125}}
      - {like: ce_beam, expect: {verdict: N/A}}
