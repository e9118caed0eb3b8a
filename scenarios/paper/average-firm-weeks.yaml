# The average firm of the paper's section 5, ordering once a week. The paper gives only the gap of
# about two weeks and the premium of about 8%. All else is assumed; see docs/paper.md.
name: The average firm, in weeks
period: week
parties:
  buyer:
    demand: {distribution: gamma, mean: 70, cv: 0.5}
    price: 150
    holding_cost: 0.49     # about 25% of the regular price a year
    backorder_cost: 4.9    # ten times that, as in the base case
    sources:
      regular: {lead_time: 2, price: 100}
      expedited: {lead_time: 0, price: 108}
    policy: {type: dual-index}
  regular: {unit_cost: 75}     # both keep a quarter of their price
  expedited: {unit_cost: 81}
