# The base case under dual-index, when the regular supplier's port closes for eight periods.
# The parameters are the best ones without a closure, so it comes as a surprise. The stuck orders
# stay in the buyer's position, so it stops ordering by sea and expedites until they arrive.
#   basesurge run scenarios/port-closure.yaml
name: Port closure under dual-index
warmup: 100
periods: 400
replications: 200
parties:
  buyer:
    demand: {distribution: gamma, mean: 10, cv: 0.5}
    price: 15
    holding_cost: 1
    backorder_cost: 10
    sources:
      regular: {lead_time: 3, price: 4}
      expedited: {lead_time: 0, price: 8}
    policy: {type: dual-index, expedited_level: 11.63, regular_level: 49.13}
  regular:
    unit_cost: 1
    outages: [{from: 121, to: 128}]   # the warm-up's periods count
  expedited: {unit_cost: 2}
