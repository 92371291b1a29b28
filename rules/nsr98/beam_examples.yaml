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
