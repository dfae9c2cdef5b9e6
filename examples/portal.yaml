# A plane portal frame under its weight, snow and wind. Its forces: normcheck analyse examples/portal.yaml --csv -
format: 1
project: {name: Портальна рама, code: dbn-2009, language: uk, consequence_class: CC2}
sections:
  К:
    shape: rectangle
    b: 400
    h: 400
    concrete: C25/30
    bars:
      - {steel: A500C, d: 22, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 22, n: 3, face: top, cover: 25}
    links: {steel: A240C, d: 8, legs: 2, spacing: 200}
  Р:
    shape: rectangle
    b: 300
    h: 700
    concrete: C25/30
    bars:
      - {steel: A500C, d: 22, n: 4, face: bottom, cover: 25}
      - {steel: A500C, d: 20, n: 3, face: top, cover: 25}
    links: {steel: A240C, d: 10, legs: 2, spacing: 150}
load_cases:
  - {id: dead, kind: permanent, gamma_f: 1.1}
  - {id: snow, kind: short_term, gamma_f: 1.14}
  - {id: wind, kind: short_term, gamma_f: 1.14, reversible: true}
members:
  - {id: К-1, kind: column, section: К, nodes: [A, C], exposure: XC1, effective_length: {y: 5 m, z: 4.2 m}}
  - {id: К-2, kind: column, section: К, nodes: [B, D], exposure: XC1, effective_length: {y: 5 m, z: 4.2 m}}
  - {id: Р-1, kind: beam, section: Р, nodes: [C, D], exposure: XC1}
analysis:
  nodes: {A: [0, 0], B: [8 m, 0], C: [0, 4.2 m], D: [8 m, 4.2 m]}
  supports: {A: fixed, B: fixed}
  loads:
    - {case: dead, self_weight: true}
    - {case: dead, members: Р-1, q: 21}
    - {case: snow, members: Р-1, q: 9}
    - {case: wind, members: К-1, q: 2.4, direction: +x}
    - {case: wind, members: К-2, q: 1.8, direction: +x}
    - {case: wind, nodes: C, P: 4, direction: +x}
