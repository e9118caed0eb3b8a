# Figure 3b of Hamdouch, Boulaksil and Ghoudi (2023): the chain's turning point.
name: "Figure 3b, the expedited supplier's unit cost"
scenario: ../base-case.yaml
method: optimize
policies: [dual-index, base-surge]
gaps: 1..10
set:
  horizon: finite   # 250 periods from no stock: fitted to the published table, see docs/paper.md
  periods: 250
  parties.buyer.sources.expedited.price: 10
  parties.buyer.sources.regular.price: 8
vary:
  parties.expedited.unit_cost: [2, 4, 6, 8]
  parties.buyer.demand.cv: [0.25, 0.5, 1, 2]
