topic: fire.R
document: en-fire
clause: "5"
evidence: secondary
title:
  uk: R за табличними даними
  ru: R по табличным данным
  en: R by tabulated data
applies: known(R_req) and R_req > 0
decides: settled_otherwise
rows: fire
require: R_req <= t_tables
examples:
  - name: a simply supported beam 250 wide needs 42.5 mm for R 90, half way between two pairs
    given: &beam {R_req: 90, kind: beam, shape: rectangle, support: simple, member_in_range: true, fire_curve: standard,
                  fire_buckles: false, My: 100 kNm, Mz: 0, mu_fi: 0.7, heated_top: false, b_fi: 250, h_fi: 500, a_fi: 43, z_fi: 43,
                  z_bar: -207, y_bar: 70, A_bar: 314, dia_max: 20, f_yk_fi: 500, is_tendon: false}
    expect: {a_listed: 42.5, t_tables: 90, status: pass}
  - {name: its corner bars need 10 mm more at the side, given: {<<: *beam, y_bar: 75}, expect: {t_tables: 60, status: fail}}
  - {given: {<<: *beam, a_fi: 42}, expect: {t_tables: 60, status: fail}}
  - {given: {<<: *beam, mu_fi: 0.71}, expect: {status: not_checked}}
