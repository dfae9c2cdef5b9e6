# From this cube strength, in MPa, the structural class drops by one.
# C30/37 is not a class of Table 3.1: by cube strength C32/40 earns the reduction and C30/35 does not.
document: dbn-98
clause: Table 4.5
evidence: text
row_key: {name: exposure}
rows:
  X0: 37  # C30/37
  XC1: 37  # C30/37
  XC2: 45  # C35/45
  XC3: 45  # C35/45
  XC4: 50  # C40/50
  XD1: 50  # C40/50
  XD2: 50  # C40/50
  XS1: 50  # C40/50
  XD3: 55  # C45/55
  XS2: 55  # C45/55
  XS3: 55  # C45/55
