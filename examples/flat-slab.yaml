# A flat slab of 2 × 2 bays of 6 m with an overhang all round, analysed nonlinearly. The loads are illustrative.
format: 1
project:
  name: Безбалкове перекриття
  address: Навчальний приклад
  code: dbn-2009
  language: uk
  consequence_class: CC2
  design_life: 50
  aggregate_size: 20
  creep: 2.2
  scope: [strength, crack, deflection, durability, detailing.cover, detailing.spacing, detailing.ratio]

load_cases:
  - {id: G, name: Власна вага і підлога, kind: permanent, gamma_f: 1.15}
  - {id: Q, name: Корисне, kind: short_term, gamma_f: 1.2, long_share: 0.35}

sections:
  Поле:
    shape: slab
    h: 240
    concrete: C25/30
    layers:
      - &x {steel: A500C, d: 14, spacing: 200, z: 32, direction: x}
      - &y {steel: A500C, d: 14, spacing: 200, z: 46, direction: y}
      - {steel: A500C, d: 10, spacing: 200, z: 208, direction: x}
      - {steel: A500C, d: 10, spacing: 200, z: 198, direction: y}
  Над колоною:
    shape: slab
    h: 240
    concrete: C25/30
    layers:
      - *x
      - *y
      - {steel: A500C, d: 18, spacing: 100, z: 201, direction: x}
      - {steel: A500C, d: 18, spacing: 100, z: 183, direction: y}

members:
  - id: П-1
    kind: slab
    section: Поле
    exposure: XC1
    importance: Б
    patches:
      - {section: Над колоною, x: [0, 2.5 m], y: [0, 2.5 m]}
      - {section: Над колоною, x: [0, 2.5 m], y: [5.8 m, 8.2 m]}
      - {section: Над колоною, x: [0, 2.5 m], y: [11.5 m, 14 m]}
      - {section: Над колоною, x: [5.8 m, 8.2 m], y: [0, 2.5 m]}
      - {section: Над колоною, x: [5.8 m, 8.2 m], y: [5.8 m, 8.2 m]}
      - {section: Над колоною, x: [5.8 m, 8.2 m], y: [11.5 m, 14 m]}
      - {section: Над колоною, x: [11.5 m, 14 m], y: [0, 2.5 m]}
      - {section: Над колоною, x: [11.5 m, 14 m], y: [5.8 m, 8.2 m]}
      - {section: Над колоною, x: [11.5 m, 14 m], y: [11.5 m, 14 m]}
    plan:
      size: [14 m, 14 m]
      method: nonlinear
      mesh: 600
      openings:
        - {x: [9.5 m, 11 m], y: [9.5 m, 10.5 m]}
      columns:
        - &corner {at: [1 m, 1 m], size: [500, 500], height: 4.8 m, joint: В-кут}
        - {<<: *corner, at: [13 m, 1 m]}
        - {<<: *corner, at: [1 m, 13 m]}
        - {<<: *corner, at: [13 m, 13 m]}
        - {<<: *corner, at: [7 m, 1 m], joint: В-край-y}
        - {<<: *corner, at: [7 m, 13 m], joint: В-край-y}
        - {<<: *corner, at: [1 m, 7 m], joint: В-край-x}
        - {<<: *corner, at: [13 m, 7 m], joint: В-край-x}
        - {<<: *corner, at: [7 m, 7 m], joint: В-центр}
      loads:
        - {case: G, self_weight: true}
        - {case: G, p: 1}
        - {case: Q, p: 2}

  - &joint {id: В-кут, kind: joint, section: Над колоною, exposure: XC1, joint: {cx: 500, cy: 500, edge_x: 750, edge_y: 750}}
  - {<<: *joint, id: В-край-x, joint: {cx: 500, cy: 500, edge_x: 750}}
  - {<<: *joint, id: В-край-y, joint: {cx: 500, cy: 500, edge_y: 750}}
  - {<<: *joint, id: В-центр, joint: {cx: 500, cy: 500, bottom_bars: 2, top_share: 0.5}}
