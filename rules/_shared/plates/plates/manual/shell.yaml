topic: strength.plate
document: diagram-manual
clause: "(6.36), (6.40), (6.43)"
evidence: text
title:
  uk: Моменти й мембранні зусилля за розділом 6 посібника, для порівняння
  ru: Моменты и мембранные усилия по главе 6 пособия, для сравнения
  en: Moments and membrane forces by chapter 6 of the manual, for comparison
breach:
  uk: Умову посібника не виконано; за кручення вона буває надто обережною.
  ru: Условие пособия не выполнено; при кручении оно бывает слишком осторожным.
  en: The condition of the manual is not met; under twist it can be far too cautious.
kinds: [slab, wall]
applies: is_plate and show_manual and not plain_plate and (m_x != 0 or m_y != 0 or m_xy != 0) and known(u_manual)
decides: "false"  # the manual is not a code
rows: uls
let:
  xi_R_p: 0.8 / (1 + f_yd / E_s / 0.0035)
  u_manual: plate_by_manual(n_x, n_y, n_xy, m_x, m_y, m_xy, gamma_c_p * f_cd, xi_R_p, 0.75)
require: u_manual <= 1
examples:
  - given: &plate {is_plate: true, show_manual: true, plain_plate: false, m_x: 50000, u_manual: 0.88}
    expect: {status: pass}
  - {given: {<<: *plate, u_manual: 1.19}, expect: {status: fail}}
