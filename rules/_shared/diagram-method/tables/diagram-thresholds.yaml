# Humidities in %: above `humid`, concrete keeps gaining strength, (3.64); below `dry`, Tables 4.1 and 4.2 change column.
# Classes B: up to `weak`, Table 4.3 changes column; up to `stiff_mix`, a stiff mix creeps less.
# `heavy_density`, in kg/m³, is that of λ = 1 in (3.5), and `biaxial` is the factor on ξ3 in (3.58).
document: diagram-manual
clause: "(3.5), (3.58), (3.64); Tables 3.3 and 4.1 to 4.3"
evidence: text
row_key: {name: threshold}
rows: {humid: 75, dry: 40, weak: 7.5, stiff_mix: 50, heavy_density: 2400, biaxial: 0.2}
