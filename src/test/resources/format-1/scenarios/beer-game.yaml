# The beer game: four players in a row, whose orders and deliveries each take two weeks. Demand
# steps once, from 4 to 8 cases in week 5. The players order by Sterman's anchor-and-adjust rule,
# which heeds only a third of what is on order, so that one step swells into waves upstream.
# The game ends before they die down, and the output says that these are no long-run figures.
#   basesurge run scenarios/beer-game.yaml
name: The beer game
warmup: 0   # the game opens in its steady state
periods: 36
parties:
  retailer:
    demand: {distribution: constant, value: 4, steps: [{from: 5, add: 4}]}
    holding_cost: 0.5
    backorder_cost: 1
    sources:
      wholesaler: {order_delay: 2, lead_time: 2}
    policy: {type: anchor-and-adjust, level: 17}
  wholesaler:
    holding_cost: 0.5
    backorder_cost: 1
    sources:
      distributor: {order_delay: 2, lead_time: 2}
    policy: {type: anchor-and-adjust, level: 17}
  distributor:
    holding_cost: 0.5
    backorder_cost: 1
    sources:
      factory: {order_delay: 2, lead_time: 2}
    policy: {type: anchor-and-adjust, level: 17}
  factory:
    holding_cost: 0.5
    backorder_cost: 1
    sources:
      brewery: {order_delay: 1, lead_time: 2}
    policy: {type: anchor-and-adjust, level: 17}
  brewery: {}
