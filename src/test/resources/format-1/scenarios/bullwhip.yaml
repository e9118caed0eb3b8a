# Three parties in a row each forecast from the orders they receive, by a moving average of 5.
# Every one amplifies the swings: the retailer's orders vary 2.12 times as much as its demand.
# A supplier sees its orders before it orders, so its best safety_stock is negative. Compare
# bullwhip-shared.yaml.
#   basesurge run scenarios/bullwhip.yaml
name: Bullwhip without shared demand
parties:
  retailer:
    demand: {distribution: normal, mean: 100, sd: 10}
    holding_cost: 1
    backorder_cost: 10
    sources:
      wholesaler: {lead_time: 1}
    policy: {type: order-up-to, window: 5}
  wholesaler:
    holding_cost: 1
    backorder_cost: 10
    sources:
      distributor: {lead_time: 1}
    policy: {type: order-up-to, window: 5}
  distributor:
    holding_cost: 1
    backorder_cost: 10
    sources:
      factory: {lead_time: 1}
    policy: {type: order-up-to, window: 5}
  factory: {}
