# A made-up chain with assembly, lots, goods under way, three sources and an owner.
periods: 60
warmup: 0
replications: 2
parties:
  bike:
    owner: acme
    demand: {distribution: poisson, mean: 10}
    price: 200
    holding_cost: 1
    backorder_cost: 20
    service_level_target: 0.9
    sources:
      line: {inputs: {frame: 1, wheel: {quantity: 2, price: 10}}, lead_time: 2, unit_cost: 5, capacity: 14, on_order: [10, 12]}
    policy: {type: base-stock, level: 38}
  frame:
    owner: acme
    holding_cost: 0.3
    sources:
      sea: {from: steel, lead_time: 5, price: 20, order_multiple: 25, review_period: 2}
      rail: {from: steel, lead_time: 3, price: 24, min_order: 10}
      air: {from: steel, lead_time: 1, price: 35, on_order: [0, 0, 7]}
    policy: {type: multi-index, levels: {sea: 70, rail: 42, air: 16}}
  wheel:
    holding_cost: 0.1
    sources: {rims: {lead_time: 2, price: 4}}
    policy: {type: base-stock, level: 52}
  steel: {}
  rims: {outages: [{from: 20, to: 25}]}
