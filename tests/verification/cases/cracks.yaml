cracking-moment: {source: doan, title: "example 6.1, cracking moment", printed: {"M_crc, kN·m": 18.82, "I_red, mm⁴": 2651000000}}
crack-width-beam:
  source: doan
  title: example 6.2, beam
  printed: {"M_crc, kN·m": 35.31, "σ_s, MPa": 170.8, "a_crc3, mm": 0.112}
crack-width-slab:
  source: sp63-guide
  title: example 47, slab
  printed: {"M_crc, kN·m": 33.22, "σ_s, MPa": 235.9, "Long-term width, mm": 0.155}
  why: The guide takes W_pl as 1.75 W, and the code as 1.3 W, which gives a wider crack. With the guide's M_crc the formula gives its width.
dbn-crack-width-formula: {source: dstu-program, title: crack width, printed: {"s_r,max, mm": 335.3, "w_k, mm": 0.24}, why: The width is given to two digits.}
dbn-cracked-rectangle: {title: "Stresses and width in a rectangle, to the DSTU"}
dbn-cracking-moment: {title: "Cracking moment to the DSTU, against fibres"}
constructed-crack-normal: {title: "Normal cracks, to the SNiP"}
constructed-crack-inclined: {title: "Inclined cracks, to the SNiP"}
