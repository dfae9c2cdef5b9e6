# w_max in mm for members without prestress. Classes XF and XA take the general 0.3.
document: dstu-156
clause: Table 5.1
evidence: secondary
row_key: {name: exposure}
rows:
  X0: 0.4
  XC1: 0.4
  XC2: 0.3
  XC3: 0.3
  XC4: 0.3
  XD1: 0.3
  XD2: 0.3
  XD3: 0.3
  XS1: 0.3
  XS2: 0.3
  XS3: 0.3
  XF1: 0.3
  XF2: 0.3
  XF3: 0.3
  XF4: 0.3
  XA1: 0.3
  XA2: 0.3
  XA3: 0.3
