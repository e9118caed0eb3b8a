# Two quotes for `advise`, which takes each item's demand from a history and chooses its policy:
#   basesurge advise scenarios/history.csv --scenario scenarios/advise.yaml
# The history is weekly, so lead times are in weeks, and holding and backorder costs are per week.
# Add `period: week`, and a history of daily rows is added up to weeks.
name: Two quotes
parties:
  buyer:
    # `run` and `optimize` use these two lines; `advise` does not.
    demand: {file: history.csv, item: Bearing, use: fit}
    policy: {type: base-surge}
    price: 30
    holding_cost: 0.25
    backorder_cost: 5
    sources:
      overseas: {lead_time: 16, price: 16}
      local: {lead_time: 0, price: 18}
  overseas: {unit_cost: 12}
  local: {unit_cost: 14}
