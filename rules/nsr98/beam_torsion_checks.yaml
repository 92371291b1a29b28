kind: beam

checks:
  beam.shear_torsion:
    clause: C.11.6.3.1
    title: {es: Cortante y torsión en el concreto, en: Shear and torsion in the concrete}
    evidence: secondary
    source: &theran Therán, Diseño a torsión según la Norma NSR-98 (1999)
    when: needs_torsion
    not_applicable: &slight {es: la torsión no alcanza el umbral, en: the torsion is below the threshold}
    require: (v_u + v_t if hollow else sqrt(v_u**2 + v_t**2)) <= phi_shear * (v_c + max_steel_shear)
    unit: MPa
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.743}}
      - {like: nsr_beam, given: {torsion: 50 kN·m}, expect: {verdict: FAIL, utilisation: 1.328}}
      - {like: nsr_beam, given: {torsion: 5.2 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {torsion: 5.35 kN·m}, expect: {verdict: PASS, utilisation: 0.2794}}
      - {like: nsr_box, expect: {verdict: PASS, utilisation: 0.63}}
      - {like: nsr_box, given: {void_width: 20 cm, void_depth: 30 cm}, expect: {verdict: PASS, utilisation: 0.4477}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.2276}}
      - {like: nsr_round, given: {void_diameter: 30 cm}, expect: {verdict: PASS, utilisation: 0.4581}}
      - {like: nsr_box, given: {torsion: 28 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {torsion: 60 kN·m}, expect: {verdict: FAIL, utilisation: 1.379}}
      - {like: nsr_tee, given: {torsion: 6.2 kN·m}, expect: {verdict: PASS, utilisation: 0.2784}}
      - {like: nsr_tee, given: {torsion: 6.9 kN·m, flange_depth: 15 cm, shape: L}, expect: {verdict: N/A}}
      - {like: nsr_tee, given: {torsion: 9.4 kN·m, flange_depth: 15 cm}, expect: {verdict: PASS, utilisation: 0.3211}}
      - {like: nsr_tee, given: {torsion: 11.6 kN·m, flange_depth: 15 cm}, expect: {verdict: PASS, utilisation: 0.356}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 15 cm, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.8448}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 15 cm, shape: L, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.7087}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 15 cm, flange_width: 60 cm,
                 torsion_type: compatibility}, expect: {verdict: PASS, utilisation: 0.6648}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 3 cm, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.581}}
      - {like: nsr_tee, given: {torsion: 80 kN·m, flange_depth: 10 cm, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.6317}}
      - {like: nsr_round, given: {void_diameter: 30 cm, torsion: 90 kN·m, torsion_type: compatibility},
         expect: {verdict: PASS, utilisation: 0.5644}}
  beam.torsion_bars:
    clause: C.11.6.3.7, C.11.6.5.3
    title: {es: Refuerzo longitudinal total con torsión, en: All longitudinal steel under torsion}
    evidence: secondary
    source: *theran
    when: needs_torsion
    not_applicable: *slight
    require: longitudinal_area >= bending_steel + other_face_steel + torsion_steel
    unit: cm2
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.8828}}
      - {like: theran, given: {moment: -173.34 kN·m}, expect: {verdict: FAIL, utilisation: 1.041}}
      - {like: nsr_beam, given: {torsion: 8 kN·m}, expect: {verdict: PASS, utilisation: 0.9793}}
      - {like: nsr_beam, given: {torsion: 5.5 kN·m, width: 40 cm, depth: 30 cm},
         expect: {verdict: FAIL, utilisation: 1.362}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, cot_theta: 1.5, stirrup_steel: 280 MPa},
         expect: {verdict: FAIL, utilisation: 1.069}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, steel: 500 MPa}, expect: {verdict: PASS, utilisation: 0.7997}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, axial: -200 kN, moment: 5 kN·m},
         expect: {verdict: PASS, utilisation: 0.803}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.flexure_torsion:
    clause: C.11.6.3.8
    title: {es: Flexión y torsión en la cara a tracción, en: Bending and torsion at the tension face}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: tension_area >= bending_steel + face_share * torsion_steel
    unit: cm2
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.9381}}
      - {like: theran, given: {moment: -173.34 kN·m}, expect: {verdict: FAIL, utilisation: 1.167}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 420 kN·m, bottom_bars: 4#9 ++ 2#9, top_bars: 3#8},
         expect: {verdict: PASS, utilisation: 0.9013}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.8438}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_other_face:
    clause: C.11.6.3.9
    title: {es: Torsión en la cara comprimida, en: Torsion at the compressed face}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: other_area >= max(face_share * torsion_steel - compression_relief, 0) + other_face_steel
    unit: cm2
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0}}
      - {like: theran, given: {moment: -10 kN·m}, expect: {verdict: PASS, utilisation: 0.5345}}
      - {like: theran, given: {moment: 0 kN·m, torsion: 35 kN·m, bottom_bars: 2#3},
         expect: {verdict: PASS, utilisation: 0.2324}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 30 kN·m, axial: -100 kN},
         expect: {verdict: PASS, utilisation: 0.4307}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 5 kN·m, axial: -200 kN},
         expect: {verdict: FAIL, utilisation: 1.173}}
      - {like: nsr_beam, given: {torsion: 20 kN·m, moment: 10 kN·m, axial: 100 kN},
         expect: {verdict: PASS, utilisation: 0.4443}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_spacing:
    clause: C.11.6.6.1
    title: {es: Separación de los estribos de torsión, en: Spacing of the torsion stirrups}
    evidence: code
    source: Decreto 33 de 1998, which prints "el mayor" where neither limit may be exceeded
    when: needs_torsion and has_stirrups
    not_applicable: {es: no hay estribos de torsión, en: there are no torsion stirrups}
    require: stirrups.spacing <= min(core_perimeter / 8, 300 mm)
    unit: cm
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.8791}}
      - {like: theran, given: {stirrups: "#3 c/17"}, expect: {verdict: FAIL, utilisation: 1.068}}
      - {like: nsr_box, given: {depth: 120 cm}, expect: {verdict: PASS, utilisation: 0.5}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.5986}}
      - {like: theran, given: {stirrups: 0}, expect: {verdict: N/A}}
  beam.closed_stirrups:
    clause: C.11.6.4.1
    title: {es: Estribos cerrados y perpendiculares para torsión, en: Closed upright stirrups for torsion}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: hoop_count >= 1
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 1}}
      - {like: theran, given: {stirrup_type: open}, expect: {verdict: FAIL}}
      - {like: theran, given: {stirrup_angle: 85 deg}, expect: {verdict: FAIL}}
      - {like: theran, given: {legs: 1}, expect: {verdict: FAIL}}
      - {like: theran, given: {stirrups: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_corner_bars:
    clause: C.11.6.6.2
    title: {es: Una barra en cada esquina, en: A bar in each corner}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: face_bars >= 2
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 1}}
      - {like: theran, given: {bottom_bars: 1#5}, expect: {verdict: FAIL, utilisation: 2}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_bar_spacing:
    clause: C.11.6.6.2
    title: {es: Separación de las barras de torsión, en: Spacing of the torsion bars}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: perimeter_spacing <= 300 mm
    unit: cm
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.6447}}
      - {like: theran, given: {side_bars: 0}, expect: {verdict: FAIL, utilisation: 1.289}}
      - {like: nsr_box, given: {side_bars: 6#5}, expect: {verdict: PASS, utilisation: 0.7873}}
      - {like: nsr_box, given: {side_bars: 6#5, top_bars: 1#8}, expect: {verdict: FAIL, utilisation: 1.575}}
      - {like: nsr_round, expect: {verdict: PASS, utilisation: 0.6267}}
      - {like: nsr_round, given: {bottom_bars: 1#8, top_bars: 0, side_bars: 0},
         expect: {verdict: FAIL, utilisation: 4.98}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_bar_diameter:
    clause: C.11.6.6.2
    title: {es: Diámetro de las barras de torsión, en: Diameter of the torsion bars}
    evidence: code
    source: Decreto 33 de 1998
    when: needs_torsion
    not_applicable: *slight
    require: smallest_bar >= least_torsion_bar
    unit: mm
    examples:
      - {like: theran, expect: {verdict: PASS, utilisation: 0.748}}
      - {like: theran, given: {side_bars: 2#3, stirrups: "#3 c/25"}, expect: {verdict: FAIL, utilisation: 1.096}}
      - {like: theran, given: {bottom_bars: 2#2, side_bars: 0}, expect: {verdict: FAIL, utilisation: 1.484}}
      - {like: nsr_beam, expect: {verdict: N/A}}
  beam.torsion_wall:
    clause: C.11.6.4.4
    title: {es: Del estribo a la cara interna de la pared, en: From the stirrup to the wall's inner face}
    evidence: code
    source: Decreto 33 de 1998
    when: hollow and needs_torsion
    not_applicable: {es: no es una sección hueca con torsión, en: it is not a hollow section under torsion}
    require: max(wall - clear_cover - stirrups.diameter / 2, 0) >= 0.5 * core_area / core_perimeter
    unit: cm
    examples:
      - {like: nsr_box, given: {void_width: 30 cm}, expect: {verdict: PASS, utilisation: 0.7125}}
      - {like: nsr_box, expect: {verdict: FAIL, utilisation: 1.003}}
      - {like: theran, expect: {verdict: N/A}}
