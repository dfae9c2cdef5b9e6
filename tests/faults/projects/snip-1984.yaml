# A workshop that passes every topic.
# It has no wall, since the pack has no rules for plate forces or for the links of walls.
format: 1
project:
  {name: Workshop, code: snip-1984, language: en, environment: indoor, humidity: 60, curing: natural, precast: false, room_height: 4000}
building: {fire_degree: III, fire_code: 123-fz}

sections:
  beam:
    shape: rectangle
    b: 300
    h: 600
    concrete: B25
    bars:
      - {steel: A-III, d: 22, n: 4, face: bottom, cover: 25}
      - {steel: A-III, d: 12, n: 2, face: top, cover: 25}
    links: {steel: A-III, d: 8, legs: 2, spacing: 150}
  girder-end:
    shape: rectangle
    b: 300
    h: 600
    concrete: B25
    bars:
      - {steel: A-III, d: 22, n: 4, face: top, cover: 25}
      - {steel: A-III, d: 22, n: 2, face: bottom, cover: 25}
    links: {steel: A-III, d: 8, legs: 2, spacing: 125}
  girder-span:
    shape: rectangle
    b: 300
    h: 600
    concrete: B25
    bars:
      - {steel: A-III, d: 22, n: 3, face: bottom, cover: 25}
      - {steel: A-III, d: 16, n: 2, face: top, cover: 25}
    links: {steel: A-III, d: 8, legs: 2, spacing: 200}
  edge-beam:
    shape: rectangle
    b: 300
    h: 500
    concrete: B25
    bars:
      - {steel: A-III, d: 22, n: 3, face: bottom, cover: 25}
      - {steel: A-III, d: 14, n: 3, face: top, cover: 25}
    links: {steel: A-III, d: 8, legs: 2, spacing: 125, closed: true}
  roof-beam:
    shape: rectangle
    b: 300
    h: 700
    concrete: B40
    bars:
      - {steel: K-7, d: 15, area: 141.6, n: 6, y: [45, 255], z: 87, prestress: 800}
      - {steel: A-III, d: 14, n: 2, face: top, cover: 25}
    links: {steel: A-III, d: 8, legs: 2, spacing: 150}
    prestressing:
      {initial: 1100, method: pretensioned, tensioning: mechanical, transfer_strength: 30, transfer_moment: 65,
       bed_length: 60 m, anchor_slip: 2, temperature_difference: 0}
  column:
    shape: rectangle
    b: 400
    h: 400
    concrete: B35
    bars:
      - {steel: A-III, d: 22, n: 3, face: bottom, cover: 25}
      - {steel: A-III, d: 22, n: 3, face: top, cover: 25}
      - {steel: A-III, d: 22, face: left, cover: 25}
      - {steel: A-III, d: 22, face: right, cover: 25}
    links: {steel: A-I, d: 8, legs: 3, legs_y: 3, spacing: 250, tied: all, closed: true}
  tie:
    shape: rectangle
    b: 250
    h: 250
    concrete: B25
    bars:
      - {steel: A-III, d: 22, n: 2, face: bottom, cover: 25}
      - {steel: A-III, d: 22, n: 2, face: top, cover: 25}
    links: {steel: A-I, d: 6, legs: 2, spacing: 250}
  slab:
    shape: rectangle
    b: 1000
    h: 180
    concrete: B25
    bars:
      - {steel: A-III, d: 12, n: 6, y: [83, 917], z: 28}
    cross_bars: {steel: A-III, d: 8, spacing: 250}
    without_links: true
  joint:
    shape: slab
    h: 240
    concrete: B30
    layers:
      - {steel: A-III, d: 16, spacing: 125, z: 197, direction: x}
      - {steel: A-III, d: 16, spacing: 125, z: 181, direction: y}
      - {steel: A-III, d: 12, spacing: 200, z: 41, direction: x}
      - {steel: A-III, d: 12, spacing: 200, z: 53, direction: y}

members:
  - id: beam
    kind: beam
    section: beam
    length: 6000
    support: simple
    loading: uniform
    end_support: {embedment: 350, width: 400, bottom_share: 1}
    laps: []
    forces:
      - {name: "1", state: uls, at: 3000, My: 250}
      - {name: "1", state: uls, at: 0, Qz: 167}
      - {name: "2", state: sls, at: 3000, My: 190, long: {My: 150}}
  - id: girder
    kind: beam
    length: 7200
    support: continuous
    zones:
      - {from: 0, to: 1800, section: girder-end}
      - {from: 1800, to: 5400, section: girder-span}
      - {from: 5400, to: 7200, section: girder-end}
    anchorages:
      - {at: 1800, steel: A-III, d: 22, length: 1200, stress: tension, end: straight}
    laps: []
    forces:
      - {name: "1", state: uls, at: 0, My: -250, Qz: 208}
      - {name: "1", state: uls, at: 1800, My: 31, Qz: 104}
      - {name: "1", state: uls, at: 3600, My: 125}
      - {name: "1", state: uls, at: 7200, My: -250, Qz: -208}
      - {name: "2", state: sls, at: 0, My: -190, long: {My: -150}}
      - {name: "2", state: sls, at: 3600, My: 95, long: {My: 75}}
      - {name: "2", state: sls, at: 7200, My: -190, long: {My: -150}}
  - id: edge-beam
    kind: beam
    section: edge-beam
    length: 5400
    support: simple
    loading: uniform
    end_support: {embedment: 380, width: 400, bottom_share: 1}
    laps: []
    bearings:
      - {force: 250, a1: 120, a2: 120, edge1: 1500, edge2: 90, uniform: true}
    forces:
      - {name: "1", state: uls, at: 0, Qz: 71, T: 11}
      - {name: "1", state: uls, at: 2700, My: 96}
      - {name: "2", state: sls, at: 2700, My: 78, long: {My: 60}}
  - id: roof-beam
    kind: beam
    section: roof-beam
    length: 10000
    support: simple
    loading: uniform
    precast: true
    crack_category: 2
    fire: {role: roof}
    end_support: {embedment: 280, width: 300, bottom_share: 1}
    laps: []
    forces:
      - {name: "1", state: uls, at: 5000, My: 440}
      - {name: "1", state: uls, at: 0, Qz: 176}
      - {name: "2", state: sls, at: 5000, My: 350, long: {My: 190}}
  - id: column
    kind: column
    section: column
    length: 3600
    support: continuous
    effective_length: 3600
    anchorages:
      - {steel: A-III, d: 22, length: 800, stress: compression, end: straight}
    laps:
      - {steel: A-III, d: 22, length: 1150, stress: compression, share: 1, gap: 0}
    forces:
      - {name: "1", state: uls, N: -2400, My: 60, Qz: 20, long: {N: -1900, My: 45}}
      - {name: "2", state: sls, N: -1950, My: 48, long: {N: -1600, My: 38}}
  - id: tie
    kind: tie
    section: tie
    length: 6000
    support: simple
    anchorages:
      - {steel: A-III, d: 22, length: 850, stress: tension, end: straight}
    laps: []
    forces:
      - {name: "1", state: uls, N: 440}
      - {name: "2", state: sls, N: 310, long: {N: 230}}
  - id: slab
    kind: slab
    section: slab
    length: 3600
    support: simple
    loading: uniform
    end_support: {embedment: 200, width: 250, bottom_share: 1}
    anchorages:
      - {steel: A-III, d: 8, length: 400, stress: tension, end: straight}
    laps: []
    forces:
      - {name: "1", state: uls, at: 1800, My: 30}
      - {name: "1", state: uls, at: 0, Qz: 33}
      - {name: "2", state: sls, at: 1800, My: 23, long: {My: 16}}
  - id: joint
    kind: joint
    section: joint
    joint: {cx: 400, cy: 400}
    forces:
      - {name: "1", state: uls, F: 400}
