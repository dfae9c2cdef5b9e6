# The factor on α outdoors in climate zone IV, by the month in which drying starts. 13 is the next January.
document: diagram-manual
clause: "3.7, note 2 to Table 3.9"
evidence: text
row_key: {name: month, between: linear, beyond: refuse}
rows: {1: 0.5, 4: 1, 6: 1.3, 10: 1, 13: 0.5}
