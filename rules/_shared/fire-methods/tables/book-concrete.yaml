# λ = A + B·θ in W/(m·K) and c = C + D·θ in J/(kg·K). The book gives two critical temperatures, in °C.
# α is the thermal expansion in 10⁻⁶ per K.
document: textbook
clause: "thermal properties of concrete"
evidence: secondary
row_key: {name: aggregate}
column_key: {name: property}
columns: [A, B, C, D, higher, lower, alpha]
rows:
  siliceous:  [ 1.2, -0.00035, 710, 0.84, 650, 500, 9.5]
  calcareous: [1.14, -0.00055, 710, 0.84, 750, 600, 6.8]
