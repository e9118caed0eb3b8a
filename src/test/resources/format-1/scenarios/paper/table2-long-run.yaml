# The 225 cases of table 2 of Hamdouch, Boulaksil and Ghoudi (2023), as long-run averages.
name: "Table 2, in the long run"
scenario: ../base-case.yaml
method: optimize
policies: [dual-index, base-surge]
gaps: 1..10
cases: table2-cases.csv
