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
  beam.lateral_support:
    evidence: code
    source: NSR-10
  beam.support_steel:
    evidence: code
    source: NSR-10
  beam.end_support:
    evidence: code
    source: NSR-10
