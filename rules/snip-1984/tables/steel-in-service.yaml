# `group` is the column of Table 2, apart from thin wire; `eta` is the factor for the surface in crack widths.
document: snip-84
clause: Table 2, 4.14
evidence: recalled
column_evidence: {eta: secondary}
row_key: {name: class}
column_key: {name: value}
columns: [group, eta]
rows:
  A-I: [1, 1.3]
  A-II: [1, 1.0]
  A-III: [1, 1.0]
  A-IIIv: [1, 1.0]
  A-IIIv-stress: [1, 1.0]
  A-IV: [1, 1.0]
  A-V: [2, 1.0]
  A-VI: [2, 1.0]
  At-VII: [3, 1.0]
  Vr-I: [1, 1.2]
  V-II: [2, 1.4]
  Vr-II: [2, 1.2]
  K-7: [2, 1.2]
  K-19: [2, 1.2]
