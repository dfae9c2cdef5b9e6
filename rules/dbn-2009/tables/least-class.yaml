# The least concrete class, as its cube strength in MPa. The table has no XS rows, and prints XF2 below XF1.
document: dbn-98
clause: Table 4.1
evidence: text
row_key: {name: exposure}
rows:
  X0: 10  # C8/10
  XC1: 15  # C12/15
  XC2: 20  # C16/20
  XC3: 25  # C20/25
  XC4: 30  # C25/30
  XD1: 30  # C25/30
  XD2: 35  # C30/35
  XD3: 35  # C30/35
  XF1: 30  # C25/30
  XF2: 25  # C20/25
  XF3: 30  # C25/30
  XF4: 30  # C25/30
  XA1: 30  # C25/30
  XA2: 30  # C25/30
  XA3: 35  # C30/35
