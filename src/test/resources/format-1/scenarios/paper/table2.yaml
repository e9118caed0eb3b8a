# The 225 cases of table 2 of Hamdouch, Boulaksil and Ghoudi (2023).
name: "Table 2, over 250 periods"
scenario: ../base-case.yaml
method: optimize
policies: [dual-index, base-surge]
gaps: 1..10
set:
  horizon: finite   # 250 periods from no stock: fitted to the published table, see docs/paper.md
  periods: 250
cases: table2-cases.csv
