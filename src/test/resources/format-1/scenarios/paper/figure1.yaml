# Figure 1 of Hamdouch, Boulaksil and Ghoudi (2023): each party's profit against the gap.
name: "Figure 1, profits with and without central control"
scenario: ../base-case.yaml
method: optimize
policies: [dual-index, base-surge]
gaps: 1..10
set:
  horizon: finite   # 250 periods from no stock: fitted to the published table, see docs/paper.md
  periods: 250
vary:
  control: [decentralized, centralized]
