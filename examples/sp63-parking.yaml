# A heated car park, described in full: no check of strength, service or detailing is left open.
# The forces are illustrative.
format: 1
project:
  name: Отапливаемая автостоянка
  code: sp63-2018
  language: ru
  environment: indoor
  humidity: 60
  precast: false
  room_height: 2800

sections:
  Р1-опора: &support
    shape: rectangle
    b: 350
    h: 600
    concrete: B30
    bars:
      - {steel: A500, d: 25, n: 4, face: top, cover: 25}
      - {steel: A500, d: 22, n: 2, face: bottom, cover: 25}
    links: {steel: A500, d: 10, legs: 2, spacing: 150}
  Р1-пролёт:
    shape: tee
    b: 350
    h: 600
    bf: 1500
    hf: 180
    concrete: B30
    bars:
      - {steel: A500, d: 22, n: 4, face: bottom, cover: 25}
      - {steel: A500, d: 14, n: 2, y: [620, 880], z: 555}
    links: {steel: A500, d: 10, legs: 2, spacing: 250}
  Б1:
    shape: rectangle
    b: 300
    h: 500
    concrete: B25
    bars:
      - {steel: A500, d: 18, n: 4, face: bottom, cover: 25}
      - {steel: A500, d: 14, n: 3, face: top, cover: 25}
    links: {steel: A500, d: 10, legs: 2, spacing: 125, closed: true}
  БП1:
    shape: i
    b: 120
    h: 900
    bf: 400
    hf: 160
    bf_bottom: 300
    hf_bottom: 200
    concrete: B40
    bars:
      - {steel: K1500, d: 15, area: 139, n: 4, y: [110, 290], z: 60, prestress: 820}
      - {steel: K1500, d: 15, area: 139, n: 4, y: [110, 290], z: 120, prestress: 820}
      - {steel: A500, d: 12, n: 4, y: [40, 360], z: 860}
    links: {steel: A500, d: 10, legs: 2, spacing: 100, cover: 20, welded: true}
    prestressing:
      {initial: 1150, method: pretensioned, tensioning: mechanical, transfer_strength: 30, transfer_moment: 85,
       bed_length: 60 m, temperature_difference: 0, form_loss: 0}
  П1:
    shape: rectangle
    b: 1000
    h: 180
    concrete: B25
    bars:
      - {steel: A500, d: 12, n: 6, y: [83, 917], z: 28}
    without_links: true
  К1:
    shape: rectangle
    b: 400
    h: 500
    concrete: B30
    bars:
      - {steel: A500, d: 25, n: 3, face: bottom, cover: 30}
      - {steel: A500, d: 25, n: 3, face: top, cover: 30}
    links: {steel: A240, d: 8, legs: 2, spacing: 300, closed: true}
  К2:
    shape: circle
    d: 450
    concrete: B30
    bars:
      - {steel: A500, d: 20, n: 8, face: around, cover: 30}
    links: {steel: A240, d: 8, legs: 2, spacing: 250, closed: true}
  З1:
    shape: rectangle
    b: 250
    h: 250
    concrete: B25
    bars:
      - {steel: A500, d: 20, n: 2, face: bottom, cover: 25}
      - {steel: A500, d: 20, n: 2, face: top, cover: 25}
    links: {steel: A240, d: 6, legs: 2, spacing: 250}
  Плита:
    shape: slab
    h: 250
    concrete: B30
    layers:
      - {steel: A500, d: 16, spacing: 125, z: 217, direction: x}
      - {steel: A500, d: 16, spacing: 125, z: 201, direction: y}
      - {steel: A500, d: 12, spacing: 200, z: 31, direction: x}
      - {steel: A500, d: 12, spacing: 200, z: 43, direction: y}

members:
  - id: Р-1
    kind: beam
    length: 7200
    support: continuous
    flange: ribbed
    zones:
      - {from: 0, to: 1800, section: Р1-опора}
      - {from: 1800, to: 5400, section: Р1-пролёт}
      - {from: 5400, to: 7200, section: Р1-опора}
    anchorages:
      - {name: верхние стержни, at: 1800, steel: A500, d: 25, length: 950, stress: tension, end: straight}
    laps:
      - {at: 300, steel: A500, d: 22, length: 1000, stress: compression, share: 1}
    forces:
      - {name: "1", state: uls, at: 0, My: -310, Qz: 270, q: 45, long: {My: -220, Qz: 190}}
      - {name: "1", state: uls, at: 1800, My: 55, Qz: 135, long: {My: 39, Qz: 95}}
      - {name: "1", state: uls, at: 3600, My: 176, long: {My: 125}}
      - {name: "1", state: uls, at: 7200, My: -310, Qz: -270, q: 45, long: {My: -220, Qz: -190}}
      - {name: "2", state: sls, at: 0, My: -260, long: {My: -190}}
      - {name: "2", state: sls, at: 3600, My: 148, long: {My: 108}}
      - {name: "2", state: sls, at: 7200, My: -260, long: {My: -190}}
  - id: Б-1  # an edge beam, twisted by the ramp
    kind: beam
    section: Б1
    length: 5400
    support: simple
    loading: uniform
    end_support: {embedment: 280, width: 300, bottom_share: 1}
    laps: []
    bearings:
      - {name: стойка ограждения, force: 150, a1: 120, a2: 120, edge1: 1500, edge2: 90, uniform: true}
    forces:
      - {name: "1", state: uls, at: 0, Qz: 80, T: 14}
      - {name: "1", state: uls, at: 2700, My: 108}
      - {name: "2", state: sls, at: 2700, My: 90, long: {My: 66}}
  - id: БП-1  # a pretensioned roof beam
    kind: beam
    section: БП1
    length: 12000
    support: simple
    loading: uniform
    precast: true
    curing: natural
    end_support: {embedment: 280, width: 300, bottom_share: 1}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, Qz: 240, q: 30, long: {Qz: 180}}
      - {name: "1", state: uls, at: 6000, My: 720, long: {My: 540}}
      - {name: "2", state: sls, at: 6000, My: 600, long: {My: 470}}
  - id: П-1  # a metre of one-way slab
    kind: slab
    section: П1
    length: 3600
    support: simple
    loading: uniform
    end_support: {embedment: 150, width: 200, bottom_share: 1}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, Qz: 27}
      - {name: "1", state: uls, at: 1800, My: 24}
      - {name: "2", state: sls, at: 1800, My: 20, long: {My: 14}}
  - id: К-1
    kind: column
    section: К1
    length: 4800
    support: continuous
    effective_length: 4800
    anchorages: &starters
      - {name: выпуски, steel: A500, d: 25, length: 750, stress: compression}
    laps:
      - {steel: A500, d: 25, length: 1200, stress: compression, share: 1}
    forces:
      - {name: "1", state: uls, N: -1900, My: 140, Qz: 50, long: {N: -1400, My: 70, Qz: 25}}
      - {name: "2", state: sls, N: -1600, My: 115, long: {N: -1200, My: 60}}
  - id: К-2
    kind: column
    section: К2
    length: 3300
    support: continuous
    effective_length: 3300
    anchorages: *starters
    laps: []
    forces:
      - {name: "1", state: uls, N: -1500, My: 60, Mz: 40, Qz: 25, Qy: 17, long: {N: -1100, My: 40, Mz: 25}}
      - {name: "2", state: sls, N: -1250, My: 50, Mz: 33, long: {N: -950, My: 34, Mz: 21}}
  - id: З-1  # the tie under a raking column
    kind: tie
    section: З1
    length: 6000
    support: simple
    anchorages:
      - {steel: A500, d: 20, length: 850, stress: tension, end: bent, mandrel: 160}
    laps: []
    forces:
      - {name: "1", state: uls, N: 300}
      - {name: "2", state: sls, N: 250, long: {N: 190}}
  - id: У-1
    kind: joint
    section: Плита
    joint:
      cx: 400
      cy: 500
      links: {steel: A500, d: 8, first: 70, radial_spacing: 65, rows: 5, spacing: 100}
    forces:
      - {name: "1", state: uls, F: 780, Mx: 40, My: 25}
  - id: У-2  # at the slab's corner
    kind: joint
    section: Плита
    joint: {cx: 400, cy: 500, edge_x: 0, edge_y: 0}
    forces:
      - {name: "1", state: uls, F: 150, Mx: 30, My: 35}
