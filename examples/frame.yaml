# A three-storey frame of two bays on grid lines 1 and 2, with a canopy. The forces are illustrative.
# Members with a comment are wrong on purpose.
format: 1
project:
  name: Адміністративний корпус. Рами по осях 1 і 2
  address: Навчальний приклад
  code: dbn-2009
  language: uk
  design_life: 50
  aggregate_size: 20
building: {fire_degree: II}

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
  Р1-проліт: &span
    shape: tee
    b: 300
    h: 600
    bf: 1100
    hf: 160
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 4, face: bottom, cover: 25}
      - {steel: A500C, d: 14, n: 2, y: [440, 660], z: 560}
    links: {steel: A400C, d: 8, legs: 2, spacing: 200}
  Р2-проліт:
    <<: *span
    bars:
      - {steel: A500C, d: 16, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 14, n: 2, y: [440, 660], z: 560}
  Р3-опора:
    <<: *support
    links: {steel: A240C, d: 6, legs: 2, spacing: 250}
  Б1:
    shape: rectangle
    b: 250
    h: 450
    concrete: C20/25
    bars:
      - {steel: A500C, d: 18, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 10, n: 2, face: top, cover: 25}
    links: {steel: A240C, d: 8, legs: 2, spacing: 150}
  Б2:
    shape: rectangle
    b: 200
    h: 450
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 4, face: bottom, cover: 25}
      - {steel: A500C, d: 10, n: 2, face: top, cover: 25}
    links: {steel: A240C, d: 8, legs: 2, spacing: 150}
  К1: &column
    shape: rectangle
    b: 500
    h: 500
    concrete: C30/35
    bars:
      - {steel: A500C, d: 22, n: 3, face: bottom, cover: 30}
      - {steel: A500C, d: 22, n: 3, face: top, cover: 30}
      - {steel: A500C, d: 22, face: left, cover: 30}
      - {steel: A500C, d: 22, face: right, cover: 30}
    links: {steel: A240C, d: 8, legs: 3, legs_y: 3, spacing: 200, tied: all}
  К2:
    <<: *column
    bars:
      - {steel: A500C, d: 12, n: 2, face: bottom, cover: 30}
      - {steel: A500C, d: 12, n: 2, face: top, cover: 30}
    links: {steel: A240C, d: 8, legs: 2, spacing: 300}
  К3:
    shape: circle
    d: 350
    concrete: C25/30
    bars:
      - {steel: A500C, d: 16, n: 6, face: around, cover: 40}
    links: {steel: A240C, d: 8, legs: 2, spacing: 200}

members:
  - id: Р-1
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -168, Qz: 174}
      - {name: "1", state: uls, at: 1700, My: 49, Qz: 82}
      - {name: "2", state: uls, at: 3300, My: 176, Qz: -8}
      - {name: "1", state: uls, at: 6600, My: -220, Qz: -189}
      - {name: "3", state: sls, at: 3300, My: 141, long: {My: 107}}
  - id: Р-2
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -161, Qz: 167}
      - {name: "1", state: uls, at: 1700, My: 47, Qz: 79}
      - {name: "2", state: uls, at: 3300, My: 169, Qz: -8}
      - {name: "1", state: uls, at: 6600, My: -211, Qz: -182}
      - {name: "3", state: sls, at: 3300, My: 135, long: {My: 103}}
  - id: Р-3
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -163, Qz: 169}
      - {name: "1", state: uls, at: 1700, My: 48, Qz: 80}
      - {name: "2", state: uls, at: 3300, My: 171, Qz: -8}
      - {name: "1", state: uls, at: 6600, My: -213, Qz: -184}
      - {name: "3", state: sls, at: 3300, My: 137, long: {My: 104}}
  - id: Р-4
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -157, Qz: 162}
      - {name: "1", state: uls, at: 1700, My: 46, Qz: 76}
      - {name: "2", state: uls, at: 3300, My: 164, Qz: -8}
      - {name: "1", state: uls, at: 6600, My: -205, Qz: -176}
      - {name: "3", state: sls, at: 3300, My: 131, long: {My: 100}}
  - id: Р-5
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -131, Qz: 136}
      - {name: "1", state: uls, at: 1700, My: 38, Qz: 64}
      - {name: "2", state: uls, at: 3300, My: 138, Qz: -6}
      - {name: "1", state: uls, at: 6600, My: -171, Qz: -148}
      - {name: "3", state: sls, at: 3300, My: 110, long: {My: 84}}
  - id: Р-6
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -126, Qz: 130}
      - {name: "1", state: uls, at: 1700, My: 37, Qz: 61}
      - {name: "2", state: uls, at: 3300, My: 132, Qz: -6}
      - {name: "1", state: uls, at: 6600, My: -165, Qz: -142}
      - {name: "3", state: sls, at: 3300, My: 106, long: {My: 80}}
  - id: Р-7
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -205, Qz: 212}
      - {name: "1", state: uls, at: 1700, My: 60, Qz: 100}
      - {name: "2", state: uls, at: 3300, My: 215, Qz: -10}
      - {name: "1", state: uls, at: 6600, My: -268, Qz: -231}
      - {name: "3", state: sls, at: 3300, My: 172, long: {My: 131}}
  - id: Р-8  # too little span steel
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р2-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -197, Qz: 204}
      - {name: "1", state: uls, at: 1700, My: 58, Qz: 96}
      - {name: "2", state: uls, at: 3300, My: 206, Qz: -10}
      - {name: "1", state: uls, at: 6600, My: -257, Qz: -222}
      - {name: "3", state: sls, at: 3300, My: 165, long: {My: 126}}
  - id: Р-9  # links too thin and too far apart
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р3-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р3-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -199, Qz: 206}
      - {name: "1", state: uls, at: 1700, My: 58, Qz: 97}
      - {name: "2", state: uls, at: 3300, My: 209, Qz: -10}
      - {name: "1", state: uls, at: 6600, My: -260, Qz: -224}
      - {name: "3", state: sls, at: 3300, My: 167, long: {My: 127}}
  - id: Р-10
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -191, Qz: 197}
      - {name: "1", state: uls, at: 1700, My: 56, Qz: 93}
      - {name: "2", state: uls, at: 3300, My: 200, Qz: -9}
      - {name: "1", state: uls, at: 6600, My: -250, Qz: -215}
      - {name: "3", state: sls, at: 3300, My: 160, long: {My: 122}}
  - id: Р-11
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -160, Qz: 165}
      - {name: "1", state: uls, at: 1700, My: 47, Qz: 78}
      - {name: "2", state: uls, at: 3300, My: 168, Qz: -8}
      - {name: "1", state: uls, at: 6600, My: -209, Qz: -180}
      - {name: "3", state: sls, at: 3300, My: 134, long: {My: 102}}
  - id: Р-12
    kind: beam
    length: 6600
    support: continuous
    exposure: XC1
    zones: [{from: 0, to: 1600, section: Р1-опора}, {from: 1600, to: 5000, section: Р1-проліт}, {from: 5000, to: 6600, section: Р1-опора}]
    forces:
      - {name: "1", state: uls, at: 0, My: -154, Qz: 159}
      - {name: "1", state: uls, at: 1700, My: 45, Qz: 75}
      - {name: "2", state: uls, at: 3300, My: 161, Qz: -7}
      - {name: "1", state: uls, at: 6600, My: -201, Qz: -173}
      - {name: "3", state: sls, at: 3300, My: 129, long: {My: 98}}
  - id: Б-1
    kind: beam
    section: Б1
    length: 5400
    support: simple
    exposure: XC1
    forces:
      - {name: "1", state: uls, at: 0, Qz: 71}
      - {name: "1", state: uls, at: 2700, My: 96}
  - id: Б-2  # four bars crowded into a narrow web
    kind: beam
    section: Б2
    length: 5400
    support: simple
    exposure: XC1
    forces:
      - {name: "1", state: uls, at: 0, Qz: 84}
      - {name: "1", state: uls, at: 2700, My: 118}
  - id: Б-3  # an indoor section used outdoors
    kind: beam
    section: Б1
    length: 5400
    support: simple
    exposure: XC4
    forces:
      - {name: "1", state: uls, at: 0, Qz: 55}
      - {name: "1", state: uls, at: 2700, My: 74}
  - id: К-1
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -882, My: 77, Mz: 34, Qz: -42, Qy: -19}
      - {name: "1", state: uls, at: 3300, N: -873, My: -62, Mz: -27, Qz: -42, Qy: -19}
      - {name: "2", state: uls, at: 0, N: -617, My: 85, Qz: -46}
  - id: К-2
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -1596, My: 22, Mz: 34, Qz: -12, Qy: -19}
      - {name: "1", state: uls, at: 3300, N: -1580, My: -18, Mz: -27, Qz: -12, Qy: -19}
      - {name: "2", state: uls, at: 0, N: -1117, My: 24, Qz: -13}
  - id: К-3
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -840, My: -73, Mz: 34, Qz: 40, Qy: -19}
      - {name: "1", state: uls, at: 3300, N: -832, My: 58, Mz: -27, Qz: 40, Qy: -19}
      - {name: "2", state: uls, at: 0, N: -588, My: -80, Qz: 44}
  - id: К-4
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -588, My: 85, Mz: 37, Qz: -46, Qy: -20}
      - {name: "1", state: uls, at: 3300, N: -582, My: -68, Mz: -30, Qz: -46, Qy: -20}
      - {name: "2", state: uls, at: 0, N: -412, My: 94, Qz: -51}
  - id: К-5
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -1064, My: 25, Mz: 37, Qz: -14, Qy: -20}
      - {name: "1", state: uls, at: 3300, N: -1053, My: -20, Mz: -30, Qz: -14, Qy: -20}
      - {name: "2", state: uls, at: 0, N: -745, My: 28, Qz: -15}
  - id: К-6  # no effective length
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    forces:
      - {name: "1", state: uls, at: 0, N: -560, My: -80, Mz: 37, Qz: 44, Qy: -20}
      - {name: "1", state: uls, at: 3300, N: -554, My: 64, Mz: -30, Qz: 44, Qy: -20}
      - {name: "2", state: uls, at: 0, N: -392, My: -88, Qz: 48}
  - id: К-7
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -294, My: 112, Mz: 41, Qz: -61, Qy: -22}
      - {name: "1", state: uls, at: 3300, N: -291, My: -90, Mz: -33, Qz: -61, Qy: -22}
      - {name: "2", state: uls, at: 0, N: -206, My: 123, Qz: -67}
  - id: К-8
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -532, My: 32, Mz: 41, Qz: -17, Qy: -22}
      - {name: "1", state: uls, at: 3300, N: -527, My: -26, Mz: -33, Qz: -17, Qy: -22}
      - {name: "2", state: uls, at: 0, N: -372, My: 35, Qz: -19}
  - id: К-9
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -280, My: -106, Mz: 41, Qz: 58, Qy: -22}
      - {name: "1", state: uls, at: 3300, N: -277, My: 85, Mz: -33, Qz: 58, Qy: -22}
      - {name: "2", state: uls, at: 0, N: -196, My: -117, Qz: 64}
  - id: К-10
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -1260, My: 110, Mz: 12, Qz: -60, Qy: -7}
      - {name: "1", state: uls, at: 3300, N: -1247, My: -88, Mz: -10, Qz: -60, Qy: -7}
      - {name: "2", state: uls, at: 0, N: -882, My: 121, Qz: -66}
  - id: К-11
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -2280, My: 32, Mz: 12, Qz: -17, Qy: -7}
      - {name: "1", state: uls, at: 3300, N: -2257, My: -26, Mz: -10, Qz: -17, Qy: -7}
      - {name: "2", state: uls, at: 0, N: -1596, My: 35, Qz: -19}
  - id: К-12
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -1200, My: -104, Mz: 12, Qz: 57, Qy: -7}
      - {name: "1", state: uls, at: 3300, N: -1188, My: 83, Mz: -10, Qz: 57, Qy: -7}
      - {name: "2", state: uls, at: 0, N: -840, My: -114, Qz: 62}
  - id: К-13
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -840, My: 121, Mz: 13, Qz: -66, Qy: -7}
      - {name: "1", state: uls, at: 3300, N: -832, My: -97, Mz: -10, Qz: -66, Qy: -7}
      - {name: "2", state: uls, at: 0, N: -588, My: 133, Qz: -73}
  - id: К-14
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -1520, My: 35, Mz: 13, Qz: -19, Qy: -7}
      - {name: "1", state: uls, at: 3300, N: -1505, My: -28, Mz: -10, Qz: -19, Qy: -7}
      - {name: "2", state: uls, at: 0, N: -1064, My: 38, Qz: -21}
  - id: К-15
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -800, My: -114, Mz: 13, Qz: 62, Qy: -7}
      - {name: "1", state: uls, at: 3300, N: -792, My: 91, Mz: -10, Qz: 62, Qy: -7}
      - {name: "2", state: uls, at: 0, N: -560, My: -125, Qz: 68}
  - id: К-16  # too little steel, and ties too far apart
    kind: column
    section: К2
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -420, My: 160, Mz: 14, Qz: -87, Qy: -8}
      - {name: "1", state: uls, at: 3300, N: -416, My: -128, Mz: -11, Qz: -87, Qy: -8}
      - {name: "2", state: uls, at: 0, N: -294, My: 176, Qz: -96}
  - id: К-17
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -760, My: 46, Mz: 14, Qz: -25, Qy: -8}
      - {name: "1", state: uls, at: 3300, N: -752, My: -37, Mz: -11, Qz: -25, Qy: -8}
      - {name: "2", state: uls, at: 0, N: -532, My: 51, Qz: -28}
  - id: К-18
    kind: column
    section: К1
    length: 3300
    support: continuous
    exposure: XC1
    effective_length: {y: 2300, z: 2300}
    forces:
      - {name: "1", state: uls, at: 0, N: -400, My: -151, Mz: 14, Qz: 82, Qy: -8}
      - {name: "1", state: uls, at: 3300, N: -396, My: 121, Mz: -11, Qz: 82, Qy: -8}
      - {name: "2", state: uls, at: 0, N: -280, My: -166, Qz: 91}
  - id: К-19  # outdoors, with no frost grade
    kind: column
    section: К3
    length: 4200
    support: continuous
    exposure: XC4
    effective_length: {y: 4200, z: 4200}
    forces:
      - {name: "1", state: uls, at: 0, N: -310, My: 14, Mz: 6, Qz: -6, Qy: -3}
      - {name: "1", state: uls, at: 4200, N: -307, My: -11, Mz: -5, Qz: -6, Qy: -3}
      - {name: "2", state: uls, at: 0, N: -217, My: 15, Qz: -7}
