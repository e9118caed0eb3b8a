# The keys and forms that the other samples leave out.
format: 1
name: Every key
horizon: finite
control: centralised
periods: 12
replications: 2
seed: 7
parties:
  north: &shop
    demand: {distribution: negative-binomial, mean: 6, sd: 4, seasonality: [1, 2, 1]}
    price: 20
    holding_cost: 1
    lost_sale_cost: 3
    initial_stock: 15
    sources: {depot: {lead_time: 1, price: 9, order_cost: 2}}
    policy: {type: s-S, reorder_point: 12, level: 25}
  south:
    <<: *shop
    demand: {file: sales.csv, column: Sold, use: series}
    policy: {type: r-Q, reorder_point: 10, quantity: 12}
  west:
    demand:
      distribution: discrete
      values: [0, 2, 9]
      probabilities: [0.2, 0.5, 0.3]
      steps: [{from: 4, to: 6, factor: 2, add: 1}]
    backorder_cost: 5
    fill_rate_target: 0.9
    sources: {depot: {lead_time: 0, order_delay: 1, fixed_fee: 1}}
    policy: {type: order-up-to, safety_stock: 4, forecast: exponential-smoothing, smoothing: 0.5}
  depot:
    holding_cost: 0.5
    initial_stock: 30
    allocation: [west, south, north]
    outages: [{from: 8, to: 9}]
    sources:
      sea: {from: mill, lead_time: {distribution: uniform-integer, min: 2, max: 4}, price: 4, transit_cost: 0.1}
      air: {from: mill, lead_time: 1, price: 6}
    policy: {type: capped-dual-index, expedited_level: 30, regular_level: 80, cap: 18}
  mill:
    unit_cost: 2
    capacity: 25
    overtime_cost: 1
    allocation: proportional
    outages: {failure_probability: 0.1, recovery_probability: 0.6}
