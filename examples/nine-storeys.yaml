# A nine-storey block of flats as an inspector would enter it: sizes, bars and cover, and no forces.
# The thin infill slab and the small upper column hold it below degree II.
format: 1
project:
  name: Дев’ятиповерховий житловий будинок
  code: dbn-2009
  language: uk
  scope: [fire]
building: {fire_degree: II, use: residential, storeys: 9, height: 27 m, compartment_area: 620, frame: precast}

sections:
  ПК:
    shape: hollow_core
    b: 1190
    h: 220
    voids: {n: 6, d: 159, spacing: 185}
    concrete: C25/30
    bars:
      - {steel: A500C, d: 12, n: 7, y: [40, 1150], z: 31}
  П160:
    shape: slab
    h: 160
    concrete: C20/25
    layers:
      - {steel: A500C, d: 12, spacing: 200, z: 26, direction: x}
      - {steel: A500C, d: 8, spacing: 200, z: 36, direction: y}
  П60:
    shape: slab
    h: 60
    concrete: C20/25
    layers:
      - {steel: B500, d: 5, spacing: 100, z: 12.5, direction: x}
  Р1:
    shape: rectangle
    b: 300
    h: 450
    concrete: C25/30
    bars:
      - {steel: A500C, d: 22, n: 3, face: bottom, cover: 30}
      - {steel: A500C, d: 12, n: 2, face: top, cover: 25}
    links: {steel: A240C, d: 8, legs: 2, spacing: 150}
  К400:
    shape: rectangle
    b: 400
    h: 400
    concrete: C30/35
    bars:
      - {steel: A500C, d: 22, n: 3, y: [55, 345], z: 55}
      - {steel: A500C, d: 22, n: 2, y: [55, 345], z: 200}
      - {steel: A500C, d: 22, n: 3, y: [55, 345], z: 345}
    links: {steel: A240C, d: 8, legs: 2, spacing: 250}
  К300:
    shape: rectangle
    b: 300
    h: 300
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 2, y: [40, 260], z: 40}
      - {steel: A500C, d: 20, n: 2, y: [40, 260], z: 260}
    links: {steel: A240C, d: 6, legs: 2, spacing: 250}
  С200:
    shape: slab
    h: 200
    concrete: C25/30
    layers:
      - {steel: A500C, d: 12, spacing: 200, z: 36, direction: y}
      - {steel: A500C, d: 12, spacing: 200, z: 164, direction: y}
  С80:
    shape: slab
    h: 80
    concrete: C20/25
    layers:
      - {steel: B500, d: 4, spacing: 200, z: 40, direction: y}

members:
  - id: П-1
    kind: slab
    section: ПК
    length: 6000
    support: simple
    fire: {role: floor, screed: 40, end_cages: true, supports: [Р-1]}
  - {id: П-2, kind: slab, section: П160, length: 4200, support: simple, fire: {role: floor, supports: [С-1]}}
  - {id: П-3, kind: slab, section: П60, length: 1500, support: simple, fire: {role: floor, supports: [Р-1]}}
  - {id: ПП-1, kind: slab, section: ПК, length: 6000, support: simple, fire: {role: roof, end_cages: true}}
  - {id: СМ-1, kind: slab, section: П160, length: 3000, support: simple, fire: {role: stair, supports: [С-1]}}
  - {id: Р-1, kind: beam, section: Р1, length: 6000, support: simple, fire: {role: floor, supports: [К-1, К-2]}}
  - {id: К-1, kind: column, section: К400, length: 3000, braced: true, fire: {role: column, effective_length: 1500}}
  - id: К-2
    kind: column
    section: К300
    length: 3000
    braced: true
    fire: {role: column, effective_length: 2100, supports: [К-1]}
  - {id: С-1, kind: wall, section: С200, length: 3000, fire: {role: stair_wall, stability: true}}
  - {id: ПГ-1, kind: wall, section: С80, length: 2800, fire: {role: partition}}
