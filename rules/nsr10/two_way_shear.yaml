group: two_way_shear

quantities:
  alpha_s: {clause: C.11.11.2.1(b)}
  two_way_shape: {clause: C.11.11.2.1(a)}
  two_way_size:
    clause: C.11.11.2.1(b)
    formula: 0.083 * (alpha_s * two_way_depth / critical_perimeter + 2) * root_fc
  two_way_cap:
    clause: C.11.11.2.1(c)
    formula: 0.33 * root_fc
  two_way_strength: {clause: C.11.11.2.1}
  gamma_f_x: {clause: C.13.5.3.2}
  gamma_f_y: {clause: C.13.5.3.2}
  perimeter_x: {clause: C.11.11.1.2}
  perimeter_y: {clause: C.11.11.1.2}
  critical_perimeter: {clause: C.11.11.1.2}
  inner_stress_x: {clause: C.11.11.7.2}
  inner_stress_y: {clause: C.11.11.7.2}
  punching_stress: {clause: C.11.11.7.2}
