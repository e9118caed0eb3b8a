# As bullwhip.yaml, but the retailer shares its end customers' demand, and all forecast from that.
# The retailer's orders are the same. Upstream the swings still grow, but by less.
#   basesurge run scenarios/bullwhip-shared.yaml
name: Bullwhip with shared demand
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
    policy: {type: order-up-to, window: 5, signal: end-demand}
  distributor:
    holding_cost: 1
    backorder_cost: 10
    sources:
      factory: {lead_time: 1}
    policy: {type: order-up-to, window: 5, signal: end-demand}
  factory: {}
