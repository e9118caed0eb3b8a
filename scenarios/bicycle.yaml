# A made-up product. A bicycle is assembled from a frame and two wheels. The wheels are
# dual-sourced: by sea in crates of 50 every other week, or from a workshop nearby.
name: Bicycle
period: week
periods: 2000
warmup: 200
replications: 10
parties:
  bicycle:
    owner: Cycle works
    demand: {distribution: negative-binomial, mean: 60, cv: 0.35}
    price: 400
    holding_cost: 2
    backorder_cost: 40
    sources:
      line:
        inputs: {frame: 1, wheel: 2}
        lead_time: 1
        unit_cost: 60
        capacity: 90
    policy: base-stock
  frame:
    owner: Cycle works
    holding_cost: 0.6
    sources:
      welder: {lead_time: 3, price: 110}
    policy: base-stock
  wheel:
    owner: Cycle works
    holding_cost: 0.2
    sources:
      overseas: {lead_time: 8, price: 30, order_multiple: 50, review_period: 2}
      workshop: {lead_time: 1, price: 33}
    policy: dual-index
  welder: {unit_cost: 85}
  overseas: {unit_cost: 21}
  workshop: {unit_cost: 27}
