# A cast-in-place office building, described in full: no check of strength, service or detailing is left open.
# The forces are illustrative.
format: 1
project:
  name: Офісна будівля. Монолітний каркас
  code: dbn-2009
  language: uk
  design_life: 50
  aggregate_size: 20
  humidity: 55
  creep: 2.4
  precast: false
  room_height: 3000

sections:
  Р1-опора: &support
    shape: rectangle
    b: 300
    h: 600
    concrete: C25/30
    bars:
      - {steel: A500C, d: 22, n: 4, face: top, cover: 25}
      - {steel: A500C, d: 20, n: 2, face: bottom, cover: 25}
    links: {steel: A400C, d: 8, legs: 2, spacing: 125}
  Р1-проліт:
    <<: *support
    bars:
      - {steel: A500C, d: 20, n: 4, face: bottom, cover: 25}
      - {steel: A500C, d: 16, n: 2, face: top, cover: 25}
    links: {steel: A400C, d: 8, legs: 2, spacing: 200}
  Б1:
    shape: rectangle
    b: 300
    h: 500
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 14, n: 3, face: top, cover: 25}
      - {steel: A500C, d: 12, face: left, cover: 25}
      - {steel: A500C, d: 12, face: right, cover: 25}
    links: {steel: A400C, d: 8, legs: 2, spacing: 125, closed: true}
  П1:
    shape: rectangle
    b: 1000
    h: 180
    concrete: C25/30
    bars:
      - {steel: A500C, d: 12, n: 6, y: [83, 917], z: 31}
    cross_bars: {steel: A500C, d: 8, spacing: 250}
    without_links: true
  К1:
    shape: rectangle
    b: 400
    h: 400
    concrete: C30/35
    bars:
      - {steel: A500C, d: 22, n: 3, face: bottom, cover: 30}
      - {steel: A500C, d: 22, n: 3, face: top, cover: 30}
      - {steel: A500C, d: 22, face: left, cover: 30}
      - {steel: A500C, d: 22, face: right, cover: 30}
    links: {steel: A240C, d: 8, legs: 3, legs_y: 3, spacing: 250, end_spacing: 150, tied: all, closed: true}
  З1:
    shape: rectangle
    b: 250
    h: 250
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 2, face: bottom, cover: 25}
      - {steel: A500C, d: 20, n: 2, face: top, cover: 25}
    links: {steel: A240C, d: 6, legs: 2, spacing: 250}
  Плита:
    shape: slab
    h: 240
    concrete: C25/30
    layers:
      - {steel: A500C, d: 16, spacing: 125, z: 197, direction: x}
      - {steel: A500C, d: 16, spacing: 125, z: 181, direction: y}
      - {steel: A500C, d: 12, spacing: 200, z: 41, direction: x}
      - {steel: A500C, d: 12, spacing: 200, z: 53, direction: y}

members:
  - id: Р-1
    kind: beam
    length: 6600
    support: continuous
    span_position: interior
    exposure: XC1
    zones:
      - {from: 0, to: 1600, section: Р1-опора}
      - {from: 1600, to: 5000, section: Р1-проліт}
      - {from: 5000, to: 6600, section: Р1-опора}
    end_support: {embedment: 350, width: 400, bottom_share: 0.5}
    anchorages:
      - {name: верхні стрижні, at: 1600, steel: A500C, d: 22, length: 900, stress: tension, end: straight, bond: poor, used: 0.5}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, My: -205, Qz: 180}
      - {name: "1", state: uls, at: 1600, My: 13, Qz: 93}
      - {name: "1", state: uls, at: 3300, My: 92}
      - {name: "1", state: uls, at: 5000, My: 13, Qz: -93}
      - {name: "1", state: uls, at: 6600, My: -205, Qz: -180}
      - {name: "2", state: uls, at: 3300, My: 150}
      - {name: "3", state: sls, at: 0, My: -140, Qz: 146, long: {My: -105, Qz: 110}}
      - {name: "3", state: sls, at: 3300, My: 101, long: {My: 76}}
      - {name: "3", state: sls, at: 6600, My: -140, Qz: -146, long: {My: -105, Qz: -110}}
  - id: Б-1  # an edge beam, twisted by the slab
    kind: beam
    section: Б1
    length: 5400
    support: simple
    loading: uniform
    exposure: XC1
    end_support: {embedment: 380, width: 400, bottom_share: 1, top_share: 0.45, top_length: 1400}
    anchorages:
      - {name: верхні стрижні, steel: A500C, d: 14, length: 800, stress: tension, end: bent, mandrel: 70, bond: poor, used: 0.5}
    laps: []
    bearings:
      - {name: стояк сходів, force: 150, a1: 120, a2: 120, edge1: 1500, edge2: 90, depth: 500, uniform: true}
    forces:
      - {name: "1", state: uls, at: 0, Qz: 71, T: 16}
      - {name: "1", state: uls, at: 2700, My: 96}
      - {name: "2", state: sls, at: 2700, My: 78, long: {My: 60}}
  - id: П-1  # a metre of one-way slab
    kind: slab
    section: П1
    length: 3600
    support: simple
    loading: uniform
    exposure: XC1
    end_support: {embedment: 200, width: 250, bottom_share: 1, top_share: 0.3, top_length: 900}
    anchorages:
      - {name: верхні стрижні, steel: A500C, d: 8, length: 400, stress: tension, end: straight, bond: good}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, Qz: 21}
      - {name: "1", state: uls, at: 1800, My: 19}
      - {name: "2", state: sls, at: 1800, My: 15.5, long: {My: 12}}
  - id: К-1  # two storeys high, so slender
    kind: column
    section: К1
    length: 6600
    support: continuous
    braced: true
    effective_length: {y: 6600, z: 4600}
    exposure: XC1
    anchorages:
      - {name: випуски, steel: A500C, d: 22, length: 900, stress: compression, end: straight, bond: good}
    laps:
      - {steel: A500C, d: 22, length: 1250, stress: compression, bond: good, share: 1, gap: 0}
    forces:
      - {name: "1", state: uls, at: 0, N: -1650, My: 62, Qz: -5, long: {N: -1200, My: 45}}
      - {name: "1", state: uls, at: 6600, N: -1620, My: 30, Qz: -5, long: {N: -1170, My: 22}}
      - {name: "2", state: sls, N: -1380, My: 52, long: {N: -1050, My: 39}}
  - id: З-1  # the tie of a roof truss
    kind: tie
    section: З1
    length: 6000
    support: simple
    exposure: XC1
    anchorages:
      - {steel: A500C, d: 20, length: 800, stress: tension, end: straight, bond: good, used: 0.6}
    laps: []
    forces:
      - {name: "1", state: uls, N: 300}
      - {name: "2", state: sls, N: 240, long: {N: 190}}
  - id: В-1
    kind: joint
    section: Плита
    exposure: XC1
    joint:
      cx: 400
      cy: 400
      bottom_bars: 2
      top_share: 0.5
      links: {steel: A400C, d: 10, first: 80, radial_spacing: 130, rows: 4, spacing: 250, per_row: 16}
    forces:
      - {name: "1", state: uls, F: 650, Mx: 40, My: 15}
  - id: В-2  # at the slab's edge
    kind: joint
    section: Плита
    exposure: XC1
    joint: {cx: 400, cy: 400, edge_x: 0, bottom_bars: 2, top_share: 0.5}
    forces:
      - {name: "1", state: uls, F: 240, Mx: 55, My: 8}
