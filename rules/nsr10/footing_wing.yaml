group: footing_wing

quantities:
  least_ratio: {clause: "C.10.5.4, C.7.12.2.1", formula: shrinkage_ratio}
  band_share: {clause: C.15.4.4.2}
  outer_length: {clause: "C.15.5.2, C.11.1.3.1"}

checks:
  footing.flexure_x: {evidence: code, source: NSR-10}
  footing.flexure_y: {evidence: code, source: NSR-10}
  footing.shear_x: {clause: "C.15.5, C.11.11.1.1", evidence: code, source: NSR-10}
  footing.shear_y: {clause: "C.15.5, C.11.11.1.1", evidence: code, source: NSR-10}
  footing.min_steel: {clause: "C.10.5.4, C.7.12.2.1", evidence: code, source: NSR-10}
  footing.max_steel: {clause: "C.10.3.5", evidence: code, source: NSR-10}
  footing.central_band: {clause: "C.15.4.4.2", evidence: code, source: NSR-10}
  footing.bar_spacing: {clause: "C.10.5.4", evidence: code, source: NSR-10}
  footing.clear_spacing: {evidence: code, source: NSR-10}
  footing.development: {evidence: code, source: NSR-10}
