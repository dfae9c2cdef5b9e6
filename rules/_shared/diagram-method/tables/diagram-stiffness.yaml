# The simplified section model. Long-term values are for a humidity of 40 to 75 % (normal) and under 40 % (dry).
document: diagram-manual
clause: "4.3.2 and 4.3.3, Tables 4.1 and 4.2"
evidence: text
row_key: {name: kind}
column_key: {name: property}
columns: [phi_b1, beta, phi_b2_short, phi_b2_normal, phi_b2_dry, nu_short, nu_normal, nu_dry]
rows:
  heavy:        [0.85, 1.8, 1,   2,   3, 0.45, 0.15,  0.1]
  fine_a:       [0.85, 1.6, 1, 2.6, 3.9, 0.45,  0.1, 0.07]
  fine_b:       [0.85, 1.6, 1,   3, 4.5, 0.45, 0.08, 0.05]
  fine_v:       [0.85, 1.6, 1,   2,   3, 0.45, 0.15,  0.1]
  light:        [0.85, 1.8, 1,   2,   3, 0.45, 0.15,  0.1]
  light_porous: [0.75, 1.8, 1,   2,   3, 0.45, 0.15,  0.1]
  porous:       [0.75, 1.4, 1,   2,   3, 0.45, 0.07, 0.04]
  cellular:     [0.85, 1.4, 1,   2,   3, 0.45,  0.2,  0.1]
