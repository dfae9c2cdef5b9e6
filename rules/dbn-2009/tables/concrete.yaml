# MPa, GPa and ‰. The tabulated f_cd is not exactly f_ck_prism / 1.3. The cube strength is the class's own name.
document: dbn-98
clause: Table 3.1
evidence: secondary
column_evidence: {f_ck_cube: text, eps_c3: recalled, eps_cu3: recalled}
row_key: {name: class}
column_key: {name: property}
columns: [f_ck_cube, f_ck_prism, f_cd, f_ctm, E_cd, eps_c1, eps_cu1, eps_c3, eps_cu3]
rows:
  C8/10:  [10,  7.5,    6, 1.2, 12.6, 1.56, 3.75, 0.48, 3.38]
  C12/15: [15,   11,  8.5, 1.6, 16.3, 1.58,  3.7, 0.52, 3.33]
  C16/20: [20,   15, 11.5, 1.9,   20, 1.62, 3.59, 0.58, 3.23]
  C20/25: [25, 18.5, 14.5, 2.2,   23, 1.65, 3.44, 0.63,  3.1]
  C25/30: [30,   22,   17, 2.6,   25, 1.69, 3.28, 0.68,    3]
  C30/35: [35, 25.5, 19.5, 2.8,   27, 1.72,  3.1, 0.72,  2.8]
  C32/40: [40,   29,   22,   3, 28.5, 1.76, 2.93, 0.77, 2.64]
  C35/45: [45,   32,   25, 3.2, 30.5,  1.8, 2.72, 0.83, 2.45]
  C40/50: [50,   36, 27.5, 3.5,   32, 1.84, 2.57, 0.87, 2.31]
  C45/55: [55, 39.5,   30, 3.8,   33, 1.87, 2.43, 0.91, 2.19]
  C50/60: [60,   43,   33, 4.1,   34, 1.91, 2.29, 0.97, 2.06]
