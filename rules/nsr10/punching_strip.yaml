group: transfer_strip

checks:
  punching.transfer: {clause: C.13.5.3.2, evidence: code, source: NSR-10}
