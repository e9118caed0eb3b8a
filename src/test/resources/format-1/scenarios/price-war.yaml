# The base case with suppliers that take turns at their best price. They undercut each other until the
# expedited one would sooner sell little at a high price, and then begin again. See docs/prices.md.
name: Price war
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
  regular:
    unit_cost: 1
    pricing: {rule: best-response, every: 100, first: 51}
  expedited:
    unit_cost: 2
    pricing: {rule: best-response, every: 100, first: 101}
