# A beam and a column whose forces come from a table of load cases in tonnes:
#   normcheck check schedule.yaml --forces schedule.cases.csv
format: 1
project:
  name: Рама за таблицею зусиль
  code: dbn-2009
  consequence_class: CC2
  aggregate_size: 20
  scope: [strength, crack, deflection]
  ignored_elements: [4]

load_cases:
  - {id: 1, name: Постійне, kind: permanent, gamma_f: 1.1, values: design}
  - {id: 2, name: Корисне, kind: short_term, gamma_f: 1.2, values: design, long_share: 0.35}
  - {id: 3, name: Вітер, kind: short_term, gamma_f: 1.14, gamma_fe: 0.21, values: design, long_share: 0, reversible: true}

sections:
  Р1:
    shape: rectangle
    b: 300
    h: 600
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 20, n: 3, face: top, cover: 25}
    links: {steel: A240C, d: 10, legs: 2, spacing: 150}
  К1:
    shape: rectangle
    b: 400
    h: 400
    concrete: C25/30
    bars:
      - {steel: A500C, d: 25, n: 3, face: bottom, cover: 30}
      - {steel: A500C, d: 25, n: 3, face: top, cover: 30}
    links: {steel: A240C, d: 8, legs: 2, spacing: 200}

members:
  - id: Р-1
    kind: beam
    section: Р1
    length: 6000
    support: continuous
    exposure: XC1
    use: floor
    elements: [{id: 2, from: 0, to: 3000}, {id: 3, from: 3000, to: 6000}]
  - {id: К-1, kind: column, section: К1, length: 3300, support: continuous, effective_length: 3300, exposure: XC1, elements: [1]}
