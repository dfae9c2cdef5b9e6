topic: strength.normal
document: diagram-manual
clause: "7.1"
evidence: text
title:
  uk: Текучість арматури до руйнування бетону за перерозподілу моментів
  ru: Текучесть арматуры до разрушения бетона при перераспределении моментов
  en: Steel yields before the concrete crushes, where moments are redistributed
breach:
  uk: Переріз переармований, тож метод граничної рівноваги до балки не застосовний.
  ru: Сечение переармировано, поэтому метод предельного равновесия к балке неприменим.
  en: The section is over-reinforced, so limit equilibrium does not apply to the beam.
# The manual asks this of the governing sections and of the places where bars stop.
applies: given(adjacent_spans) and (at_hinge or M_side > 0 and A_sl > 0)
rows: uls
sides: vertical
needs: [hinge_has_bars, hinge_has_block]
require: xi_hinge < xi_R
pass_needs: [hinge_bends, hinge_not_prestressed]
examples:
  - given: &row {adjacent_spans: 1, at_hinge: true, shape: rectangle, xi: 0.45, xi_R: 0.49, A_sl: 900,
                 N: 0, Mz: 0, f_cd: 14.5, A_c: 180000, symmetric: true, has_profile: false, P: 0}
    expect: {status: pass}
  - {given: {<<: *row, xi: 0.5}, expect: {status: fail}}
  - {given: {<<: *row, P: 300 kN}, expect: {status: not_checked}}
