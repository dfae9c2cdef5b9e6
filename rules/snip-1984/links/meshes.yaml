topic: detailing.links
document: snip-84
clause: "5.24"
clause_recalled: true
evidence: secondary
title:
  uk: Сітки непрямого армування
  ru: Сетки косвенного армирования
  en: Confining meshes
breach:
  uk: Сталь, крок, чарунки або розміри сіток непрямого армування не відповідають вимогам.
  ru: Сталь, шаг, ячейки или размеры сеток косвенного армирования не отвечают требованиям.
  en: The steel, pitch, cells or size of the confining meshes is outside the limits.
applies: has_meshes
let:
  cell_x: {is: l_mx / (n_my - 1), unit: mm}
  cell_y: {is: l_my / (n_mx - 1), unit: mm}
  l_end: {is: (n_m - 1) * s_m + (a_m if given(a_m) else 0), unit: mm}
require:
  - dia_m <= 14 and mesh_class in ("A-I", "A-II", "A-III", "Vr-I", "")
  - s_m >= 60
  - s_m <= min(150, b_min / 3)
  - {that: "min(cell_x, cell_y) >= 45", unit: mm}
  - {that: "max(cell_x, cell_y) <= min(100, b_min / 4)", unit: mm}
  - largest(abs(y_bar)) <= l_mx / 2 and largest(abs(z_bar)) <= l_my / 2
  # A count means that the meshes strengthen an end.
  - {that: n_m >= 4, when: given(n_m)}
  - {that: l_end >= largest((10 if eta_bar < 1.3 else 20) * dia), when: given(n_m)}
examples:
  - given: &mesh {has_meshes: true, mesh_class: A-III, dia_m: 8, n_mx: 5, n_my: 5, l_mx: 360, l_my: 360, s_m: 100, b_min: 400,
                  y_bar: 160, z_bar: 160, dia: 25, steel_class: A-III}
    expect: {cell_x: 90, status: pass}
  - {given: {<<: *mesh, s_m: 140}, expect: {status: fail}}
  - {given: {<<: *mesh, n_my: 4}, expect: {status: fail}}
  - {given: {<<: *mesh, n_m: 4, s_m: 70, a_m: 20}, expect: {l_end: 230, status: fail}}
