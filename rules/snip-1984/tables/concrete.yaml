# Heavy concrete, MPa, without working-condition factors. The modulus is by curing: heat or natural.
document: snip-84
clause: Table 12, 13, 18
evidence: secondary
column_evidence: {E_b_natural: recalled}
row_key: {name: class}
column_key: {name: property}
columns: [B, R_b, R_bt, R_b_ser, R_bt_ser, E_b_heat, E_b_natural]
rows:
  B7.5:  [ 7.5,  4.5, 0.48,  5.5,  0.7, 14500, 16000]
  B10:   [  10,    6, 0.57,  7.5, 0.85, 16000, 18000]
  B12.5: [12.5,  7.5, 0.66,  9.5,    1, 19000, 21000]
  B15:   [  15,  8.5, 0.75,   11, 1.15, 20500, 23000]
  B20:   [  20, 11.5,  0.9,   15,  1.4, 24000, 27000]
  B25:   [  25, 14.5, 1.05, 18.5,  1.6, 27000, 30000]
  B30:   [  30,   17,  1.2,   22,  1.8, 29000, 32500]
  B35:   [  35, 19.5,  1.3, 25.5, 1.95, 31000, 34500]
  B40:   [  40,   22,  1.4,   29,  2.1, 32500, 36000]
  B45:   [  45,   25, 1.45,   32,  2.2, 34000, 37500]
  B50:   [  50, 27.5, 1.55,   36,  2.3, 35000, 39000]
  B55:   [  55,   30,  1.6, 39.5,  2.4, 35500, 39500]
  B60:   [  60,   33, 1.65,   43,  2.5, 36000, 40000]
