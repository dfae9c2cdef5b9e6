topic: detailing.anchorage
document: snip-84
clause: "5.13, 5.14"
clause_recalled: true
evidence: recalled
title:
  uk: Довжина анкерування
  ru: Длина анкеровки
  en: Anchorage length
breach:
  uk: Довжина анкерування замала, або гладкий розтягнутий стрижень не має гака чи приварених поперечних стрижнів.
  ru: Длина анкеровки недостаточна, или гладкий растянутый стержень не имеет крюка либо приваренных поперечных стержней.
  en: The anchorage is too short, or a plain bar in tension has no hook or welded cross bars.
# The bars of a simple span end at its supports, which have a rule of their own.
applies: (has_anchorages or not (kind in ("beam", "slab") and support == "simple"))
let:
  pulled:
    is: stress_an == "tension"
    default: "true"
    assumption:
      uk: Напружений стан стрижня (stress) не задано; прийнято розтяг.
      ru: Напряжённое состояние стержня (stress) не задано; принято растяжение.
      en: No stress is given for the bar; tension is taken.
  k_used:
    is: used_an
    default: "1"
    assumption:
      uk: Ступінь використання арматури (used) не задано; прийнято повне.
      ru: Степень использования арматуры (used) не задана; принята полная.
      en: No `used` is given; the bar is taken as fully stressed.
  plain: class_an == "A-I" or class_an == "" and f_yd_an < 280
  bond_case: >-
    ("plain_tension" if pulled else "plain_compression") if plain else "ribbed_tension" if pulled else "ribbed_compression"
  l_full: {is: '(bond_lengths(bond_case, "omega") * f_yd_an / f_cd + bond_lengths(bond_case, "delta_lambda")) * dia_an', unit: mm}
  l_req: {is: 'max(k_used * l_full, bond_lengths(bond_case, "lambda") * dia_an, bond_lengths(bond_case, "least"))', unit: mm}
needs:
  - that: class_an not in ("V-II", "Vr-II", "K-7", "K-19")
    otherwise:
      uk: Таблиця 37 не охоплює високоміцний дріт і канати.
      ru: Таблица 37 не охватывает высокопрочную проволоку и канаты.
      en: Table 37 does not cover high-strength wire or strand.
require:
  - l_an >= l_req
  - {that: welded_an or end_an == "bent", when: plain and pulled}
examples:
  - given: &bar {has_anchorages: true, class_an: A-III, f_yd_an: 365, f_cd: 14.5, dia_an: 20, l_an: 580}
    expect: {l_req: 572.4, status: pass}
  - {given: {<<: *bar, l_an: 560}, expect: {status: fail}}
  - {given: {<<: *bar, stress_an: compression}, expect: {l_req: 411.7, status: pass}}
  - {given: {<<: *bar, used_an: 0.5}, expect: {l_req: 400, status: pass}}
  - {given: {<<: *bar, class_an: A-I, f_yd_an: 225, l_an: 600, welded_an: false, end_an: straight}, expect: {l_req: 592.4, status: fail}}
