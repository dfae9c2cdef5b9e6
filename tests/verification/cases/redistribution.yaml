andriichuk-table-1:
  source: andriichuk
  direct: true
  title: Table 1, calculated moments
  why: The span, the cracking moment and the collapse loads are inferred from the table.
andriichuk-tests:
  source: andriichuk-beams
  title: 2Б1-1 and 2Б1-2, at 8 to 54 kN
  printed:
    M, support, F_u = 56.1 kN, kN·m: [3.66, 5.63, 6.9, 8.75, 9.94, 11.34, 12.29, 12.74, 13.54, 13.14, 13.03, 12.96]
    M, span, F_u = 56.1 kN, kN·m: [0.97, 2.79, 3.55, 4.03, 4.83, 5.53, 6.46, 7.63, 8.63, 10.23, 11.68, 12.42]
    M, support, F_u = 55.1 kN, kN·m: [3.55, 5.93, 7.4, 9.0, 10.19, 11.58, 12.7, 13.12, 13.48, 13.08, 12.95, 12.94]
    M, span, F_u = 55.1 kN, kN·m: [1.02, 2.64, 3.3, 3.9, 4.7, 5.41, 6.25, 7.44, 8.66, 10.26, 11.72, 12.43]
  why: The differences are those of the paper's formula from its own tests. The formula is shown as an estimate and decides nothing.
two-span-collapse: {source: theory, direct: true, title: collapse of two spans}
fixed-beam-collapse: {source: theory, direct: true, title: collapse of a fixed beam}
