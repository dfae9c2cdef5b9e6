# Stresses are shares of the proof stress. Steel with no yield plateau has no gamma_p and eps_p.
# eps_limit is the strain at which a bar drops out; the curve holds for diameters from d_min to d_max.
document: diagram-manual
clause: "3.2.2, Tables 3.1 and 3.2; 3.2.5"
evidence: text
row_key: {name: class}
column_key: {name: property}
columns: [d_min, d_max, gamma_el, gamma_p, eps_p, gamma_u, eps_u, eps_limit]
rows:
  A240:   [ 6, 40, 0.97, 1.01, 0.015,    2,  0.19, 0.025]
  A400:   [ 6, 40,  0.9, 1.05, 0.012, 1.45,  0.14, 0.025]
  A500:   [10, 40, 0.85, 1.07, 0.008,  1.3,   0.1, 0.025]
  B500:   [ 3, 16,  0.8, 1.04, 0.005,  1.1,  0.03, 0.025]
  A600:   [10, 40,  0.7, null,  null, 1.35,  0.06, 0.015]
  A800:   [10, 32,  0.7, null,  null, 1.28,  0.07, 0.015]
  A1000:  [10, 32,  0.7, null,  null, 1.23,  0.06, 0.015]
  Bp500:  [ 3,  5,  0.7, null,  null, 1.08, 0.025, 0.015]
  Bp1200: [ 8,  8, 0.85, null,  null, 1.05,  0.04, 0.015]
  Bp1300: [ 7,  7, 0.85, null,  null, 1.05,  0.04, 0.015]
  Bp1400: [ 4,  6, 0.85, null,  null,  1.1,  0.05, 0.015]
  Bp1500: [ 3,  3, 0.85, null,  null,  1.2,  0.06, 0.015]
  Bp1600: [ 3,  5, 0.85, null,  null,  1.2,  0.06, 0.015]
  K1400:  [15, 15,  0.8, null,  null, 1.07,  0.05, 0.015]
  K1500:  [ 6, 18,  0.8, null,  null, 1.07,  0.05, 0.015]
  K1600:  [ 6, 15,  0.8, null,  null, 1.07,  0.05, 0.015]
  K1700:  [ 6,  9,  0.8, null,  null, 1.07,  0.05, 0.015]
