# The beam of Bambura and Sazonova (2017). It carries its moment, and fails in shear and in top cover.
format: 1
project: {name: Корпус 2, code: dbn-2009, language: uk}
building: {fire_degree: II}
sections:
  B1:
    shape: rectangle
    b: 300
    h: 600
    concrete: C25/30
    bars:
      - {steel: A500C, d: 25, n: 3, y: [47.5, 252.5], z: 47.5}
      - {steel: A500C, d: 25, n: 3, y: [47.5, 252.5], z: 98.5}
      - {steel: A500C, d: 12, n: 2, y: [41, 259], z: 565}
    links: {steel: A240C, d: 8, legs: 2, spacing: 150}
members:
  - id: Б-1
    kind: beam
    section: B1
    length: 9000
    support: simple
    exposure: XC1
    elements: [12, 13]
    fire: {role: floor, sides: [bottom, left, right], required: R60}
    forces:
      - {name: "1", state: uls, at: 4500, My: 506}
      - {name: "1", state: uls, at: 0, Qz: 225}
      - {name: "2", state: sls, My: 400, long: {My: 300}}
      - {name: "3", state: fire, My: 330}
