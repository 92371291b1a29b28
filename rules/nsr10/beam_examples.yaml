kind: beam

examples:
  theran_as_printed:
    from: Therán's design to NSR-98, whose stirrups fall short now that φ is 0.75
    expect: {beam.stirrups: FAIL 1.167, beam.shear_torsion: PASS 0.845, beam.shear_stress: PASS 0.255,
             beam.min_stirrups: PASS 0.246}
  theran_at_the_support:
    expect: {beam.flexure_torsion: FAIL 1.189}
