topic: detailing.anchorage
document: snip-84
clause: "5.37–5.39"
clause_recalled: true
evidence: recalled
title:
  uk: Стики арматури внапуск
  ru: Стыки арматуры внахлёстку
  en: Laps
breach:
  uk: Напуск закороткий, в одному перерізі забагато стиків, стрижні надто віддалені або такий стик тут не допускається.
  ru: Нахлёстка коротка, в одном сечении слишком много стыков, стержни слишком удалены или такой стык здесь не допускается.
  en: The lap is too short, too many bars are lapped in one section, the bars lie too far apart, or no lap is allowed here.
let:
  pulled:
    is: stress_lap == "tension"
    default: "true"
    assumption:
      uk: Напружений стан стику (stress) не задано; прийнято розтяг.
      ru: Напряжённое состояние стыка (stress) не задано; принято растяжение.
      en: No stress is given for the lap; tension is taken.
  plain: class_lap == "A-I" or class_lap == "" and f_yd_lap < 280
  bond_case: >-
    ("plain_lap_tension" if pulled else "plain_lap_compression") if plain
    else "ribbed_lap_tension" if pulled else "ribbed_lap_compression"
  l_full: {is: '(bond_lengths(bond_case, "omega") * f_yd_lap / f_cd + bond_lengths(bond_case, "delta_lambda")) * dia_lap', unit: mm}
  l_req: {is: 'max(l_full, bond_lengths(bond_case, "lambda") * dia_lap, bond_lengths(bond_case, "least"))', unit: mm}
  # Not in a tie, nor for bars over 36 mm, nor for A-IV and stronger steel.
  may_lap: >-
    kind != "tie" and dia_lap <= 36
    and (f_yd_lap < 510 if class_lap == "" else class_lap in ("A-I", "A-II", "A-III", "A-IIIv", "A-IIIv-stress", "Vr-I"))
require:
  - l_lap >= l_req
  - {that: may_lap, when: l_lap > 0}
  - {that: share_lap - (0.25 if plain else 0.5) <= 0, when: pulled}
  - gap_lap - 4 * dia_lap <= 0
examples:
  - given: &lap {kind: beam, class_lap: A-III, f_yd_lap: 365, f_cd: 14.5, dia_lap: 20, l_lap: 680, share_lap: 0.5, gap_lap: 0}
    expect: {l_req: 673.1, status: pass}
  - {given: {<<: *lap, l_lap: 660}, expect: {status: fail}}
  - {given: {<<: *lap, share_lap: 1}, expect: {status: fail}}
  - {given: {<<: *lap, share_lap: 1, stress_lap: compression}, expect: {l_req: 487.2, status: pass}}
  - {given: {<<: *lap, kind: tie}, expect: {status: fail}}
