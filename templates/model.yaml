# A normcheck model. Bare numbers are mm, kN, kN·m and MPa; "6 m" or "12,5 тс·м" is converted.
# N is positive in tension. Positive My stretches the bottom, positive Mz the left.
format: 1
project:
  name: New project
  code: dbn-2009
  language: uk
  design_life: 50
  aggregate_size: 20
  # Remove the scope to see every topic, those that the pack cannot check included.
  scope: [strength, durability, detailing.cover, detailing.spacing, detailing.ratio, detailing.links]

sections:
  B1:
    shape: rectangle  # b, h | tee | i | circle | ring | hollow_core | polygon | slab
    b: 300
    h: 600
    concrete: C25/30
    bars:
      # As on a drawing; the cover is to the links.
      - {steel: A500C, d: 20, n: 4, face: bottom, cover: 25}
      # Or by their axes, from the lower left corner.
      - {steel: A500C, d: 12, n: 2, y: [40, 260], z: 560}
    links: {steel: A240C, d: 8, legs: 2, spacing: 150}
  K1:
    shape: rectangle
    b: 500
    h: 500
    concrete: C25/30
    bars:
      - {steel: A500C, d: 25, n: 2, face: bottom, cover: 30}
      - {steel: A500C, d: 25, n: 2, face: top, cover: 30}
    links: {steel: A240C, d: 8, legs: 2, spacing: 200}

members:
  - id: Б-1
    kind: beam  # beam | column | tie | slab | wall
    section: B1
    length: 6 m
    support: simple  # simple | cantilever | continuous | fixed
    exposure: XC1
    forces:
      - {name: "1", state: uls, at: 3000, My: 195}
      - {name: "1", state: uls, at: 0, Qz: 130}
  - id: К-1
    kind: column
    section: K1
    length: 3300
    support: continuous
    effective_length: {y: 2300, z: 2300}
    exposure: XC1
    forces:
      - {name: "1", state: uls, N: -1500, My: 90, Mz: 30, Qz: 50, Qy: 18}
