# For the width that a nonlinear frame shows beside its forces, in every pack. No check rests on it.
# φ1 under lasting load, φ2 by the bars' surface, φ3 in tension, and the limits on l_s in diameters and in mm.
document: sp-63
clause: "8.2.15, 8.2.17"
evidence: recalled
row_key: {name: factor}
rows:
  phi_1_lasting: 1.4
  phi_2_ribbed: 0.5
  phi_2_smooth: 0.8
  phi_3_tension: 1.2
  least_diameters: 10
  least_spacing: 100
  most_diameters: 40
  most_spacing: 400
