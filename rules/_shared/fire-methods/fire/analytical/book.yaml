topic: fire.R
document: textbook
clause: "7"
evidence: secondary
title:
  uk: R за методом підручника, без запасу
  ru: R по методу учебника, без запаса
  en: R by the textbook's method, with no margin
breach:
  uk: Елемент не досягає потрібного класу навіть за методом підручника, який не має запасу.
  ru: Элемент не достигает требуемого предела даже по методу учебника, который не имеет запаса.
  en: The member misses its class even by the textbook's method, which has no margin.
applies: analytical_shown and known(R_req) and R_req > 0
decides: analytical_fails
rows: fire
require: R_req <= t_analytical
assumes:
  - &textbook
      uk: Аналітичний метод узято з підручника, а не з норм; поперечну силу, анкерування й крихке руйнування бетону він не розглядає.
      ru: Аналитический метод взят из учебника, а не из норм; поперечную силу, анкеровку и хрупкое разрушение бетона он не рассматривает.
      en: The analytical method is a textbook's and not a code's; it does not cover shear, anchorage or spalling.
examples:
  - name: the textbook's hollow-core slab, whose bars reach 568 °C after 107.1 minutes
    given: &slab {analytical_shown: true, member_in_range: true, fire_curve: standard, is_protected: false, kind: slab,
                  shape: hollow_core, symmetric: true, heated_bottom: true, heated_left: false, heated_right: false,
                  heated_top: false, fire_buckles: false, support: simple, N: 0, My: 73.5 kNm, Mz: 0, b: 1460, b_fi: 1460,
                  h_fi: 220, h_flange: 0, n_voids: 7, d_void: 159, t_shell: 31, f_ck_fi: 29, f_yk_fi: 390, A_bar: 1608,
                  z_fi: 30, z_bar: -80, y_bar: 0, steel_class: A-III, steel_grade: A-III, aggregate: siliceous,
                  a_red: 0.3764, K_tem: 37.64, R_req: 90}
    expect: {t_analytical: 96.4, status: pass}
  - {given: {<<: *slab, R_req: 120}, expect: {status: fail}}
