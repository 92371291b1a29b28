kind: beam

examples:
  # The shared example, but for the web: a round section counts here with its whole diameter.
  round:
    expect: {web_width: 50 cm, shear_depth: 40 cm, gross_area: 1963.5 cm2, block_width: 30 cm}
  theran_as_printed:
    from: Therán, Diseño a torsión según la Norma NSR-98 (1999), annex; he reads 901 mm² from a table for 891
    like: theran
    expect: {core_area: 91429.51 mm2, core_perimeter: 1273.92 mm, torsion_threshold: 4.56 kN·m, v_u: 0.73 MPa,
             v_c: 0.764 MPa, torsion_stirrups: 0.463 mm2/mm, truss_bars: 589 mm2, least_stirrups: 0.238 mm2/mm,
             least_torsion_bars: 92.8 mm2, bending_steel: 891 mm2, beam.shear_torsion: PASS 0.743,
             beam.stirrups: PASS 0.976, beam.torsion_spacing: PASS 0.879, beam.flexure_torsion: PASS 0.938}
  theran_at_the_support:
    from: Therán; he finds 173.34 kN·m at the support, and designs for 137.07
    like: theran
    given: {moment: -173.34 kN·m}
    expect: {beam.flexure_torsion: FAIL 1.167, beam.torsion_bars: FAIL 1.041}
  # Tabla C.3-1 against the circle.
  bar_6M: {like: nsr_beam, given: {bottom_bars: 1Ø6}, expect: {tension_area: 28.27 mm2, anchored_bar: 6 mm}}
  bar_8M: {like: nsr_beam, given: {bottom_bars: 1Ø8}, expect: {tension_area: 50.27 mm2, anchored_bar: 8 mm}}
  bar_10M: {like: nsr_beam, given: {bottom_bars: 1Ø10}, expect: {tension_area: 78.54 mm2, anchored_bar: 10 mm}}
  bar_12M: {like: nsr_beam, given: {bottom_bars: 1Ø12}, expect: {tension_area: 113.10 mm2, anchored_bar: 12 mm}}
  bar_16M: {like: nsr_beam, given: {bottom_bars: 1Ø16}, expect: {tension_area: 201.06 mm2, anchored_bar: 16 mm}}
  bar_18M: {like: nsr_beam, given: {bottom_bars: 1Ø18}, expect: {tension_area: 254.47 mm2, anchored_bar: 18 mm}}
  bar_20M: {like: nsr_beam, given: {bottom_bars: 1Ø20}, expect: {tension_area: 314.16 mm2, anchored_bar: 20 mm}}
  bar_22M: {like: nsr_beam, given: {bottom_bars: 1Ø22}, expect: {tension_area: 380.13 mm2, anchored_bar: 22 mm}}
  bar_25M: {like: nsr_beam, given: {bottom_bars: 1Ø25}, expect: {tension_area: 490.87 mm2, anchored_bar: 25 mm}}
  bar_32M: {like: nsr_beam, given: {bottom_bars: 1Ø32}, expect: {tension_area: 804.25 mm2, anchored_bar: 32 mm}}
  bar_45M: {like: nsr_beam, given: {bottom_bars: 1Ø45}, expect: {tension_area: 1590.43 mm2, anchored_bar: 45 mm}}
  bar_55M: {like: nsr_beam, given: {bottom_bars: 1Ø55}, expect: {tension_area: 2375.83 mm2, anchored_bar: 55 mm}}
