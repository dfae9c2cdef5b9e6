topic: detailing.links
document: snip-84
clause: "5.24"
clause_recalled: true
evidence: secondary
title:
  uk: Спіралі й кільця непрямого армування
  ru: Спирали и кольца косвенного армирования
  en: Confining spirals and rings
breach:
  uk: Сталь, крок або діаметр навивки спіралі не відповідають вимогам.
  ru: Сталь, шаг или диаметр навивки спирали не отвечают требованиям.
  en: The steel, pitch or diameter of the spiral is outside the limits.
applies: has_spiral
require:
  - dia_cir <= 14 and spiral_class in ("A-I", "A-II", "A-III", "Vr-I", "")
  - s_cir >= 40
  - s_cir <= min(100, b_min / 5)
  - largest(sqrt(y_bar ** 2 + z_bar ** 2)) - d_ef / 2 <= 0
examples:
  - given: &spiral {has_spiral: true, spiral_class: A-III, dia_cir: 10, s_cir: 60, d_ef: 340, b_min: 400, y_bar: 0, z_bar: 155}
    expect: {status: pass}
  - {given: {<<: *spiral, s_cir: 90}, expect: {status: fail}}
  - {given: {<<: *spiral, d_ef: 300}, expect: {status: fail}}
