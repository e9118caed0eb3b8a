# Figure 2a of Hamdouch, Boulaksil and Ghoudi (2023): the turning points of table 2, averaged by cv.
name: "Figure 2a, turning points against demand's variability"
scenario: ../base-case.yaml
method: optimize
policies: [dual-index, base-surge]
gaps: 1..10
set:
  horizon: finite   # 250 periods from no stock: fitted to the published table, see docs/paper.md
  periods: 250
cases: table2-cases.csv
