# C.21.3.4: the shear that goes with the yielding of both ends.
kind: beam

fields:
  gravity_shear:
    title: {es: Cortante por cargas gravitacionales, en: Shear from gravity loads}
    symbol: V_g
    unit: kN
    aliases: [Vg, Vug, cortante gravitacional, cortante vertical]
    force: code

quantities:
  sway_shear:
    symbol: V_p
    title: {es: Cortante al plastificarse ambos extremos, en: Shear when both ends yield}
    # 1.25 M_n is a little more than the probable moment, which takes 1.25 f_y.
    formula: (1.25 if seismic == "DES" else 1) * (joint_sagging + joint_hogging) / clear_span
    unit: kN
  gravity_bound:
    symbol: V_g
    title: {es: Cota del cortante gravitacional, en: Bound on the shear from gravity loads}
    formula: abs(shear)
    unit: kN
    assumes:
      es: "donde no se indica, el cortante gravitacional no supera el cortante de la fila"
      en: "where it is not stated, the shear from gravity loads is no more than the row's shear"
  hinge_shear:
    symbol: V_p + V_g
    title: {es: Cortante con rótulas y cargas gravitacionales, en: Shear with hinges and gravity loads}
    formula: sway_shear + (abs(gravity_shear) if given(gravity_shear) else gravity_bound)
    unit: kN
  doubled_shear:
    symbol: V_2E
    title: {es: Cortante con el doble del sismo, en: Shear with twice the earthquake}
    formula: 2 * abs(shear) - (abs(gravity_shear) if given(gravity_shear) else 0)
    unit: kN
  seismic_shear:
    symbol: V_e
    title: {es: Cortante sísmico de diseño, en: Seismic design shear}
    formula: max(hinge_shear if seismic == "DES" else min(hinge_shear, doubled_shear), abs(shear))
    unit: kN
  concrete_lost:
    title: {es: El concreto no aporta al cortante, en: The concrete carries no shear}
    clause: C.11.3.1.4
    formula: >
      seismic == "DES" and end_row and axial < concrete * gross_area / 20
      and (not given(gravity_shear) or sway_shear >= seismic_shear / 2)
  spare_stirrups:
    symbol: A_v/s
    title: {es: Estribos que la torsión deja para el cortante, en: Stirrups that torsion leaves for shear}
    formula: stirrup_legs * max(stirrups.per_length - (torsion_stirrups if needs_torsion else 0), 0)
    unit: cm2/m
  nominal_shear:
    symbol: V_n
    title: {es: Resistencia nominal a cortante, en: Nominal shear strength}
    formula: >
      ((0 if concrete_lost else v_c) + min(spare_stirrups * fyv / web_width, max_steel_shear)) * web_width * shear_depth
    unit: kN
  phi_seismic:
    symbol: φ
    title: {es: Coeficiente de reducción para el cortante sísmico, en: Strength reduction factor for seismic shear}
    clause: C.9.3.4.1, C.9.3.5.1
    formula: 0.60 if seismic == "DES" and nominal_shear < hinge_shear else phi_shear

checks:
  beam.seismic_shear:
    clause: C.21.3.4, C.9.3.4, C.9.3.5
    title: {es: Cortante por capacidad, en: Capacity design for shear}
    evidence: unverified
    source: the public text of Decreto 33 de 1998 lacks this table; C.9.3.4, C.9.3.5 and C.11.3.1.4 outline it
    when: frame_span
    not_applicable: {es: no es una luz de un pórtico DMO o DES, en: it is not a span of a DMO or DES frame}
    # Without V_g the demand is its upper bound, which can show that a beam passes but not that it fails.
    scope:
      - require: given(gravity_shear) or seismic_shear <= phi_seismic * nominal_shear
        else:
          es: indique el cortante mayorado por cargas gravitacionales (gravity_shear)
          en: state the factored shear from gravity loads (gravity_shear)
    require: seismic_shear <= phi_seismic * nominal_shear
    unit: kN
    examples:
      - {like: nsr_frame, expect: {verdict: PASS, utilisation: 0.6276}}
      - {like: nsr_frame, given: {gravity_shear: 70 kN}, expect: {verdict: PASS, utilisation: 0.448}}
      - {like: nsr_frame, given: {gravity_shear: 78 kN}, expect: {verdict: PASS, utilisation: 0.4719}}
      - {like: nsr_frame, given: {gravity_shear: 86 kN}, expect: {verdict: PASS, utilisation: 0.3687}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, stirrups: "#3 c/22", legs: 2},
         expect: {verdict: FAIL, utilisation: 1.954}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, stirrups: "#3 c/18", legs: 2},
         expect: {verdict: FAIL, utilisation: 1.129}}
      - {like: nsr_frame, given: {stirrups: "#3 c/22", legs: 2}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, axial: 255 kN}, expect: {verdict: PASS, utilisation: 0.3564}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, axial: 235 kN}, expect: {verdict: PASS, utilisation: 0.4862}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, torsion: 15 kN·m}, expect: {verdict: PASS, utilisation: 0.6198}}
      - {like: nsr_frame, given: {gravity_shear: 60 kN, stirrups: "#4 c/8", legs: 4},
         expect: {verdict: PASS, utilisation: 0.3039}}
      - {like: nsr_frame, given: {seismic: DMO}, expect: {verdict: PASS, utilisation: 0.4311}}
      - {like: nsr_frame, given: {seismic: DMO, gravity_shear: 100 kN}, expect: {verdict: PASS, utilisation: 0.356}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 50 kN}, expect: {verdict: PASS, utilisation: 0.2225}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 50 kN, gravity_shear: 40 kN},
         expect: {verdict: PASS, utilisation: 0.1335}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 250 kN, gravity_shear: 100 kN, stirrups: "#3 c/20", legs: 2},
         expect: {verdict: FAIL, utilisation: 1.103}}
      - {like: nsr_frame, given: {seismic: DMO, shear: 80 kN, gravity_shear: 70 kN, clear_span: 1.5 m,
                 stirrups: "#3 c/20", legs: 2}, expect: {verdict: PASS, utilisation: 0.3971}}
      - {like: nsr_frame, rows: [{position: support, gravity_shear: 60 kN},
         {position: span, moment: 80 kN·m, shear: 60 kN, gravity_shear: 10 kN, stirrups: "#3 c/22", legs: 2}],
         expect: {verdict: PASS, utilisation: 0.4181}}
      - {like: nsr_frame, given: {seismic: DMI}, expect: {verdict: N/A}}
