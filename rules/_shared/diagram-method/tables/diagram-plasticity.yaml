# W_pl / W_red by SP 63.13330, for a rectangle or a tee with its flange compressed, and for other shapes.
document: diagram-manual
clause: "4.3.2, where it departs from SP 63.13330"
evidence: secondary
row_key: {name: shape}
rows: {rectangle: 1.3, other: 1}
