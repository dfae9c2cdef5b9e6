# An existing precast workshop with prestressed floors and roof, after a survey. It is described in full: no check of
# strength, service or detailing is left open. The forces are illustrative.
format: 1
project:
  name: Виробничий корпус 1987 року. Обстеження
  code: snip-1984
  language: uk
  environment: indoor
  humidity: 60
  precast: true
  curing: heat
  room_height: 4800

materials:
  бетон колон: {type: concrete, base: B25, strength: 12.1, design_tensile_strength: 0.88}  # from cores, with γb2
  кородована A-III: {type: steel, base: A-III, strength: 330}

sections:
  ПК:
    shape: hollow_core
    b: 1190
    h: 220
    voids: {n: 6, d: 159, spacing: 185}
    concrete: B25
    bars:
      - {steel: A-V, d: 12, n: 2, y: [40, 1150], z: 27, prestress: 430}
      - {steel: A-V, d: 12, n: 2, y: [410, 780], z: 27, prestress: 430}
    without_links: true
    prestressing:
      {initial: 560, method: pretensioned, tensioning: electrothermal, transfer_strength: 17.5, transfer_moment: 13,
       bed_length: 6200, temperature_difference: 0}
  БС:
    shape: i
    b: 100
    h: 900
    bf: 300
    hf: 150
    bf_bottom: 280
    hf_bottom: 180
    concrete: B40
    bars:
      - {steel: K-7, d: 15, area: 141.6, n: 4, y: [60, 240], z: 55, prestress: 680}
      - {steel: K-7, d: 15, area: 141.6, n: 2, y: [120, 180], z: 115, prestress: 680}
      - {steel: A-III, d: 12, n: 4, y: [40, 260], z: 860}
      - {steel: A-III, d: 10, n: 2, y: [128, 172], z: 480}
    links: {steel: A-III, d: 8, legs: 2, spacing: 100, cover: 15, welded: true}
    prestressing:
      {initial: 1050, method: pretensioned, tensioning: mechanical, transfer_strength: 30, transfer_moment: 65,
       bed_length: 36 m, temperature_difference: 30, form_loss: 0}
  Р:
    shape: rectangle
    b: 300
    h: 600
    concrete: B25
    bars:
      - {steel: A-III, d: 25, n: 4, face: bottom, cover: 20}
      - {steel: A-III, d: 12, n: 2, face: top, cover: 20}
    links: {steel: A-III, d: 10, legs: 2, spacing: 150, welded: true}
  Р-кородований:
    shape: rectangle
    b: 300
    h: 600
    concrete: B25
    bars:
      - {steel: кородована A-III, d: 22, n: 4, face: bottom, cover: 20}
      - {steel: A-III, d: 12, n: 2, face: top, cover: 20}
    links: {steel: A-III, d: 10, legs: 2, spacing: 150, welded: true}
  К:
    shape: rectangle
    b: 400
    h: 400
    concrete: бетон колон
    bars:
      - {steel: A-III, d: 25, n: 2, face: bottom, cover: 25}
      - {steel: A-III, d: 25, n: 2, face: top, cover: 25}
    links: {steel: A-I, d: 8, legs: 2, spacing: 350, welded: true}
  НП:
    shape: rectangle
    b: 240
    h: 240
    concrete: B30
    bars:
      - {steel: A-IV, d: 18, n: 2, y: [55, 185], z: 55, prestress: 330}
      - {steel: A-IV, d: 18, n: 2, y: [55, 185], z: 185, prestress: 330}
    links: {steel: A-I, d: 6, legs: 2, spacing: 400, welded: true}
    prestressing:
      {initial: 500, method: pretensioned, tensioning: electrothermal, transfer_strength: 21, bed_length: 19 m,
       temperature_difference: 0}

members:
  - id: ПК-1
    kind: slab
    section: ПК
    length: 5900
    support: simple
    loading: uniform
    use: floor
    end_support: {embedment: 130, width: 130, bottom_share: 1}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, Qz: 28, q: 6}
      - {name: "1", state: uls, at: 2950, My: 41}
      - {name: "2", state: sls, at: 2950, My: 35, long: {My: 28}}
  - id: БС-1
    kind: beam
    section: БС
    length: 11700
    support: simple
    loading: uniform
    use: roof
    end_support: {embedment: 280, width: 280, bottom_share: 1}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, Qz: 180, q: 24}
      - {name: "1", state: uls, at: 5850, My: 525}
      - {name: "2", state: sls, at: 0, Qz: 150, long: {Qz: 120}}
      - {name: "2", state: sls, at: 5850, My: 440, long: {My: 350}}
  - id: Р-1
    kind: beam
    section: Р
    length: 5600
    support: simple
    loading: uniform
    end_support: &corbel {embedment: 260, width: 260, bottom_share: 1}
    laps: []
    forces: &girder
      - {name: "1", state: uls, at: 0, Qz: 190, q: 40}
      - {name: "1", state: uls, at: 2800, My: 266}
      - {name: "2", state: sls, at: 0, Qz: 160, long: {Qz: 128}}
      - {name: "2", state: sls, at: 2800, My: 224, long: {My: 179}}
  - id: Р-2  # under a leaking drain, and no longer strong enough
    kind: beam
    section: Р-кородований
    length: 5600
    support: simple
    loading: uniform
    end_support: *corbel
    laps: []
    forces: *girder
  - id: К-1
    kind: column
    section: К
    length: 4800
    support: continuous
    effective_length: 4800
    gamma_b2: 0.9
    anchorages:
      - {name: у стакані фундаменту, steel: A-III, d: 25, length: 650, stress: compression}
    laps: []
    bearings:
      - {name: опора балки, force: 190, a1: 200, a2: 280, edge1: 20, edge2: 60, uniform: false}
    forces:
      - {name: "1", state: uls, N: -1150, My: 75, Qz: 28, long: {N: -900, My: 40}}
      - {name: "2", state: sls, N: -980, My: 63, Qz: 24, long: {N: -780, My: 34, Qz: 13}}
  - id: НП-1  # the lower chord of a truss
    kind: tie
    section: НП
    length: 18000
    support: simple
    anchorages:
      - {name: в опорному вузлі, steel: A-IV, d: 18, length: 700, stress: tension}
    laps: []
    forces:
      - {name: "1", state: uls, N: 520}
      - {name: "2", state: sls, N: 435, long: {N: 350}}
