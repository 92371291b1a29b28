# Published beams, and sections that cannot be checked.
kind: beam

samples:
  guide_v1: {concrete: H-21, steel: ADN 420, width: 30 cm, depth: 40 cm, effective_depth: 37 cm, axis_distance: 2.5 cm,
             bottom_bars: 2Ø10+2Ø12, top_bars: 2Ø8, side_bars: 2Ø8, stirrups: Ø6 c/20, span: 4 m,
             moment: 2176 kgf·m, shear: 2176 kgf, cantilever_span: 1 m, cantilever_load: 800 kgf/m2}
  perles_15: {concrete: H-17, steel: ADN 420, width: 35 cm, depth: 70 cm, effective_depth: 67 cm, axis_distance: 3 cm,
              stirrups: Ø6 c/7.5, lever_arm: 63.65 cm, span: 5 m, top_bars: 2Ø6, side_bars: 8Ø6}
  perles_11: {concrete: H-17, steel: ADN 420, width: 45 cm, depth: 110 cm, effective_depth: 100 cm, top_bars: 10Ø25,
              bottom_bars: 0, stirrups: Ø10 c/25, moment: -96 tf·m, shear: 24 tf}

examples:
  # The guide takes 98 kPa for 0.1 MPa, hence the 2.5 %. Its β of 4.52 and τ0 of 2.12 are slips for 4.49 and 2.18.
  guide_v1:
    from: Delaloye, Guía de estudio 6 (UNLP, 2013), 8
    like: guide_v1
    expect: {torque: 800 kgf·m, tau_0: 2.18 kgf/cm2, torsion_coefficient: 4.49, tau_T: 10.04 kgf/cm2, core_area: 875 cm2,
             core_perimeter: 120 cm, torsion_steel: 2.28 cm2, torsion_stirrups: 1.9 cm2/m, shear_stirrups: 1.09 cm2/m}
    tolerance: 2.5 %
  guide_v1_stirrups:
    from: The same beam; the guide multiplies by the spacing twice, so its Ø6 c/20 fall short
    like: guide_v1
    expect: {beam.stirrups: FAIL 1.699, beam.torsion_spacing: FAIL 1.333, beam.shear_torsion: PASS 0.509}
  perles_15_support:
    from: Perles, Hormigón armado II, ch. 15; he adds 0.019 and 0.115 kN/cm² up to 0.125
    like: perles_15
    given: {bottom_bars: 2Ø12, moment: 0 kN·m, shear: 42.5 kN, cantilever_span: 1.8 m, cantilever_load: 6 kN/m2}
    expect: {torque: 24.3 kN·m, tau_0: 0.19 MPa, torsion_coefficient: 4.07, tau_T: 1.15 MPa, torsion_steel: 5.07 cm2,
             beam.shear_torsion: PASS 0.689, beam.stirrups: PASS 0.871}
  perles_15_midspan:
    from: Perles, Hormigón armado II, ch. 15, which reads k_z 0.95 at the next row of Tabla A1
    like: perles_15
    given: {bottom_bars: 4Ø12, moment: 53.13 kN·m, shear: 0 kN}
    expect: {design_lever: 63.65 cm, beam.flexure: PASS 0.77}
    tolerance: 1 %
  perles_11_strap:
    from: Perles, Hormigón armado II, ex. 11.2, in which 1 kgf is 10 N
    like: perles_11
    given: {moment: -945 kN·m, shear: 240 kN}
    expect: {bending_steel: 46.95 cm2, lever: 84 cm, tau_0: 0.634 MPa}
  perles_11_zone_2:
    from: Perles, Hormigón armado II, ex. 11.2, section ff
    like: perles_11
    given: {width: 57.5 cm, lever_arm: 84 cm, shear: 660 kN}
    expect: {tau_0: 1.366 MPa, tau_design: 1.243 MPa}
  perles_11_end_support:
    from: Perles, Hormigón armado II, ex. 11.2
    like: perles_11
    given: {shear: 120 tf, bent_bars: 2Ø25}
    expect: {end_tension: 90 tf}
  tabla_a2:
    from: Perles, Hormigón armado II, Tabla A2, m_s 0.30 and h'/h 0.10 (ω 0.643)
    given: {concrete: H-17, steel: ADN 420, width: 30 cm, depth: 55 cm, axis_distance: 5 cm, bottom_bars: 4Ø32,
            top_bars: 4Ø20, moment: 315 kN·m}
    expect: {bending_steel: 32.15 cm2}

  void_too_wide: {like: plain, given: {void_width: 20 cm, void_depth: 20 cm}, expect: {beam.flexure: ERROR}}
  void_too_deep: {like: plain, given: {void_width: 10 cm, void_depth: 50 cm}, expect: {beam.flexure: ERROR}}
  half_a_void: {like: plain, given: {void_width: 10 cm}, expect: {beam.flexure: INCOMPLETE}}
  other_half_of_a_void: {like: plain, given: {void_depth: 10 cm}, expect: {beam.shear_stress: INCOMPLETE}}
  round_void_in_a_rectangle: {like: plain, given: {void_diameter: 10 cm}, expect: {beam.flexure: INCOMPLETE}}
  flange_too_narrow: {like: tee, given: {flange_width: 20 cm}, expect: {beam.flexure: ERROR}}
  t_without_a_flange: {like: plain, given: {shape: T}, expect: {beam.flexure: INCOMPLETE}}
  round_with_two_sizes: {like: plain, given: {shape: round}, expect: {beam.flexure: ERROR}}
  rectangle_with_a_diameter: {like: post, given: {shape: rectangular}, expect: {beam.flexure: ERROR}}
  bars_outside: {like: plain, given: {effective_depth: 48 cm, cover: 2 cm}, expect: {beam.flexure: ERROR}}
  cover_across_the_web: {like: plain, given: {cover: 10 cm}, expect: {beam.cover: ERROR}}
  cover_nearly_across_the_web: {like: plain, given: {cover: 9.5 cm}, expect: {beam.cover: PASS}}
  legs_disagree: {like: plain, given: {stirrups: 2eØ8 c/15, legs: 2}, expect: {beam.stirrups: ERROR}}
  layers_not_stated:
    like: plain
    given: {axis_distance: , effective_depth: 43.8 cm, bottom_bars: 3Ø14+1Ø12, width: 23.8 cm}
    expect: {beam.bar_spacing: INCOMPLETE}
  layers_not_needed:
    like: plain
    given: {axis_distance: , effective_depth: 43.8 cm, bottom_bars: 3Ø14+1Ø12, width: 24.2 cm}
    expect: {beam.bar_spacing: PASS}
