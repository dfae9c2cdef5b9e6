# A two-span beam with too little top steel for its linear moment, which it sheds to the spans.
# Its collapse factors and forces: normcheck analyse examples/nonlinear-beam.yaml --csv -
format: 1
project: {name: Балка з перерозподілом зусиль, code: sp63-2018, language: uk, humidity: 60, environment: indoor}
sections:
  Б:
    shape: rectangle
    b: 300
    h: 600
    concrete: B30
    bars:
      - {steel: A500, d: 20, n: 4, face: bottom, cover: 30}
      - {steel: A500, d: 18, n: 4, face: top, cover: 30}
    links: {steel: A500, d: 10, legs: 2, spacing: 150}
load_cases:
  - {id: dead, kind: permanent, gamma_f: 1.1}
  - {id: live, kind: short_term, gamma_f: 1.2, long_share: 0.35, pattern: true}
analysis:
  nonlinear: {long_term: true}
  beams:
    - id: Б
      section: Б
      spans: [6 m, 6 m]
      loads:
        - {case: dead, self_weight: true}
        - {case: dead, q: 18}
        - {case: live, q: 25}
