scenario: base-case.yaml
policies: [dual-index, base-surge]
gaps: 1..2
vary:
  parties.buyer.holding_cost: [1, 2, 4]
