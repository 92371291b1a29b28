# Clear spacing, cracking, and what the `anchorage` group needs to know of a beam.
kind: beam
include: [cover]

fields:
  permanent_share:
    title: {es: Parte permanente de la carga, en: Permanent share of the load}
    symbol: g/q
    unit: "%"
    default: 70 %
    above: 0
    max: 100 %

tables:
  crack_control:
    title: {es: Limitación de la fisuración (17.6.2), en: Control of cracking (17.6.2)}
    source: DIN 1045 (1978), from memory
    # The coefficient r; and the limiting diameter of 420 steel with 70 % and with all of the load permanent.
    columns: {crack_width: word, r_ribbed: 1, r_plain: 1, partly_permanent: mm, permanent: mm}
    rows:
      - [normal, 120, 60, 28, 16]
      - [small, 80, 40, 20, 12]
      - [very_small, 50, 25, 14, 8]

quantities:
  crack_width:
    title: {es: Ancho de fisura que se espera, en: Crack width to be expected}
    clause: 17.6.2
    formula: '"normal" if exposure == "interior" else "small" if exposure in ("exterior", "soil") else "very_small"'
  tension_zone_ratio:
    symbol: μ_z
    title: {es: Cuantía de la zona traccionada, en: Steel ratio of the tension zone}
    clause: 17.6.2
    formula: >
      tension_area / (web_width * (block_depth - neutral_axis))
    unit: "%"
  permanent_stress:
    symbol: σ_sd
    title: {es: Tensión del acero bajo carga permanente, en: Steel stress under the permanent load}
    clause: 17.6.2
    formula: permanent_share * bending_stress * bending_steel / tension_area
    unit: MPa
  crack_diameter:
    symbol: d_s,r
    title: {es: Diámetro admisible según la tensión, en: Diameter allowed for the stress}
    clause: 17.6.2
    formula: >
      (lookup(crack_control.r_ribbed, crack_width) if ribbed else lookup(crack_control.r_plain, crack_width))
      * (tension_zone_ratio / 1 %) * (100 MPa / permanent_stress)**2 * 1 mm
    unit: mm
  limiting_diameter:
    symbol: d_s,lim
    title: {es: Diámetro límite, en: Limiting diameter}
    clause: 17.6.2
    formula: >
      0 if steel > 420 MPa or not ribbed
      else lookup(crack_control.partly_permanent, crack_width) if permanent_share <= 70 %
      else lookup(crack_control.permanent, crack_width)
    unit: mm

  anchored_diameter:
    formula: tension_diameter
  poor_bond:
    formula: not sagging and outer_depth > 25 cm
  anchored_use:
    # The force in the bars includes what the shift of the moment diagram adds.
    formula: >
      min((bending_steel + abs(shear) * shift_ratio / sigma_s + (face_share * torsion_steel if needs_torsion_steel else 0))
          / tension_area, 1) if tension_area > 0 else 1

checks:
  beam.bar_spacing:
    clause: "18.2"
    title: {es: Luz entre barras, en: Clear spacing of the bars}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    require: clear_spacing >= max(largest_bar, 2 cm)
    unit: cm
    note:
      es: si las barras van en dos capas, sepárelas con ++, como en 3Ø16 ++ 2Ø16
      en: if the bars lie in two layers, part them with ++, as in 3Ø16 ++ 2Ø16
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.4545}}
      - {like: plain, given: {bottom_bars: 4Ø25}, expect: {verdict: FAIL, utilisation: 1.667}}
  beam.cracking:
    clause: 17.6.2
    title: {es: Fisuración, en: Cracking}
    evidence: unverified
    source: DIN 1045 (1978), from memory
    when: tension_area > 0 and bending_steel > 0 and tension_zone_ratio > 0.3 %
    not_applicable:
      es: no hay armadura traccionada, o su cuantía no supera el 0,3 %
      en: no steel is in tension, or its ratio is no more than 0.3 %
    require: tension_diameter <= max(limiting_diameter, crack_diameter)
    unit: mm
    examples:
      - {like: plain, expect: {verdict: PASS, utilisation: 0.1834}}
      - {like: plain, given: {exposure: soil}, expect: {verdict: PASS, utilisation: 0.2751}}
      - {like: plain, given: {exposure: humid}, expect: {verdict: PASS, utilisation: 0.4402}}
      - {like: plain, given: {moment: 80 kN·m}, expect: {verdict: PASS, utilisation: 0.5714}}
      - {like: plain, given: {moment: 80 kN·m, exposure: exterior}, expect: {verdict: PASS, utilisation: 0.8}}
      - {like: plain, given: {moment: 80 kN·m, exposure: aggressive}, expect: {verdict: FAIL, utilisation: 1.143}}
      - {like: plain, given: {moment: 90 kN·m, permanent_share: 71 %}, expect: {verdict: PASS, utilisation: 1}}
      - {like: plain, given: {moment: 90 kN·m, permanent_share: 90 %, exposure: soil},
         expect: {verdict: FAIL, utilisation: 1.333}}
      - {like: plain, given: {moment: 90 kN·m, permanent_share: 90 %, exposure: humid},
         expect: {verdict: FAIL, utilisation: 2}}
      - {like: plain, given: {moment: 80 kN·m, steel: AM 500}, expect: {verdict: PASS, utilisation: 0.7847}}
      - {like: plain, given: {steel: AL 220}, expect: {verdict: PASS, utilisation: 0.3994}}
      - {like: plain, given: {steel: AL 220, exposure: soil}, expect: {verdict: PASS, utilisation: 0.5991}}
      - {like: plain, given: {steel: AL 220, exposure: humid}, expect: {verdict: PASS, utilisation: 0.9586}}
      - {like: plain, given: {bottom_bars: 2Ø12, width: 20.2 cm}, expect: {verdict: N/A}}
      - {like: plain, given: {bottom_bars: 2Ø12, width: 19.8 cm}, expect: {verdict: N/A}}
      - {like: plain, given: {bottom_bars: 2Ø12, width: 18.5 cm}, expect: {verdict: PASS, utilisation: 0.4286}}
      - {like: plain, given: {bottom_bars: 2Ø12, width: 21.5 cm}, expect: {verdict: N/A}}
      - {like: plain, given: {moment: 0 kN·m}, expect: {verdict: N/A}}
      - {like: plain, given: {bottom_bars: 0}, expect: {verdict: N/A}}

samples:
  anchored: {concrete: H-21, steel: ADN 420, width: 20 cm, depth: 50 cm, axis_distance: 4 cm, bottom_bars: 3Ø16,
             top_bars: 2Ø10, moment: 40 kN·m, shear: 20 kN, anchorage_length: 45 cm, lap_length: 80 cm}
  idle: {concrete: H-21, steel: ADN 420, width: 20 cm, depth: 50 cm, axis_distance: 4 cm, bottom_bars: 3Ø16, top_bars: 0,
         moment: 0 kN·m, shear: 0 kN, anchorage_type: hook, anchorage_length: 8 cm, lap_length: 25 cm}
