format: 1
project:
  name: Корпус 2
  code: dbn-2009
  method: deformation
  humidity: 60 %
  environment: Indoor-Humid
  retains: none
  crack_category: 3
  crack_limits: {short: 0.4 мм, long: "0,3"}
  precast: false
  curing: natural
  cast_upright: false
  repeated_load: false
  creep: 2.4
  gamma_b2: 0.9
  room_height: 3.3 м
  frost: freeze_thaw
  frost_grade: F150
  water_grade: W4
  winter_temperature: −22 °С
  consequence_class: СС2
materials:
  бетон: {type: concrete, base: C25/30, design_tensile_strength: 10 кгс/см², characteristic_tensile_strength: 1.6,
          mean_modulus: 32.5 ГПа, uniform_strain: 2 ‰}
  сталь: {type: steel, strength: 240, modulus: 206 GPa, ultimate_strain: 0.025, compressive_strength: 230}
  канат: {type: steel, strength: 1170, modulus: 195000, ultimate_strain: 0.015, ultimate_strength: 1287,
          elastic_limit: 90 %, proof_strain: 0.2 %}
sections:
  Б1:
    shape: tee
    b: 300
    h: 600
    bf: 900
    hf: 100
    concrete: бетон
    bars:
      - {steel: А500С, d: 20, n: 2, y: [350, 550], z: 50}
      - {steel: канат, d: 15, area: 141.6, y: 450, z: 60, prestress: 800}
    links: {steel: А240С, d: 8, legs: 2, spacing: 200, end_spacing: 10 см, closed: true, welded: false}
    bent_bars: {steel: А500С, d: 16, n: 2, angle: 45°, spacing: 0.5 м}
    prestressing: {initial: 1100 МПа, method: pretensioned, tensioning: mechanical, transfer_strength: 20,
                   transfer_moment: 3 тс·м, bed_length: 12 м, anchor_slip: 2, temperature_difference: 65 °C,
                   form_loss: 30, friction_loss: 0, stabilised: true}
  К1:
    shape: rectangle
    b: 500
    h: 500
    concrete: С25/30
    bars:
      - {steel: А500С, d: 20, n: 2, y: [50, 450], z: 50}
      - {steel: А500С, d: 20, n: 2, y: [50, 450], z: 450}
    meshes: {steel: А400С, d: 6, nx: 7, ny: 7, lx: 45 см, ly: 450, spacing: 100, count: 4, first: 20}
    spiral: {steel: А240С, d: 8, core: 440, spacing: 60}
    profile: {steel: сталь, h: 30 см, bf: 150, tf: 10, tw: 6.5, z: 250}
  П1:
    shape: rectangle
    b: 1000
    h: 160
    concrete: С25/30
    bars: [{steel: А500С, d: 10, n: 5, y: [100, 900], z: 25}]
    cross_bars: {steel: А240С, d: 6, spacing: 25 см}
  П2:
    shape: slab
    h: 220
    concrete: С25/30
    layers:
      - {steel: А500С, d: 16, spacing: 150, z: 187, direction: x}
      - {steel: А500С, d: 16, spacing: 150, z: 171, direction: y}
members:
  - id: Б-1
    kind: beam
    section: Б1
    length: 6 м
    support: continuous
    exposure: XC1
    humidity: 45
    use: floor
    importance: Б
    flange: ribbed
    loading: uniform
    span_position: end
    brittle_finishes: true
    deflection_limit: 2 см
    precamber: 10
    end_support: {embedment: 0.2 м, width: 250, bottom_share: 50 %, top_share: 0.25, top_length: 1.2 м}
    anchorages:
      - {name: опора А, at: 0, steel: А500С, d: 20, length: 70 см, stress: tension, end: bent, bond: good,
         used: 80 %, cover: 30, mandrel: 140, welded_bars: true, pressure: 2 МПа}
    laps:
      - {at: 1.5 м, steel: А500С, d: 20, length: 1.1 м, stress: tension, bond: poor, used: 0.6, cover: 30,
         share: 50 %, gap: 0, stagger: 40 см}
    forces:
      - {name: "1", state: uls, at: 3000, My: 150, short_duration: true}
      - {name: "1", state: uls, at: 0, Qz: 120, q: 2 тс/м, shear_span: 1.5 м}
  - id: К-1
    kind: column
    section: К1
    length: 3300
    braced: true
    importance: А
    laps: []
    bearings:
      - {force: 50 тс, a1: 20 см, a2: 200, edge1: 150, edge2: 0, uniform: true, depth: 3.3 м,
         meshes: {steel: А400С, d: 6, nx: 5, ny: 5, lx: 400, ly: 400, spacing: 80, count: 4, first: 20}}
    forces: [{state: uls, N: -1500}]
  - id: Ф-1
    kind: slab
    section: П1
    use: foundation
    blinding: true
    importance: В
    anchorages:
      - {steel: А500С, d: 16, length: 600,
         footing: {length: 2.4 м, width: 2 м, h: 500, d: 440, column: 400, N: 100 тс, M: 80, bars: 10}}
  - id: В-1
    kind: joint
    section: П2
    joint:
      cx: 40 см
      cy: 400
      edge_x: 0
      tension_face: top
      opening: 1.5 м
      bottom_bars: 2
      top_share: 50 %
      links: {steel: А400С, d: 8, first: 70, radial_spacing: 120, rows: 3, spacing: 200, per_row: 12}
    forces: [{state: uls, F: 40 тс, Mx: 2 тс·м, My: -15}]
