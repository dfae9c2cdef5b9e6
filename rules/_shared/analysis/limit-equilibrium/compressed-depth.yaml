topic: strength.plate
document: diagram-manual
clause: "7.1, 4)"
evidence: text
screen: true
kinds: [slab, wall]
title:
  uk: "Умова граничної рівноваги: арматура тече раніше, ніж руйнується бетон"
  ru: "Условие предельного равновесия: арматура течёт раньше, чем разрушается бетон"
  en: "Condition of limit equilibrium: the steel yields before the concrete crushes"
breach:
  uk: Стиснута зона надто висока для пластичних шарнірів; метод граничної рівноваги незастосовний.
  ru: Сжатая зона слишком высока для пластических шарниров; метод предельного равновесия неприменим.
  en: The compressed zone is too deep for plastic hinges, so limit equilibrium does not hold.
applies: given(xi_mesh)
let:
  # The manual takes the limit from SP 63.13330.
  xi_R_mesh: (0.8 if f_ck_cube <= 60 else 0.7) / (1 + eps_s_mesh / eps_b_mesh)
require: xi_mesh <= xi_R_mesh
examples:
  - given: &mesh {xi_mesh: 0.2, eps_s_mesh: 0.002175, eps_b_mesh: 0.0035, f_ck_cube: 25}
    expect: {xi_R_mesh: 0.4934, status: pass}
  - {given: {<<: *mesh, xi_mesh: 0.55}, expect: {status: fail}}
