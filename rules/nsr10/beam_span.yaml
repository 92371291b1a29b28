kind: beam

remove: [least_depth]

tables:
  beam_span_ratios:
    title: {es: "Tablas CR.9.5 y C.9.5(a): luz sobre altura de vigas", en: "Tablas CR.9.5 and C.9.5(a): span over depth of beams"}
    source: the last column is Tabla C.9.5(a) of NSR-10; the other is recalled from its commentary

checks:
  beam.slenderness:
    clause: C.9.5.2.1, Tabla C.9.5(a)
    evidence: code
    source: NSR-10
    # The table is for beams without fragile partitions. With them, the commentary's depths stand in for a calculation.
    require: outer_depth >= span * depth_factor / lookup(beam_span_ratios.other, support)
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.625}}
      - {like: nsr_beam, given: {span: 9 m}, expect: {verdict: FAIL, utilisation: 1.125}}
      - {like: nsr_beam, given: {support: one_end_continuous, steel: 280 MPa},
         expect: {verdict: PASS, utilisation: 0.4324}}
      - {like: nsr_beam, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.4762}}
      - {like: nsr_beam, given: {span: 3 m, support: cantilever}, expect: {verdict: PASS, utilisation: 0.75}}
      - {like: nsr_beam, given: {span: 9 m, deflections: computed}, expect: {verdict: N/A}}
  beam.partition_depth:
    clause: CR9.5.2, Tabla CR.9.5
    evidence: unverified
    when: deflections == "by_depth" and (fragile_partitions or not given(partitions))
    not_applicable:
      es: "no soporta particiones frágiles, o las deflexiones se calcularon aparte"
      en: "it carries no fragile partitions, or the deflections were computed elsewhere"
    scope:
      - require: not fragile_partitions or outer_depth >= fragile_depth
        else:
          es: con particiones frágiles y esta altura hay que calcular las deflexiones
          en: with fragile partitions and this depth the deflections must be computed
    examples:
      - {like: nsr_beam, expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: nsr_beam, given: {span: 6.5 m, support: one_end_continuous}, expect: {verdict: WARN, utilisation: 1.083}}
      - {like: nsr_beam, given: {support: both_ends_continuous}, expect: {verdict: PASS, utilisation: 0.7143}}
      - {like: nsr_beam, given: {span: 3 m, support: cantilever}, expect: {verdict: WARN, utilisation: 1.2}}
      - {like: nsr_beam, given: {partitions: "no"}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {partitions: "yes"}, expect: {verdict: PASS, utilisation: 0.9091}}
      - {like: nsr_beam, given: {span: 6 m, partitions: "yes"}, expect: {verdict: INCOMPLETE}}
      - {like: nsr_beam, given: {deflections: computed}, expect: {verdict: N/A}}
  beam.lateral_support:
    evidence: code
    source: NSR-10
  beam.support_steel:
    evidence: code
    source: NSR-10
  beam.end_support:
    evidence: code
    source: NSR-10
    examples:
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m}, expect: {verdict: PASS, utilisation: 0.3735}}
      - {like: nsr_beam, given: {position: support, moment: 0 kN·m, shear: 250 kN},
         expect: {verdict: PASS, utilisation: 0.7781}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, shear: 250 kN, end_embedment: 30 cm,
                 support: one_end_continuous}, expect: {verdict: PASS, utilisation: 0.5173}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, anchorage_type: hook}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, bottom_bars: 0}, expect: {verdict: FAIL}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, shear: 0 kN}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, seismic: DMO}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: support, support: both_ends_continuous}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, support: cantilever}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, moment: -50 kN·m}, expect: {verdict: N/A}}
      - {like: nsr_beam, given: {position: end_support, moment: 0 kN·m, bottom_bars: 0, end_embedment: 20 cm},
         expect: {verdict: FAIL, utilisation: 1.5}}
