# The base case with a regular supplier that pays overtime above 10 units a period. A steady order saves
# it that, so it can afford a discount for a standing order. Try negotiate; see docs/prices.md.
name: A discount for a standing order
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
  regular: {unit_cost: 1, capacity: 10, overtime_cost: 4}
  expedited: {unit_cost: 2}
