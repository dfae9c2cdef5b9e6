# How far above R_s a steel with no yield plateau may work.
document: snip-84
clause: "3.13"
evidence: secondary
row_key: {name: class}
rows:
  A-I: 1
  A-II: 1
  A-III: 1
  A-IV: 1.2
  A-V: 1.15
  A-VI: 1.1
  At-VII: 1.1
  A-IIIv-stress: 1
  A-IIIv: 1
  Vr-I: 1
  V-II: 1.15
  Vr-II: 1.15
  K-7: 1.15
  K-19: 1.15
