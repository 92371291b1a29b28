# Intermediate values that no verdict pins on its own.
kind: beam

examples:
  limit_moment:
    like: ce_beam
    expect: {limit_moment: 379.7 kN·m}
  limit_moment_thin_flange:
    like: ce_tee
    given: {flange_depth: 20 cm}
    expect: {limit_moment: 1809.6 kN·m}
  limit_moment_thick_flange:
    like: ce_tee
    given: {flange_depth: 40 cm}
    expect: {limit_moment: 2084.4 kN·m}
  concrete_shear_capped_ratio:
    like: ce_beam
    given: {bottom_bars: 4Ø32}
    expect: {V_Rd_c: 98.76 kN}
  concrete_shear_floor:
    like: ce_beam
    given: {bottom_bars: 2Ø8, depth: 25 cm}
    expect: {V_Rd_c: 30.44 kN}
  just_needs_torsion_steel:
    like: ce_edge
    given: {shear: 50 kN, torsion: 18.9 kN·m}
    expect: {T_Rd_c: 35.02 kN·m, needs_torsion: "true"}
  high_strength_concrete:
    like: ce_beam
    given: {concrete: 55 MPa}
    expect: {fctm: 4.2143 MPa, crushing_strain: 0.003125}
    tolerance: 0.1 %
  no_core:
    like: ce_beam
    given: {width: 14 cm, depth: 60 cm, torsion: 5 kN·m, effective_depth: 52 cm, cover: ""}
    expect: {beam.shear_torsion: ERROR}
  shifted_diagram:
    from: a_l = z / 2 and ΔF = V / 2 with upright links and struts at 45°
    like: ce_beam
    given: {effective_depth: 45 cm}
    expect: {shift: 20.25 cm, bending_tension: 296.3 kN, shear_tension: 55 kN, shifted_tension: 351.3 kN}
