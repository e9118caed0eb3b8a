# The base case with a shop between the dual-sourcing buyer and the end customers.
# The warehouse sees the shop's order before it places its own, so lead times of 4 and 1 leave it
# with the very problem of the base case's buyer. Any change is due to the extra echelon.
#   basesurge compare scenarios/three-echelon.yaml --gaps 1..10
name: Three echelons
parties:
  shop:
    demand: {distribution: gamma, mean: 10, cv: 0.5}
    price: 20
    holding_cost: 1
    backorder_cost: 10
    sources:
      warehouse: {lead_time: 1, price: 15}
    policy: {type: base-stock}
  warehouse:
    holding_cost: 1
    backorder_cost: 10
    sources:
      regular: {lead_time: 4, price: 4}
      expedited: {lead_time: 1, price: 8}
    policy: {type: dual-index}
  regular: {unit_cost: 1}
  expedited: {unit_cost: 2}
