# The base case under base-surge, when the regular supplier's port closes for eight periods.
# The parameters are the best ones without a closure, so it comes as a surprise. The standing order
# keeps piling up at the port while the buyer expedites, and then arrives as a glut.
#   basesurge run scenarios/port-closure-tbs.yaml
name: Port closure under base-surge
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
    policy: {type: base-surge, expedited_level: 14.38, standing_order: 8.59}
  regular:
    unit_cost: 1
    outages: [{from: 121, to: 128}]   # the warm-up's periods count
  expedited: {unit_cost: 2}
