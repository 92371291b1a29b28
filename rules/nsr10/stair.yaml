kind: stair

quantities:
  live_governs:
    title: {es: "Rige 1,2 D + 1,6 L sobre 1,4 D", en: 1.2 D + 1.6 L governs over 1.4 D}
    clause: B.2.4.2
    formula: 1.2 * flight_dead + 1.6 * imposed_load >= 1.4 * flight_dead
  dead_factor: {formula: 1.2 if live_governs else 1.4}
  live_factor: {formula: 1.6 if live_governs else 0}

examples:
  built_up_loads:
    expect: {flight_total: 14.87 kN/m2, peak_moment: 24.09 kN·m/m, slab.flexure: PASS 0.5350}
  too_few_bars:
    expect: {slab.flexure: FAIL 1.229}
  dead_load_governs:
    like: flight
    given: {live_load: 1 kN/m2}
    expect: {flight_total: 11.752 kN/m2}
  live_load_just_governs:
    like: flight
    given: {live_load: 1.15 kN/m2}
    expect: {flight_total: 11.913 kN/m2}
