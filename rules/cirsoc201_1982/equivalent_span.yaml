# For a kind that has a `span`.
group: equivalent_span
include: [support]

quantities:
  ideal_span:
    symbol: l_i
    title: {es: Luz ideal, en: Equivalent span}
    clause: 17.7.2
    formula: >
      span * (2.4 if support == "cantilever" else 0.8 if support == "one_end_continuous"
              else 0.6 if support == "both_ends_continuous" else 1)
    unit: m
