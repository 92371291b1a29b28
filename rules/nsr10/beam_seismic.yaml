kind: beam

quantities:
  hinge_length:
    clause: C.21.3.4.6, C.21.5.3.1
    formula: 2 * outer_depth

checks:
  beam.seismic_width:
    clause: C.21.3.4.1
    evidence: code
    source: NSR-10
  beam.special_width:
    clause: C.21.5.1.3
    evidence: unverified
    source: both limits are in NSR-10; the wording of Decreto 340 de 2012, which asks for both, is recalled
  beam.special_span:
    clause: C.21.5.1.2
    evidence: code
    source: NSR-10
  beam.seismic_min_steel:
    clause: C.21.3.4.3, C.21.5.2.1
    evidence: code
    source: NSR-10
  beam.seismic_max_steel:
    clause: C.21.3.4.3, C.21.5.2.1
    evidence: code
    source: NSR-10
  beam.continuous_bars:
    clause: C.21.2.2, C.21.3.4.3, C.21.5.2.1
    evidence: code
    source: NSR-10
    when: in_seismic_system
    # Only DMO names a size; 6 mm is the smallest bar there is.
    require: continuous_pair >= (12 mm if seismic == "DMO" else 6 mm)
  beam.joint_moment:
    clause: C.21.3.4.4, C.21.5.2.2
    evidence: code
    source: NSR-10
  beam.span_moment:
    clause: C.21.3.4.4, C.21.5.2.2
    evidence: code
    source: NSR-10
