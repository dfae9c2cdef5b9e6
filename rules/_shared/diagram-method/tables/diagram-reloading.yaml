# The coefficients of (3.92), by the first loading, the next, and what they correct: the peak stress, the modulus or
# the peak strain.
document: diagram-manual
clause: "3.8.2, Tables 3.10 and 3.11"
evidence: text
row_key: {name: case}
column_key: {name: coefficient}
columns: [a, b, c]
rows:
  compression/compression/stress:  [ 0.86, -1.78, 0.77]
  compression/compression/modulus: [ 0.43, -0.88, 0.37]
  compression/compression/strain:  [ -0.2,     0,    0]
  compression/tension/stress:      [-0.55,   0.1,    0]
  compression/tension/modulus:     [-0.27, -0.02,    0]
  compression/tension/strain:      [  0.2,     0,    0]
  tension/tension/stress:          [ 0.63,  -2.2, 1.42]
  tension/tension/modulus:         [ 0.14, -0.48, 0.26]
  tension/tension/strain:          [ 0.33, -0.56, 0.08]
  tension/compression/stress:      [-0.17,  0.02,    0]
  tension/compression/modulus:     [-0.06, -0.02,    0]
  tension/compression/strain:      [ 0.13, -0.12,    0]
