# A deep beam of 6 m with an opening, on two bearings, analysed nonlinearly. The loads are illustrative.
format: 1
project:
  name: Балка-стенка с проёмом
  address: Учебный пример
  code: sp63-2018
  language: ru
  humidity: 60
  scope: [strength, crack, detailing.spacing, detailing.ratio]

load_cases:
  - {id: G, name: Постоянные, kind: permanent, gamma_f: 1.1}
  - {id: Q, name: Временные, kind: short_term, gamma_f: 1.2, long_share: 0.35}

sections:
  Стенка:
    shape: slab
    h: 250
    concrete: B30
    layers:
      - {steel: A500, d: 12, spacing: 150, z: 35, direction: x}
      - {steel: A500, d: 12, spacing: 150, z: 215, direction: x}
      - &near {steel: A500, d: 12, spacing: 150, z: 50, direction: y}
      - &far {steel: A500, d: 12, spacing: 150, z: 200, direction: y}
  Затяжка:
    shape: slab
    h: 250
    concrete: B30
    layers:
      - {steel: A500, d: 16, spacing: 100, z: 35, direction: x}
      - {steel: A500, d: 16, spacing: 100, z: 215, direction: x}
      - *near
      - *far

members:
  - id: БС-1
    kind: wall
    section: Стенка
    exposure: XC1
    length: 3 m
    effective_length: 3 m  # floors hold its top and bottom across its plane
    patches:
      - {section: Затяжка, x: [0, 6.4 m], y: [0, 500]}
    plan:
      size: [6.4 m, 3 m]
      method: nonlinear
      openings:
        - {x: [1.6 m, 2.8 m], y: [1 m, 2 m]}
      bearings:
        - {from: [0, 0], to: [400, 0], holds: [x, y]}
        - {from: [6 m, 0], to: [6.4 m, 0], holds: y}
      loads:
        - {case: G, self_weight: true}
        - {case: G, q: 100, from: [0, 3 m], to: [6.4 m, 3 m]}
        - {case: Q, P: 200, from: [3.8 m, 3 m], to: [4.2 m, 3 m]}
