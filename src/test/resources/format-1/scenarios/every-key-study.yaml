scenario: every-key.yaml
method: run
set: {parties.depot.holding_cost: 0.25}
vary:
  parties.mill.capacity: [20, 30]
  parties.north.policy.level: 24..25
