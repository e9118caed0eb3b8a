# A benchmark of the dual-sourcing literature, small enough to solve exactly. The regular price is 0,
# so the buyer's loss is what a rule can change: holding, backorders and the premium for expediting.
name: Whole units
parties:
  buyer:
    demand: {distribution: uniform-integer, min: 0, max: 4}
    holding_cost: 5
    backorder_cost: 495
    sources:
      regular: {lead_time: 3, price: 0}
      expedited: {lead_time: 0, price: 10}
    policy: {type: optimal}
  regular: {unit_cost: 0}
  expedited: {unit_cost: 0}
