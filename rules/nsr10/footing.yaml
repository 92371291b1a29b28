kind: footing

quantities:
  phi_contact: {formula: 0.65}

checks:
  footing.bearing:
    clause: C.15.2.2
    evidence: code
    source: NSR-10
    examples:
      - {like: pad, expect: {verdict: PASS, utilisation: 0.8741}}
      - {like: pad, given: {service_moment_y: 80 kN·m}, expect: {verdict: FAIL, utilisation: 1.048}}
  footing.punching:
    clause: C.15.5, C.11.11.2.1, C.11.11.7
    evidence: code
    source: NSR-10
    examples:
      - {like: party_wall, given: {moment_y: -30 kN·m}, expect: {verdict: PASS, utilisation: 0.9495}}
      - {like: pad, given: {edge_depth: 24 cm, column_x: 120 cm}, expect: {verdict: PASS, utilisation: 0.736}}
      - {like: pad, given: {width: 0.82 m, bars_y: "#4 c/25", cover: 7 cm, moment_y: 120 kN·m}, expect: {verdict: PASS,
         utilisation: 0.6991}}
      - {like: party_wall, given: {depth: 70 cm, edge_depth: 24 cm, concrete: 17.5 MPa, length: 0.85 m,
         moment_y: -30 kN·m}, expect: {verdict: PASS, utilisation: 0.5856}}
      - {like: party_wall, given: {moment_y: -30 kN·m, length: 3.2 m}, expect: {verdict: FAIL, utilisation: 2.537}}
      - {like: pad, given: {width: 0.82 m, cover: 4 cm}, expect: {verdict: N/A}}
      - {like: party_wall, given: {moment_y: 120 kN·m, depth: 16 cm, bars_y: "#6 c/52 cm", service_moment_y: -20 kN·m},
         expect: {verdict: FAIL, utilisation: 18.03}}
      - {like: pad, given: {bars_x: 20#7, moment_y: 250 kN·m, concrete: 17.5 MPa, depth: 16 cm, column_y: 60 cm,
         cover: 5 cm, width: 3 m, factored_load: 800 kN}, expect: {verdict: FAIL, utilisation: 7.239}}
  footing.contact:
    clause: C.15.8.1.1, C.10.14.1
    evidence: code
    source: NSR-10
    examples:
      - {like: pad, given: {factored_load: 4500 kN}, expect: {verdict: PASS, utilisation: 0.9696}}
      - {like: party_wall, given: {factored_load: 2200 kN}, expect: {verdict: WARN, utilisation: 1.185}}
  footing.min_depth:
    clause: C.15.7
    evidence: code
    source: NSR-10
    examples:
      - {like: party_wall, given: {depth: 30 cm}, expect: {verdict: PASS, utilisation: 0.7457}}
      - {like: pad, given: {edge_depth: 24 cm}, expect: {verdict: FAIL, utilisation: 1.063}}
  footing.cover:
    evidence: code
    source: NSR-10
    examples:
      - {like: pad, expect: {verdict: PASS, utilisation: 1}}
      - {like: party_wall, given: {cover: 7 cm}, expect: {verdict: FAIL, utilisation: 1.071}}
