# Figure 2b of Hamdouch, Boulaksil and Ghoudi (2023): the orders' standard deviation against the gap.
name: "Figure 2b, the variability of orders"
scenario: ../base-case.yaml
method: optimize
policies: [dual-index, base-surge]
gaps: 1..10
set:
  horizon: finite   # 250 periods from no stock: fitted to the published table, see docs/paper.md
  periods: 250
