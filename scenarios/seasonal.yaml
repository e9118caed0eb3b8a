# The base case with a yearly season: weekly demand swings 50% about its mean. See docs/paper.md.
name: Base case with a season
periods: 5200
warmup: 520
parties:
  buyer:
    demand: {distribution: gamma, mean: 10, cv: 0.5, seasonality: {cycle: 52, amplitude: 0.5}}
    price: 15
    holding_cost: 1
    backorder_cost: 10
    sources:
      regular: {lead_time: 3, price: 4}
      expedited: {lead_time: 0, price: 8}
    policy: {type: projected}
  regular: {unit_cost: 1}
  expedited: {unit_cost: 2}
