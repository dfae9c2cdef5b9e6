# mm. Only the first two rows were seen as Amendment 1 rewords them.
document: sp-63
clause: Table 10.1
evidence: secondary
row_key: {name: environment}
rows: {indoor: 20, indoor_humid: 25, outdoor: 30, ground: 40, groundwater: 40}
