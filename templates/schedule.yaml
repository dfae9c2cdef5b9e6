# The sample rows of the workbook that `normcheck init --xlsx` writes.
format: 1
project:
  code: dbn-2009
  design_life: 50
  aggregate_size: 20
  scope: [strength, durability, detailing.cover, detailing.spacing, detailing.ratio, detailing.links, fire]
building: {fire_degree: III}

sections:
  Б1:
    shape: rectangle
    b: 300
    h: 600
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 2, face: bottom, cover: 30}
      - {steel: A500C, d: 18, n: 2, face: bottom, cover: 30, corners: false}
      - {steel: A500C, d: 12, n: 2, face: top, cover: 30}
    links: {steel: A240C, d: 8, legs: 2, spacing: 150}
  К1:
    shape: rectangle
    b: 500
    h: 500
    concrete: C25/30
    bars:
      - {steel: A500C, d: 25, n: 2, face: bottom, cover: 35}
      - {steel: A500C, d: 25, n: 2, face: top, cover: 35}
    links: {steel: A240C, d: 8, legs: 2, spacing: 200}
  П1:
    shape: slab
    h: 200
    concrete: C25/30
    layers:
      - {steel: A500C, d: 12, spacing: 200, z: 31, direction: x}
      - {steel: A500C, d: 10, spacing: 200, z: 42, direction: y}

members:
  - id: Б-1
    kind: beam
    section: Б1
    length: 6000
    support: simple
    exposure: XC1
    fire: {role: floor, sides: [bottom, left, right], supports: [К-1]}
    forces:
      - {name: "1", state: uls, at: 3000, My: 180}
      - {name: "1", state: uls, at: 0, Qz: 120}
      - {name: "2", state: sls, at: 3000, My: 150, long: {My: 110}}
      - {name: "3", state: fire, at: 3000, My: 110}
  - id: К-1
    kind: column
    section: К1
    length: 3300
    support: continuous
    effective_length: {y: 2300, z: 2300}
    exposure: XC1
    fire: {role: column}
    forces:
      - {name: "1", state: uls, N: -1500, My: 90, Mz: 30, Qz: 50, Qy: 18}
      - {name: "3", state: fire, N: -950, My: 55}
