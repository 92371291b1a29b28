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
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.3141}}
      - {like: nsr_frame, given: {bottom_bars: 2#4}, expect: {verdict: PASS, utilisation: 0.4724}}
      - {like: nsr_frame, given: {bottom_bars: 2#4, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.9449}}
      - {like: nsr_frame, given: {bottom_bars: 2#3, seismic: DMO}, expect: {verdict: FAIL, utilisation: 1.263}}
      - {like: nsr_frame, given: {bottom_bars: 2#5+2#3}, expect: {verdict: PASS, utilisation: 0.3774}}
      - {like: nsr_frame, given: {bottom_bars: 1#6+2#4, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.9449}}
      - {like: nsr_frame, given: {top_bars: 2#5+2#3}, expect: {verdict: PASS, utilisation: 0.3774}}
      - {like: nsr_frame, given: {top_bars: 1#6+2#4, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.9449}}
      - {like: nsr_frame, given: {bottom_bars: 1#8}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {bottom_bars: 1#8, seismic: DMI}, expect: {verdict: FAIL}}
      - {like: nsr_frame, given: {seismic: none}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {bottom_bars: 2#5+1#4}, expect: {verdict: PASS, utilisation: 0.3774}}
      - {like: nsr_frame, given: {top_bars: 2#5+1#4}, expect: {verdict: PASS, utilisation: 0.3774}}
      - {like: nsr_frame, given: {bottom_bars: 1#5+1#4}, expect: {verdict: PASS, utilisation: 0.4724}}
      - {like: nsr_frame, given: {top_bars: 1#5+1#4}, expect: {verdict: PASS, utilisation: 0.4724}}
  beam.joint_moment:
    clause: C.21.3.4.4, C.21.5.2.2
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.6631}}
      - {like: nsr_frame, given: {bottom_bars: 2#5}, expect: {verdict: FAIL, utilisation: 1.311}}
      - {like: nsr_frame, given: {bottom_bars: 2#5, seismic: DMO}, expect: {verdict: PASS, utilisation: 0.8739}}
      - {like: nsr_frame, given: {moment: 50 kN·m}, expect: {verdict: PASS, utilisation: 0.6631}}
      - {like: nsr_frame, given: {flange_width: 100 cm, flange_depth: 10 cm, shape: T},
         expect: {verdict: PASS, utilisation: 0.5924}}
      - {like: nsr_frame, given: {width: 50 cm, depth: 60 cm, void_width: 20 cm, void_depth: 44 cm, bottom_bars: 5#9},
         expect: {verdict: PASS, utilisation: 0.1926}}
      - {like: nsr_frame, given: {axial: 200 kN}, expect: {verdict: PASS, utilisation: 0.6394}}
      - {like: nsr_frame, given: {position: ""}, expect: {verdict: PASS, utilisation: 0.6631}}
      - {like: nsr_frame, given: {support: cantilever}, expect: {verdict: N/A}}
      - {like: nsr_frame, given: {diameter: 50 cm, width: "", depth: ""}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {width: 60 cm, depth: 60 cm, void_width: 44 cm, void_depth: 50 cm,
                 bottom_bars: 4#10 ++ 4#10, top_bars: 2#5}, expect: {verdict: PASS, utilisation: 0.07159}}
  beam.span_moment:
    clause: C.21.3.4.4, C.21.5.2.2
    evidence: code
    source: NSR-10
