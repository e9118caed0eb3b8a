# The firm of average-firm-weeks.yaml, ordering every day. Seven of these days have the demand and
# the costs of one of those weeks.
name: The average firm, in days
period: day
parties:
  buyer:
    demand: {distribution: gamma, mean: 10, cv: 1.323}   # 0.5 times the square root of 7
    price: 150
    holding_cost: 0.07
    backorder_cost: 0.7
    sources:
      regular: {lead_time: 14, price: 100}
      expedited: {lead_time: 0, price: 108}
    policy: {type: dual-index}
  regular: {unit_cost: 75}
  expedited: {unit_cost: 81}
