# A corner panel with a stair opening and top bars over its two continuous edges, and a round raft under a tower.
format: 1
project: {name: Гранична рівновага плит, code: dbn-2009, language: uk, consequence_class: CC2, scope: [strength.plate]}
sections:
  П: &slab
    shape: slab
    h: 180
    concrete: C25/30
    layers:
      - &x {steel: A500C, d: 10, spacing: 200, z: 35, direction: x}
      - &y {steel: A500C, d: 10, spacing: 150, z: 25, direction: y}
  П-опора:
    <<: *slab
    layers:
      - *x
      - *y
      - {steel: A500C, d: 12, spacing: 200, z: 142, direction: x}
      - {steel: A500C, d: 12, spacing: 150, z: 154, direction: y}
  Ф:
    shape: slab
    h: 1200
    concrete: C25/30
    layers:
      - {steel: A500C, d: 22, spacing: 200, z: 85, direction: x}
      - {steel: A500C, d: 22, spacing: 200, z: 110, direction: y}
      - {steel: A500C, d: 16, spacing: 200, z: 1150, direction: x}
      - {steel: A500C, d: 16, spacing: 200, z: 1130, direction: y}
load_cases:
  - {id: dead, kind: permanent, gamma_f: 1.1}
  - {id: live, kind: short_term, gamma_f: 1.2, long_share: 0.35}
members:
  - id: П-1
    kind: slab
    section: П
    patches:
      - {section: П-опора, x: [0, 7.2 m], y: [0, 1.5 m]}
      - {section: П-опора, x: [0, 1.5 m], y: [1.5 m, 6 m]}
    plan:
      size: [7.2 m, 6 m]
      edges: {bottom: fixed, left: fixed, top: simple, right: simple}
      openings: [{x: [4.8 m, 6 m], y: [3 m, 4.8 m]}]
      loads:
        - {case: dead, self_weight: true}
        - {case: dead, p: 2}
        - {case: live, p: 3}
      limit_equilibrium: {}
  - id: Ф-1
    kind: slab
    section: Ф
    plan:
      diameter: 14 m
      bed: 20000
      loads:
        - {case: dead, self_weight: true}
        - {case: dead, P: 14000, at: [0, 0], diameter: 8 m}
        - {case: live, P: 2000, at: [3.9 m, 0]}
      limit_equilibrium: {ring: 8 m, divisions: 4}
