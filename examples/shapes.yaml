# One member of each shape, with materials of the user's own.
format: 1
project: {name: Shapes, code: dbn-2009, language: en, aggregate_size: 20}
materials:
  surveyed: {type: concrete, base: C20/25, strength: 12.8}
  curved: {type: concrete, base: C32/40, diagram: rational}
sections:
  rectangle:
    {shape: rectangle, b: 250, h: 500, concrete: surveyed, bars: [{steel: A400C, area: 9.4 cm², z: 45}]}
  tee:
    shape: tee
    b: 250
    h: 550
    bf: 900
    hf: 120
    concrete: C25/30
    bars: [{steel: A500C, d: 22, n: 3, face: bottom, cover: 25}]
    links: &links {steel: A240C, d: 8, legs: 2, spacing: 150}
  girder:
    shape: i
    b: 120
    h: 900
    bf: 400
    hf: 140
    bf_bottom: 280
    hf_bottom: 180
    concrete: C35/45
    bars:
      - {steel: K1400, d: 15, area: 141.6, n: 4, y: [110, 290], z: 55, prestress: 850}
      - {steel: A500C, d: 12, n: 4, face: top, cover: 25}
    links: *links
  circle:
    {shape: circle, d: 600, concrete: C25/30, bars: [{steel: A500C, d: 20, n: 8, face: around, cover: 30}], links: *links}
  ring:
    shape: ring
    d: 800
    d_inner: 560
    concrete: curved
    bars: [{steel: A500C, d: 16, n: 12, face: around, cover: 40}]
    links: *links
  plank:
    shape: hollow_core
    b: 1190
    h: 220
    voids: {n: 6, d: 159, spacing: 185}
    concrete: C25/30
    bars: [{steel: A800, d: 12, n: 3, y: [225, 965], z: 40, prestress: 480}]
  angle:
    shape: polygon
    outline: [[0, 0], [600, 0], [600, 250], [250, 250], [250, 600], [0, 600]]
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 3, y: [45, 555], z: 45}
      - {steel: A500C, d: 20, n: 2, y: [45, 205], z: 555}
      - {steel: A500C, d: 20, y: 555, z: 205}
    links: *links
  plate:
    shape: slab
    h: 200
    concrete: C25/30
    layers:
      - {steel: A500C, d: 12, spacing: 200, z: 31, direction: x}
      - {steel: A500C, d: 12, spacing: 200, z: 43, direction: y}
members:
  - {id: B-1, kind: beam, section: rectangle, length: 5 m, exposure: XC1, forces: [{state: uls, My: "12,5 тс·м", Qz: 40}]}
  - {id: B-2, kind: beam, section: tee, length: 6 m, exposure: XC1, forces: [{state: uls, My: 200, Qz: 110}]}
  - {id: B-3, kind: beam, section: girder, length: 12 m, exposure: XC1, forces: [{state: uls, My: 480, Qz: 160}]}
  - &column {id: C-1, kind: column, section: circle, length: 3 m, effective_length: 2.1 m, exposure: XC1,
             forces: [{state: uls, N: -1500, My: 120, Mz: 90, Qz: 40}, {state: uls, N: -900, My: -150, Qz: 50}]}
  - {<<: *column, id: C-2, section: ring}
  - {<<: *column, id: C-3, section: angle}
  - {id: P-1, kind: slab, section: plank, length: 5.4 m, exposure: XC1, forces: [{state: uls, My: 34, Qz: 25}]}
  - {id: P-2, kind: slab, section: plate, exposure: XC1, forces: [{state: uls, Mx: 25, My: 18, Qx: 40}]}
