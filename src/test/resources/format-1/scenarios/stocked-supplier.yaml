# Three echelons the other way round: the base case, but the regular supplier ships from stock
# that it buys from a factory. Erratic orders now cost it safety stock; a standing order does not.
#   basesurge compare scenarios/stocked-supplier.yaml --gaps 1..10
name: A regular supplier that holds stock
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
    holding_cost: 0.25
    backorder_cost: 2.5
    sources:
      factory: {lead_time: 2, price: 1}
    policy: {type: base-stock}
  factory: {unit_cost: 1}
  expedited: {unit_cost: 2}
