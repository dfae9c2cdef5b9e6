# A three-span floor beam with a balcony. Its forces: normcheck analyse examples/continuous-beam.yaml --csv -
format: 1
project: {name: Нерозрізна балка, code: dbn-2009, language: uk, consequence_class: CC2}
sections:
  Б: &beam
    shape: rectangle
    b: 300
    h: 600
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 20, n: 4, face: top, cover: 25}
    links: {steel: A240C, d: 10, legs: 2, spacing: 150}
  Б-проліт:
    <<: *beam
    bars:
      - {steel: A500C, d: 20, n: 3, face: bottom, cover: 25}
      - {steel: A500C, d: 20, n: 2, face: top, cover: 25}
load_cases:
  - {id: dead, kind: permanent, gamma_f: 1.1}
  - {id: live, kind: short_term, gamma_f: 1.2, long_share: 0.35, pattern: true}
analysis:
  beams:
    - id: Б
      section: Б
      exposure: XC1
      spans: [6 m, 7.2 m, 6 m]
      overhangs: {right: 1.5 m}
      loads:
        - {case: dead, self_weight: true}
        - {case: dead, q: 20}
        - {case: dead, spans: 2, P: 30, at: 2.4 m}
        - {case: live, q: 15}
# The spans are the members Б-1, Б-2, Б-3 and Б-right. Only one that differs from the rest is listed.
members:
  - id: Б-2
    kind: beam
    zones:
      - {from: 0, to: 2000, section: Б}
      - {from: 2000, to: 5200, section: Б-проліт}
      - {from: 5200, to: 7200, section: Б}
