# Prestressed sections: edge stresses in service and at transfer, the tendons, bending at failure, and shear.
kind: prestressed
include: [failure]
remove: [safety_factor]
borrow:
  - {from: beam, only: [stirrup_steel]}
not_checked:
  - es: las zonas de anclaje, el trazado de los cables, las vainas y el recubrimiento
    en: anchorage zones, the tendons' profile, ducts and cover
  - es: el cálculo de las pérdidas, las flechas, la fatiga y los momentos hiperestáticos del pretensado
    en: the calculation of losses, deflection, fatigue and the secondary moments of prestress

fields:
  depth: {symbol: d}
  shear: {symbol: Q}
  prestress_class:
    type: choice
    title: {es: Grado de pretensado, en: Class of prestress}
    aliases: [tipo de pretensado]
    default: full
    choices:
      full: {es: total, en: full}
      limited: {es: limitado, en: limited}
      partial: {es: parcial, en: partial}
  allowable_compression:
    title: {es: Compresión admisible, en: Allowable compression}
    symbol: σ_b,adm
    unit: MPa
    aliases: [tensión admisible, tensión admisible del hormigón]
    default: 13 MPa
    default_text: {es: "13 MPa, la de H-30", en: "13 MPa, that of H-30"}
    above: 0
    plausible: [3 MPa, 40 MPa]
    scope:
      - require: given(allowable_compression) or concrete >= 30 MPa
        else:
          es: indique la compresión admisible de un hormigón inferior a H-30
          en: state the allowable compression of a concrete below H-30
      - require: allowable_compression <= beta_R
        else:
          es: la compresión admisible indicada supera la resistencia de cálculo del hormigón
          en: the stated allowable compression is above the concrete's design strength
  allowable_tension:
    title: {es: Tracción admisible, en: Allowable tension}
    symbol: σ_t,adm
    unit: MPa
    min: 0
    plausible: [0.1 MPa, 7 MPa]
  transfer_compression:
    title: {es: Compresión admisible al tesar, en: Allowable compression at transfer}
    symbol: σ_b0,adm
    unit: MPa
    default: allowable_compression
    default_text:
      es: la de servicio, con el hormigón ya en su resistencia final
      en: that of service, with the concrete at its full strength
    above: 0
    plausible: [3 MPa, 40 MPa]
    scope:
      - require: transfer_compression <= beta_R
        else:
          es: la compresión admisible indicada supera la resistencia de cálculo del hormigón
          en: the stated allowable compression is above the concrete's design strength
  transfer_tension:
    title: {es: Tracción admisible al tesar, en: Allowable tension at transfer}
    symbol: σ_t0,adm
    unit: MPa
    default: tension_limit
    default_text: {es: la de servicio, en: that of service}
    min: 0
    plausible: [0.1 MPa, 7 MPa]

samples:
  perles_slab: {concrete: H-30, width: 100 cm, depth: 45 cm, prestress: 270 tf, eccentricity: 17.25 cm,
                self_weight_moment: 26.46 tf·m, moment: 40.621 tf·m, wires: 72, wire_diameter: 7 mm,
                wire_stress: 10500 kgf/cm2, jacking_stress: 13500 kgf/cm2, wire_yield: 1570 MPa,
                wire_strength: 1770 MPa,
                allowable_compression: 130 kgf/cm2}
  perles_girder: {concrete: H-30, width: 80 cm, depth: 125 cm, web_width: 20 cm, flange_depth: 20 cm,
                  prestress: 308.7 tf,
                  eccentricity: 51.5 cm, self_weight_moment: 58.8 tf·m, moment: 258.8 tf·m, wires: 84,
                  wire_diameter: 7 mm,
                  wire_stress: 10500 kgf/cm2, wire_yield: 1570 MPa, bars: 18Ø6}

quantities:
  tension_limit:
    symbol: σ_t
    title: {es: Tracción admisible en servicio, en: Tension allowed in service}
    formula: 0 if prestress_class == "full" else allowable_tension
    unit: MPa
    scope:
      - require: prestress_class != "partial"
        else:
          es: el pretensado parcial exige calcular la sección fisurada, que no se trata
          en: partial prestress needs a cracked section, which is not covered
  edge_compression:
    symbol: σ_b
    title: {es: Mayor compresión en un borde, en: Greatest compression at an edge}
    formula: max(unloaded_top, unloaded_bottom, loaded_top, loaded_bottom)
    unit: MPa
    scope:
      - require: prestress_class != "partial"
        else:
          es: el pretensado parcial exige calcular la sección fisurada, que no se trata
          en: partial prestress needs a cracked section, which is not covered

  # At failure the section carries the prestress as an axial force at the tendons, and these add what they have left.
  failure_factor:
    symbol: γ
    title: {es: Coeficiente de seguridad a rotura, en: Safety factor against failure}
    formula: 1.75
  bonded_area:
    symbol: A_z,ad
    title: {es: Sección de los alambres adherentes, en: Area of the bonded wires}
    formula: tendon_area if tendons == "bonded" else 0
    unit: cm2
  stress_reserve:
    symbol: Δσ_z
    title: {es: Tensión que le resta al alambre hasta la fluencia, en: Stress left in the wire up to yield}
    formula: wire_yield - prestress / tendon_area
    unit: MPa
    scope:
      - require: stress_reserve > 0
        else: {es: el pretensado solo ya hace fluir los alambres, en: the prestress alone yields the wires}
  wire_modulus:
    symbol: E_z
    title: {es: Módulo de elasticidad del alambre, en: Modulus of the wire}
    formula: 205 GPa
    unit: GPa
  failure_axis:
    symbol: x
    title: {es: Profundidad del eje neutro en rotura, en: Depth of the neutral axis at failure}
    formula: >
      parabola_axis_depth(
        width=width, web_width=web, flange_depth=flange, effective_depth=tendon_depth,
        tension_area=bonded_area, compression_area=0, compression_depth=0,
        axial=prestress, strength=beta_R, peak_strain=peak_strain, crushing_strain=crushing_strain,
        steel_strain_limit=steel_strain_limit, yield_strength=stress_reserve, modulus=wire_modulus,
        ductile_factor=1, brittle_factor=1, ductile_strain=steel_strain_limit)
    unit: cm
  failure_moment:
    symbol: M_u
    title: {es: Momento de rotura, en: Moment at failure}
    formula: >
      parabola_moment(
        axis_depth=failure_axis, width=width, web_width=web, flange_depth=flange, effective_depth=tendon_depth,
        strength=beta_R, peak_strain=peak_strain, crushing_strain=crushing_strain,
        steel_strain_limit=steel_strain_limit)
    unit: kN·m

  shear_depth:
    symbol: h_Q
    title: {es: Altura útil para el corte, en: Effective depth for shear}
    formula: max(tendon_depth, 0.8 * depth)
    unit: cm
    assumes:
      es: el corte se verifica como en hormigón armado, sin la ayuda del pretensado, con h ≥ 0,8 d y z = 0,85 h
      en: shear is checked as in reinforced concrete, with no help from the prestress, h ≥ 0.8 d and z = 0.85 h
  shear_arm:
    symbol: z
    title: {es: Brazo de palanca para el corte, en: Lever arm for shear}
    formula: 0.85 * shear_depth
    unit: cm
  is_slab:
    title: {es: Es una losa sin estribos, en: It is a slab without stirrups}
    formula: not flanged and width >= 2 * depth and (not given(stirrups) or stirrups.area == 0)

parts:
  slab:
    kind: slab_strength
    when: is_slab
    set: {depth: depth, effective_depth: shear_depth, lever_arm: shear_arm, shear: shear / width, curtailed: "no",
          bent_area: 0}
    only: [slab.shear]
  web:
    kind: beam
    when: not is_slab
    set: {width: web, effective_depth: shear_depth, lever_arm: shear_arm, axial: 0, torsion: 0, shape: rectangular}
    only: [beam.shear_stress, beam.stirrups, beam.stirrup_spacing]

checks:
  prestressed.compression:
    clause: Perles, cap. 16
    title: {es: Compresión en servicio, en: Compression in service}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 16
    require: edge_compression <= allowable_compression
    unit: MPa
    examples:
      - from: Perles, Hormigón armado II, ch. 16, the slab
        like: perles_slab
        expect: {section_modulus: 33750 cm3, unloaded_bottom: 120 kgf/cm2, verdict: PASS, utilisation: 0.92}
      - from: Perles, Hormigón armado II, ch. 16, the girder
        like: perles_girder
        expect: {gross_area: 4900 cm2, section_modulus: 159203 cm3, demand: 126 kgf/cm2, limit: 13 MPa, verdict: PASS}
      - {like: perles_girder, given: {moment: 280 tf·m}, expect: {verdict: FAIL, utilisation: 1.049}}
      - {like: perles_girder, given: {concrete: H-21}, expect: {verdict: INCOMPLETE}}
      - {like: perles_girder, given: {allowable_compression: 24 MPa}, expect: {verdict: INCOMPLETE}}
      - {like: perles_girder, given: {prestress_class: partial}, expect: {verdict: INCOMPLETE}}
      - {like: perles_girder, given: {flange_depth: ""}, expect: {verdict: INCOMPLETE}}
      - {like: perles_girder, given: {web_width: ""}, expect: {verdict: INCOMPLETE}}
      - {like: perles_girder, given: {web_width: 90 cm}, expect: {verdict: ERROR}}
      - {like: perles_girder, given: {flange_depth: 0 cm}, expect: {verdict: ERROR}}
      - {like: perles_girder, given: {flange_depth: 63 cm}, expect: {verdict: ERROR}}
      - {like: perles_girder, given: {flange_depth: 60 cm, eccentricity: 62 cm},
         expect: {gross_area: 9700 cm2, verdict: PASS}}
      - {like: perles_girder, given: {eccentricity: 63 cm}, expect: {verdict: ERROR}}
  prestressed.tension:
    clause: Perles, cap. 16
    title: {es: Tracción en servicio, en: Tension in service}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 16
    require: max(-unloaded_top, -unloaded_bottom, -loaded_top, -loaded_bottom, 0) <= tension_limit
    unit: MPa
    examples:
      - {like: perles_girder, expect: {verdict: PASS}}
      - from: Perles, Hormigón armado II, ch. 16, the girder with the eccentricity as he rounds it
        like: perles_girder
        given: {eccentricity: 52 cm}
        expect: {verdict: FAIL, demand: 0.8957 kgf/cm2}
      - like: perles_girder
        given: {moment: 300 tf·m, prestress_class: limited, allowable_tension: 3.5 MPa}
        expect: {verdict: PASS, utilisation: 0.7167}
      - {like: perles_girder, given: {prestress_class: limited}, expect: {verdict: INCOMPLETE}}
  prestressed.transfer_compression:
    clause: Perles, cap. 16
    title: {es: Compresión al tesar, en: Compression at transfer}
    evidence: unverified
    source: The stresses of Perles, Hormigón armado II, ch. 16, under the force before losses; he does not check it
    require: transfer_force / gross_area + transfer_bending <= transfer_compression
    unit: MPa
    examples:
      - {like: perles_slab, expect: {verdict: FAIL, utilisation: 1.355}}
      - {like: perles_slab, given: {initial_prestress: 324 tf, transfer_compression: 17 MPa},
         expect: {verdict: PASS, utilisation: 0.9184}}
      - {like: perles_slab, given: {initial_prestress: 260 tf}, expect: {verdict: ERROR}}
      - {like: perles_girder, expect: {verdict: INCOMPLETE}}
  prestressed.transfer_tension:
    clause: Perles, cap. 16
    title: {es: Tracción al tesar, en: Tension at transfer}
    evidence: unverified
    source: The stresses of Perles, Hormigón armado II, ch. 16, under the force before losses; he does not check it
    require: max(transfer_bending - transfer_force / gross_area, 0) <= transfer_tension
    unit: MPa
    examples:
      - {like: perles_slab, expect: {verdict: FAIL, demand: 21.89 kgf/cm2}}
      - {like: perles_slab, given: {transfer_tension: 2.5 MPa}, expect: {verdict: PASS, utilisation: 0.8585}}

  prestressed.tendons:
    clause: Perles, cap. 16
    title: {es: Cantidad de alambres, en: Number of wires}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 16
    require: prestress <= tendon_area * wire_stress
    unit: kN
    examples:
      - {from: "Perles, Hormigón armado II, ch. 16", like: perles_slab, expect: {verdict: PASS, utilisation: 0.9282}}
      - {from: "Perles, Hormigón armado II, ch. 16", like: perles_girder, expect: {verdict: PASS, utilisation: 0.9097}}
      - {like: perles_girder, given: {wires: 28, wire_area: 98.7 mm2}, expect: {verdict: FAIL, utilisation: 1.064}}
      - {like: perles_girder, given: {wires: 0}, expect: {verdict: FAIL}}
  prestressed.wire_stress:
    clause: cap. 26
    title: {es: Tensión del acero en servicio, en: Stress in the wires in service}
    evidence: unverified
    source: DIN 4227-1, from memory
    severity: advice
    when: given(wire_yield) and given(wire_strength)
    not_applicable: {es: no constan las resistencias del alambre, en: the wire's strengths are not stated}
    require: prestress <= tendon_area * min(0.75 * wire_yield, 0.55 * wire_strength)
    unit: kN
    examples:
      - {like: perles_slab, expect: {verdict: PASS, utilisation: 0.9816}}
      - {like: perles_slab, given: {wire_yield: 1200 MPa}, expect: {verdict: WARN, utilisation: 1.062}}
      - {like: perles_girder, expect: {verdict: N/A}}
  prestressed.least_losses:
    clause: Perles, cap. 16
    title: {es: "Pérdidas supuestas, mínimo usual", en: "Losses assumed, the usual least"}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 16
    severity: advice
    require: losses >= 24 %
    unit: "%"
    examples:
      - {from: "Perles, Hormigón armado II, ch. 16", like: perles_slab, expect: {verdict: WARN, utilisation: 1.08}}
      - {like: perles_slab, given: {initial_prestress: 360 tf}, expect: {verdict: PASS, utilisation: 0.96}}
  prestressed.most_losses:
    clause: Perles, cap. 16
    title: {es: "Pérdidas supuestas, máximo usual", en: "Losses assumed, the usual most"}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 16
    severity: advice
    require: losses <= 31 %
    unit: "%"
    examples:
      - {like: perles_slab, expect: {verdict: PASS, utilisation: 0.7168}}
      - {like: perles_slab, given: {initial_prestress: 405 tf}, expect: {verdict: WARN, utilisation: 1.075}}

  prestressed.flexure:
    clause: cap. 26
    title: {es: Flexión en rotura, en: Bending at failure}
    evidence: unverified
    source: The factor is DIN 4227-1's; the concrete and the strains are taken as in 17.2.1
    require: failure_factor * abs(moment) <= failure_moment
    unit: kN·m
    examples:
      - {like: perles_slab, expect: {verdict: PASS, utilisation: 0.5484}}
      - {like: perles_slab, given: {moment: -40.621 tf·m, eccentricity: -17.25 cm, tendons: unbonded},
         expect: {verdict: PASS, utilisation: 0.78}}
      - {like: perles_girder, expect: {verdict: PASS, utilisation: 0.909}}
      - {like: perles_girder, given: {flange_depth: 14 cm}, tolerance: 0.1 %,
         expect: {verdict: FAIL, utilisation: 1.041}}
      - {like: perles_girder, given: {wires: 48}, expect: {verdict: INCOMPLETE}}
      - {like: perles_girder, given: {wire_yield: ""}, expect: {verdict: INCOMPLETE}}
  prestressed.min_steel:
    clause: Perles, cap. 16
    title: {es: Armadura pasiva mínima, en: Least steel that is not prestressed}
    evidence: secondary
    source: Perles, Hormigón armado II, ch. 16
    require: plain_area >= 0.1 % * gross_area
    unit: cm2
    examples:
      - {from: "Perles, Hormigón armado II, ch. 16", like: perles_girder, expect: {verdict: PASS, demand: 4.9 cm2}}
      - {like: perles_slab, given: {bars: Ø8 c/15}, expect: {verdict: FAIL, utilisation: 1.343}}

examples:
  slab_in_shear:
    like: perles_slab
    given: {shear: 11.6 tf}
    expect: {slab.shear: PASS 0.7246}
  wide_beam_in_shear:
    like: perles_slab
    given: {shear: 11.6 tf, width: 92 cm, steel: ADN 420, stirrups: Ø10 c/15}
    expect: {is_slab: "false", beam.stirrups: PASS 0.5358}
  narrow_slab: {like: perles_slab, given: {width: 90 cm, stirrups: 0}, expect: {is_slab: "true"}}
  girder_at_its_support:
    like: perles_girder
    given: {shear: 51.8 tf, eccentricity: 0 cm, moment: 0 tf·m, steel: ADN 420, stirrups: Ø12 c/8}
    expect:
      beam.shear_stress: PASS 0.747
      beam.stirrups: PASS 0.8807
      beam.stirrup_spacing: PASS 0.4
  shear_not_given: {like: perles_girder, expect: {beam.shear_stress: INCOMPLETE}}
