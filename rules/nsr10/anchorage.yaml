group: anchorage

quantities:
  small_bar:
    formula: anchored_bar <= 20 mm
  simplified_bond:
    formula: 1 / ((2.1 if small_bar else 1.7) if well_spaced else (1.4 if small_bar else 1.1))
  general_bond:
    formula: (0.8 if small_bar else 1) / (1.1 * confinement)
  basic_hook_length:
    formula: 0.24 * bond_ratio * anchored_bar
  compression_length:
    formula: max(0.24 * bond_ratio * anchored_bar, 0.043 * fy / (1 MPa) * anchored_bar, 200 mm)
  tension_lap:
    formula: max((1 if lap_type == "A" else 1.3) * bond_length, 300 mm)
  compression_lap_ratio:
    formula: 0.071 * fy / (1 MPa) if fy <= 420 MPa else 0.13 * fy / (1 MPa) - 24
  # The code's 21 MPa is the 210 kgf/cm² of drawings.
  compression_lap:
    formula: max(compression_lap_ratio * anchored_bar, 300 mm) * (4 / 3 if concrete < 210 kgf/cm2 else 1)

checks:
  anchorage:
    evidence: code
    source: NSR-10
  lap:
    evidence: code
    source: NSR-10
  lap_bar:
    source: NSR-10
