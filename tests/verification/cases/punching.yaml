punching-interior-links:
  source: opencs
  title: inner column with links
  printed: {"u, mm": 2260, "F_b,ult, kN": 391.545, Moment term: 0.1078, Utilisation: 0.5136}
punching-edge:
  source: opencs
  title: edge column
  printed: {"u, mm": 2180, "F_b,ult, kN": 377.685, Moment term: 1.0931, Utilisation: 1.2623}
punching-links-too-weak:
  source: opencs
  title: links too weak to count
  printed: {"u, mm": 2760, "F_b,ult, kN": 478.17, Moment term: 0.4957, Utilisation: 1.7505}
  why: The program also checks a shortened contour round this long column, and gets 1.922. Only the full contour is compared.
dbn-punching-interior: {source: structcalc, title: "inner column, to the DSTU"}
local-compression-meshes: {title: "Bearing with and without meshes, to SP 63"}
