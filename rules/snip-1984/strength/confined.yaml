topic: strength.normal
document: snip-84
clause: "3.22"
clause_recalled: true
evidence: secondary
title:
  uk: Стиск із непрямим армуванням
  ru: Сжатие с косвенным армированием
  en: Compression with confining steel
applies: confined and stocky_core(axis="y") and stocky_core(axis="z")
decides: by_core
rows: uls
let:
  axis: '"y"'
require: N_c <= N_u_red
pass_needs: [cantilever_length_doubled, moments_given]
assumes:
  - uk: Непряме армування проходить по всій довжині ділянки. Ядро працює на площі, центр якої збігається з силою; це дає запас.
    ru: Косвенное армирование идёт по всей длине участка. Ядро работает на площади, центр которой совпадает с силой; это идёт в запас.
    en: The confining steel runs the whole zone. The core works on the area that is centred on the force, which errs on the safe side.
examples:
  - name: Meshes
    given: &core {confined: true, has_meshes: true, lacks_moment: false, has_moment: true, l_0_y: 1200, l_0_z: 1200,
                  n_mx: 5, n_my: 5, l_mx: 360, l_my: 360, dia_m: 8, s_m: 100, f_yd_m: 355, R_b: 13.05, e_0: 13.5,
                  N: -3000 kN, N_sc_all: 750 kN}
    expect: {mu_xy: 0.01396, R_b_red: 24.19, k_core_y: 0.1, N_u_red: 3289 kN, status: pass}
  - name: A spiral
    given: {<<: *core, has_meshes: false, dia_cir: 10, d_ef: 340, s_cir: 60, f_yd_cir: 365, e_0: 15, My: 0, Mz: 0, l_0_y: 1000, l_0_z: 1000}
    expect: {mu_cir: 0.0154, R_b_red: 20.57, N_u_red: 2172 kN, status: fail}
