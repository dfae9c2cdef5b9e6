# Two spans whose top steel is lighter than the elastic moment asks. Its hinges: normcheck analyse examples/redistribution.yaml
format: 1
project: {name: Перерозподіл моментів, code: dbn-2009, language: uk, consequence_class: CC2, scope: [strength]}
sections:
  Б:
    shape: rectangle
    b: 300
    h: 600
    concrete: C25/30
    bars:
      - {steel: A500C, d: 20, n: 3, face: bottom, cover: 35}
      - {steel: A500C, d: 20, n: 3, face: top, cover: 35}
    links: {steel: A240C, d: 10, legs: 2, spacing: 100}
load_cases:
  - {id: dead, kind: permanent, gamma_f: 1.1}
  - {id: live, kind: short_term, gamma_f: 1.2, long_share: 0.35, pattern: true}
analysis:
  beams:
    - id: Б
      section: Б
      spans: [6 m, 6 m]
      redistribution: 20 %
      loads:
        - {case: dead, self_weight: true}
        - {case: dead, q: 20}
        - {case: live, q: 18}
