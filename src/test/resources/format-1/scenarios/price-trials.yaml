# The base case with suppliers that know only their own profit, and feel their way to a price. The buyer
# may answer by switching between dual-index and base-surge. See docs/prices.md.
name: Prices by trial and error
parties:
  buyer:
    demand: {distribution: gamma, mean: 10, cv: 0.5}
    price: 15
    holding_cost: 1
    backorder_cost: 10
    sources:
      regular: {lead_time: 3, price: 4}
      expedited: {lead_time: 0, price: 8}
    policy: {type: dual-index}
    switch_policy: true
  regular:
    unit_cost: 1
    pricing: {rule: trial-and-error, every: 200, first: 101, step: 0.25}
  expedited:
    unit_cost: 2
    pricing: {rule: trial-and-error, every: 200, first: 201, step: 0.25}
