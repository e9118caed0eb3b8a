# The base case of Hamdouch, Boulaksil and Ghoudi (2023), at a gap of 3, under Dual-Index.
name: Base case
parties:
  buyer:
    demand: {distribution: gamma, mean: 10, cv: 0.5}
    price: 15
    holding_cost: 1
    backorder_cost: 10
    sources:
      regular: {lead_time: 3, price: 4}
      expedited: {lead_time: 0, price: 8}
    policy: {type: dual-index}   # parameters left out are optimised
  regular: {unit_cost: 1}
  expedited: {unit_cost: 2}
