# MPa. The strengths of A800 agree with Bambura and Sazonova (2017); the rest was not seen in print.
document: dstu-156
clause: classes of prestressing steel
evidence: recalled
row_key: {name: class}
column_key: {name: property}
columns: [f_pk, f_p01k, gamma_s, E_p, eps_uk]
rows:
  A600:   [ 630,  575,  1.2, 190000,  0.02]
  A800:   [ 840,  765,  1.2, 190000, 0.018]
  A1000:  [1050,  955,  1.2, 190000, 0.018]
  Vr1200: [1260, 1145, 1.25, 190000, 0.016]
  Vr1300: [1365, 1240, 1.25, 190000, 0.016]
  Vr1400: [1470, 1335, 1.25, 190000, 0.016]
  Vr1500: [1575, 1430, 1.25, 190000, 0.016]
  K1400:  [1470, 1335,  1.2, 180000, 0.014]
  K1500:  [1575, 1430,  1.2, 180000, 0.014]
