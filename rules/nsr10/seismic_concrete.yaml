group: seismic_concrete

checks:
  seismic_concrete:
    clause: C.21.1.4.2
    evidence: code
    source: NSR-10
    when: ductile
