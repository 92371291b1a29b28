group: own_weight

quantities:
  concrete_weight:
    symbol: γ_b
    title: {es: Peso unitario del hormigón armado, en: Unit weight of reinforced concrete}
    formula: lookup(unit_weights.weight, "reinforced_concrete")
    unit: kN/m3
