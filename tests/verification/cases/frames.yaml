lira-portal: {source: lira, direct: true, title: portal of 6 × 3 m}
three-moments: {source: theory, direct: true, title: "three-moment equation, 2 to 5 random spans"}
fixed-end-moments: {source: theory, direct: true, title: fixed-end moments under 12 loads}
elastic-lines: {source: theory, direct: true, title: deflection of a simple span}
beam-on-a-spring: {source: theory, direct: true, title: beam on a spring}
bent-cantilever: {source: theory, direct: true, title: bent cantilever in torsion}
torsion-constants:
  source: theory
  direct: true
  title: torsion constants
  why: The rectangles' coefficients have three or four digits, and the formulas for the box and the angle are for thin walls.
euler-loads: {source: theory, direct: true, title: Euler's loads for four kinds of ends}
greenhill: {source: theory, direct: true, title: Greenhill's buckling under self-weight}
second-order-moments: {source: theory, direct: true, title: second-order moments}
plastic-mechanisms: {source: theory, direct: true, title: "plastic collapse, by nonlinear analysis with ductile laws"}
secondary-moment: {source: theory, direct: true, title: secondary moment of a straight tendon}
