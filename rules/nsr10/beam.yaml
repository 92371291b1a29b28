kind: beam

not_checked:
  - es: La exención de estribos mínimos de las viguetas (C.11.4.6.1(c)) no se aplica
    en: The exemption of joists from the least stirrups (C.11.4.6.1(c)) is not taken

quantities:
  effective_flange:
    clause: C.8.12
  deep_in_bending:
    formula: given(span) and supported_span <= 4 * outer_depth
  design_steel_stress:
    clause: C.9.3.2.1
  flange_in_tension:
    formula: flanged and not flange_compressed and support in ("simple", "cantilever")
  flange_least_steel:
    formula: least_ratio * min(2 * web_width, flange_width) * tension_depth

checks:
  beam.flexure:
    source: NSR-10
  beam.axial_tension:
    source: NSR-10
  beam.min_steel:
    evidence: code
    source: NSR-10
  beam.max_steel:
    clause: C.10.3.5
    evidence: code
    source: NSR-10
  beam.compression_ties:
    clause: C.7.11.1, C.7.10.5.2
    evidence: code
    source: NSR-10
  beam.compression_tie_diameter:
    clause: C.7.11.1, C.7.10.5.1
    evidence: code
    source: NSR-10
