# One warehouse serves three shops of different sizes, and shares out a shortage in proportion.
# With the chain in control, the warehouse stays lean and the safety stock sits in the shops.
#   basesurge optimize scenarios/warehouse-and-shops.yaml
name: A warehouse with three shops
control: centralized
parties:
  city:
    demand: {distribution: poisson, mean: 8}
    price: 15
    holding_cost: 2
    backorder_cost: 20
    sources:
      warehouse: {lead_time: 1, price: 8}
    policy: {type: base-stock}
  town:
    demand: {distribution: poisson, mean: 5}
    price: 15
    holding_cost: 2
    backorder_cost: 20
    sources:
      warehouse: {lead_time: 1, price: 8}
    policy: {type: base-stock}
  village:
    demand: {distribution: poisson, mean: 2}
    price: 15
    holding_cost: 2
    backorder_cost: 20
    sources:
      warehouse: {lead_time: 2, price: 8}
    policy: {type: base-stock}
  warehouse:
    holding_cost: 1
    allocation: proportional
    sources:
      factory: {lead_time: 2, price: 4}
    policy: {type: base-stock}
  factory: {unit_cost: 2}
