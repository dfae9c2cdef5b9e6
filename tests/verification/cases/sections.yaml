bambura-ex1-as-stated:
  source: bambura
  title: example 1, beam as stated
  misprinted: {"M_u, kN·m": 516, "M_u from a model file, kN·m": 516}
  why: The printed 516 belongs to a lowest layer 10 mm deeper than stated, as the stresses of its Table 2 show.
bambura-ex1-as-computed:
  source: bambura
  title: example 1, beam as Table 2 implies
  printed:
    M_u, kN·m: 516
    x, mm: [222.0, 231.0, 240.1, 250.0, 261.0, 268.0, 273.0, 276.0, 275.0, 279.0]
    σ_s1, MPa: [-100.4, -188.6, -264.4, -328.0, -379.2, -416.6, -416.6, -416.6, -416.6, -416.6]
    σ_s2, MPa: [-82.4, -153.9, -214.4, -263.9, -302.5, -341.1, -385.2, -416.6, -416.6, -416.6]
    σ_s3, MPa: [55.0, 111.0, 168.0, 225.0, 283.0, 342.0, 400.0, 435.0, 435.0, 435.0]
  why: The printed rows come from a coarse search, and are up to 3 % out of balance.
bambura-ex1-sizing:
  source: bambura
  title: example 1, first guess of the steel
  printed: {"A_s, mm²": 2800}
  why: The paper rounds the area.
bambura-ex2-as-computed:
  source: bambura
  title: example 2, prestressed beam as Table 3 implies
  printed:
    M_u, kN·m: 553
    x, mm: [589.0, 400.0, 346.0, 328.0, 319.0, 305.0, 291.0, 284.0, 284.0, 288.0]
    σ_p, MPa: [394.7, 446.59, 510.44, 568.64, 626.83, 639.15, 641.38, 643.46, 644.95, 646.0]
    σ_s, MPa: [64.48, 113.7, 168.0, 222.7, 277.4, 331.0, 383.8, 435.0, 435.0, 435.0]
  why: The printed rows come from a coarse search. The tendon's hardening and the top bars' modulus are inferred from them.
bambura-ex2-stated-steel:
  source: bambura
  title: example 2, with the stated steel
  printed: {"M_u, kN·m": 553, "σ_p at ε_cu1, MPa": 646.0, "M_u from a model file, kN·m": 553}
bambura-ex2-as-stated-c35-45:
  source: bambura
  title: example 2, with the stated C35/45
  misprinted: {"M_u, kN·m": 553}
  why: The text changes to C35/45, but its results are those of C25/30.
bambura-ex2-sizing:
  source: bambura
  title: example 2, first guess of the tendons
  misprinted: {"A_p in C35/45, mm²": 2100}
  why: The paper has 375 mm for a compressed depth of 378, and rounds the area.
bambura-eq6-is-not-a-check: {title: "One layer, from light to over-reinforced"}
dbn-section-500x500-symmetric:
  source: dstu-program
  title: symmetric square
  printed: {"M_u, kN·m": 692.40, "M, kN·m": [235.63, 548.77, 686.24], "κ, 1/km": [1.9609, 4.6925, 16.6687]}
dbn-column-400-axial:
  source: structcalc
  title: column under uniform strain
  printed: {"N at ε_c1, kN": 3526.8}
  why: The program deducts the concrete under the bars, and normcheck does not.
dbn-slenderness-limit: {source: structcalc, title: slenderness limit, printed: {"e_i, mm": 10, φ_ef: 1.4}}
bend-rect-single: {source: krakovsky, title: "IV.Б.4.1, rectangle", printed: {"x, mm": 189, "M_ult, kN·m": 201.9}}
bend-tee-over-reinforced:
  source: krakovsky
  title: IV.Б.8.1, over-reinforced tee
  misprinted: {"M_ult, kN·m": 277.1}
  why: The guide does not cap the compressed depth at ξ_R, and so passes a beam that fails under its 270 kN·m.
ndm-tee-capacity: {source: opencs, title: that tee by the deformation model, printed: {"M_ult, kN·m": 262.7}}
ndm-rect-side-bars:
  source: krakovsky
  title: IV.Б.2.2, side bars
  printed: {"κ, 1/m": 0.005941, ε_b: 0.0014, ε_s: 0.0017}
  why: The strains are printed to two digits. The guide's own strain plane gives 0.0016 at the concrete's face, where ours is read.
column-in-plane:
  source: krakovsky
  title: IV.Г.6.1, column
  printed: {"N·e, kN·m": 739.5, "M_ult, kN·m": 772.59}
  why: A second capacity, 771.31, is quoted too. R_sc is not, and 400 MPa is inferred.
column-circular-slender-d25:
  source: opencs
  title: slender round column of Krakovsky's IV.Г.2.1
  printed: {"M_ult, kN·m": 160.0, "η·M, kN·m": 156.2}
sp63-tension-axial: {source: krakovsky, title: "IV.Е.1.8, tie"}
ndm-tension-large-eccentricity:
  source: krakovsky
  title: IV.Е.2.1, eccentric tension
  printed: {"κ, 1/m": 0.011903, ε_0: 0.0007476, ε_s: 0.0021}
  why: The steel's strain is printed to two digits.
column-slender-large-eccentricity:
  source: doan
  title: example 4.6, slender column
  printed: {"N_cr, kN": 12759.9, η: 1.06, "x, mm": 152.3, "M_ult, kN·m": 260.45}
  why: For φ_l the book takes moments about the face, and the code about the bars.
column-near-axial-short: {source: sp63-guide, title: "example 26, near-axial column", printed: {φ: 0.875, "N_ult, kN": 2200}}
ndm-biaxial-corner-bars: {title: Biaxial column to SP 63}
ndm-one-signed-strain: {title: "Wholly compressed section, SP 63 formula (8.53)"}
bend-rect-design-single:
  source: tyshchenko
  title: chapter 3, rectangles, problem 1
  printed: {α_m: 0.32, ξ: 0.4, "A_s, mm²": 2259}
  misprinted: {ξ_R: 0.746}
  why: The book's own expression for ξ_R gives 0.673, and with the 400 MPa that γ_b2 = 1 calls for, 0.650.
bend-rect-capacity-single:
  source: tyshchenko
  title: chapter 3, rectangles, problem 2
  printed: {ξ: 0.4}
  misprinted: {ξ_R: 0.577, "M_u, kN·m": 323.4}
  why: The factor γ_b2 = 0.9 is written but not multiplied in, which is unsafe. The printed ξ_R does not follow from its formula.
bend-rect-over-reinforced:
  source: tyshchenko
  title: chapter 3, rectangles, problem 3
  printed: {ξ: 1.2, ξ_R: 0.619, α_R: 0.427, "M_u, kN·m": 253}
bend-rect-design-double:
  source: tyshchenko
  title: chapter 3, rectangles, problem 4
  printed: {"M_u with the printed A_s, kN·m": 170, ξ_R: 0.627}
  misprinted: {"A′_s, mm²": 137.13}
  why: 137.13 is 37.13 with a stray digit. The area is a small difference of large numbers, so rounding α_R moves it by 7 %.
bend-rect-capacity-double:
  source: tyshchenko
  title: chapter 3, rectangles, problem 5
  printed: {"x, mm": 124.44, "M_u, kN·m": 270.19}
bend-tee-design-web:
  source: tyshchenko
  title: chapter 3, tees, problem 1
  printed: {"M of the flange, kN·m": 176.256, ξ: 0.57, "A_s, mm²": 1793.2}
  misprinted: {α_R: 0.443}
  why: The formula gives α_R = 0.440, which does not change the answer.
bend-tee-capacity-web: {source: tyshchenko, title: "chapter 3, tees, problem 2", printed: {"x, mm": 174.66, "M_u, kN·m": 327}}
bend-encased-profile-in-tension:
  source: tyshchenko
  title: chapter 3, encased profile
  printed: {"x, mm": 188.93, "h_0, mm": 356.4, "M_u, kN·m": 179.87}
  misprinted: {ξ_R: 0.651}
  why: The book's next line uses 0.601 for ξ_R.
column-large-eccentricity:
  source: tyshchenko
  title: chapter 4, problem 1
  printed: {η: 1.102, "x, mm": 193.2, "N·e, kN·m": 388.4, "M_u, kN·m": 441.2}
  misprinted: {"N_cr, kN": 868}
  why: 868 has lost a digit of 8681, which the book uses next. That is from a short formula, and ours is from the general one.
column-out-of-plane-axial:
  source: tyshchenko
  title: chapter 4, problem 2
  misprinted: {l_0/h: 9.6, φ_b: 0.892, φ_sb: 0.902, φ: 0.899, "N_u, kN": 2505}
  why: The book checks the 400 mm side with the slenderness of the 500 mm side, which is unsafe.
snip-tension-axial:
  source: tyshchenko
  title: chapter 5, problem 1
  misprinted: {"A_s, mm²": 4290}
  why: The book prints 0.00429 m² for 0.000429.
tension-small-eccentricity:
  source: tyshchenko
  title: chapter 5, problem 2
  why: No answer is printed. The printed formula has the wrong lever arm, and would give 36 % of the steel.
tension-large-eccentricity:
  source: tyshchenko
  title: chapter 5, problem 3
  printed: {"e, mm": 240, "A_s, mm²": 1834}
  misprinted: {"Least A′_s, mm²": 71}
  why: 0.05 % of 400 × 360 mm is 72 mm².
constructed-column-small-eccentricity: {title: "Slender column to the SNiP, small eccentricity"}
constructed-indirect-reinforcement: {title: Confining meshes and a spiral}
constructed-encased-axis-in-web: {title: Encased profile with the axis in its web}
constructed-encased-column: {title: Column with an encased profile}
random-sections: {title: "Random L, T and box sections under four laws, against fibres"}
model-column-strips: {title: "Cracked slender column, against strips"}
model-column-euler: {source: theory, direct: true, title: model column at Euler's load}
