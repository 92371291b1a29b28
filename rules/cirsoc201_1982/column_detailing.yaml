# A column's least size, its bars and its ties (25.2).
kind: column
include: [cover, anchorage]

quantities:
  largest_bar:
    symbol: d_s
    title: {es: Diámetro de la mayor barra, en: Diameter of the largest bar}
    formula: bars.diameter
    unit: mm
  anchored_diameter: {formula: largest_bar}
  anchored_in_tension:
    formula: >
      axial < (8 if rounded else 6) * (design_moment / outer_depth + design_moment_y / outer_width)
  least_ratio:
    symbol: μ_min
    title: {es: Cuantía mínima, en: Least steel ratio}
    clause: 25.2.2.1
    formula: 0.8 %
    unit: "%"
  needed_section:
    symbol: A_b,nec
    title: {es: Sección estáticamente necesaria, en: Section that the forces need}
    formula: gross_area * min(max(section_use, cross_use), 1)
    unit: cm2
  widest_pitch:
    symbol: s_l
    title: {es: Mayor separación entre barras, en: Greatest spacing of the bars}
    # Corner bars suffice on a short side.
    formula: >
      pitch_width if rounded else max(pitch_width if width > 40 cm else 0, pitch_depth if depth > 40 cm else 0)
    unit: cm

checks:
  column.min_size:
    clause: 25.2.1
    title: {es: Lado mínimo, en: Least size}
    evidence: unverified
    source: DIN 1045 (1978), from memory; solid columns cast in place
    require: least_side >= 20 cm
    unit: cm
    examples:
      - {like: pedestal, expect: {verdict: PASS, utilisation: 0.7692}}
      - {like: square, given: {depth: 19 cm}, expect: {verdict: FAIL, utilisation: 1.053}}
  column.min_steel:
    clause: 25.2.2.1
    title: {es: Armadura mínima, en: Least steel}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: bars.area >= least_ratio * (gross_area if steel_ratio >= least_ratio else needed_section)
    unit: cm2
    examples:
      - {like: pedestal, expect: {verdict: PASS, utilisation: 0.8966}}
      - {like: square, given: {bars: 4Ø12, axial: 250 kN, moment: 0}, expect: {verdict: PASS, utilisation: 0.5331}}
      - {like: square, given: {bars: 4Ø12, axial: 900 kN}, expect: {verdict: FAIL, utilisation: 1.592}}
      - {like: square, given: {bars: 4Ø12, width: 20 cm, depth: 45 cm, axial: 500 kN, moment: 2 kN·m},
         expect: {verdict: FAIL, utilisation: 1.222}}
      - {like: square, given: {bars: 0}, expect: {verdict: FAIL}}
  column.max_steel:
    clause: 25.2.2.1, 17.2.3
    title: {es: Armadura máxima, en: Most steel}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    # Where the bars are lapped, those of the lap count too.
    require: steel_ratio * (1 + lap_share if given(lap_length) else 1) <= (9 % if concrete > 13 MPa else 5 %)
    unit: "%"
    examples:
      - {like: square, given: {bars: 12Ø25, concrete: H-17}, expect: {verdict: PASS, utilisation: 0.7272}}
      - {like: square, given: {bars: 12Ø25, concrete: H-13}, expect: {verdict: FAIL, utilisation: 1.309}}
      - {like: square, given: {bars: 12Ø25, lap_length: 120 cm}, expect: {verdict: FAIL, utilisation: 1.454}}
  column.bar_count:
    clause: 25.2.2.1
    title: {es: Número mínimo de barras, en: Least number of bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: bars.count >= (6 if rounded else 4)
    examples:
      - {like: pedestal, expect: {verdict: PASS, utilisation: 0.6667}}
      - {like: round, given: {bars: 5Ø20}, expect: {verdict: FAIL, utilisation: 1.2}}
  column.bar_diameter:
    clause: 25.2.2.1
    title: {es: Diámetro mínimo de las barras, en: Least bar diameter}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: bars.smallest >= (12 mm if least_side >= 20 cm else 10 mm) + (0 if ribbed else 2 mm)
    unit: mm
    examples:
      - {like: square, given: {width: 20 cm, bars: 4Ø16+2Ø10}, expect: {verdict: FAIL, utilisation: 1.2}}
      - {like: square, given: {width: 18 cm, steel: AL 220}, expect: {verdict: PASS, utilisation: 0.75}}
  column.bar_spacing:
    clause: 25.2.2.1
    title: {es: Separación máxima de las barras, en: Greatest spacing of the bars}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 11.1; the exemption of sides up to 40 cm is DIN 1045's, from memory
    when: widest_pitch > 0
    not_applicable: {es: en lados de hasta 40 cm bastan las barras de esquina, en: corner bars suffice on sides up to 40 cm}
    require: widest_pitch <= 30 cm
    unit: cm
    examples:
      - {like: pedestal, expect: {verdict: FAIL, utilisation: 1.533}}
      - {like: pedestal, given: {bars: 6Ø16+2Ø12, bars_per_depth: 3}, expect: {verdict: PASS, utilisation: 0.7667}}
      - {like: square, given: {width: 41 cm}, expect: {verdict: FAIL, utilisation: 1.14}}
      - {like: square, given: {depth: 41 cm}, expect: {verdict: FAIL, utilisation: 1.14}}
      - {like: square, given: {width: 40 cm, depth: 40 cm}, expect: {verdict: N/A}}
      - {like: round, expect: {verdict: PASS, utilisation: 0.4056}}
  column.clear_spacing:
    clause: "18.2"
    title: {es: Luz entre barras, en: Clear spacing of the bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: clear_spacing >= max(largest_bar, 2 cm)
    unit: cm
    examples:
      - {like: pedestal, expect: {verdict: PASS, utilisation: 0.2381}}
      - {like: square, given: {bars: 12Ø25, bars_per_depth: 6}, expect: {verdict: FAIL, utilisation: 1.276}}
  column.tie_spacing:
    clause: 25.2.2.2
    title: {es: Separación de los estribos, en: Spacing of the ties}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 11.1
    when: stirrups.area > 0
    not_applicable: {es: no hay estribos, en: there are no ties}
    require: stirrups.spacing <= min(least_side, 12 * bars.smallest)
    unit: cm
    examples:
      - {from: "Perles, Hormigón armado II, ex. 11.1", like: pedestal, expect: {verdict: PASS, limit: 19.2 cm}}
      - {like: square, given: {width: 20 cm, bars: 4Ø20, stirrups: Ø6 c/22}, expect: {verdict: FAIL, utilisation: 1.1}}
  column.tie_diameter:
    clause: 25.2.2.2
    title: {es: Diámetro de los estribos, en: Diameter of the ties}
    evidence: secondary
    source: Perles, Hormigón armado II, ex. 11.1, takes Ø6 for bars under Ø25; the Ø8 is DIN 1045's, from memory
    require: stirrups.diameter >= (8 mm if largest_bar > 20 mm else 6 mm)
    unit: mm
    examples:
      - {like: square, given: {bars: 4Ø20}, expect: {verdict: PASS, utilisation: 1}}
      - {like: square, given: {bars: 4Ø22}, expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: square, given: {stirrups: 0}, expect: {verdict: FAIL}}
