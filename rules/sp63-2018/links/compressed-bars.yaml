topic: detailing.links
document: sp-63
clause: "10.3.14"
evidence: text
title:
  uk: Хомути балок із розрахунковою стиснутою арматурою
  ru: Хомуты балок с расчётной сжатой арматурой
  en: Links of beams that need their compression bars
breach:
  uk: Стиснуті стрижні потрібні за розрахунком, а хомути не утримують їх від випучування.
  ru: Сжатые стержни нужны по расчёту, а хомуты не удерживают их от выпучивания.
  en: The compression bars are needed, and the links do not keep them from buckling.
kinds: [beam, slab]
applies: shape != "slab" and M_side > 0 and A_sc > 0 and A_sl > 0 and u_bare > 1
rows: uls
sides: vertical
for_each: {load: [whole, long_term]}
let:
  sustained: load == "long_term"
  u_bare: utilisation_of_tension_bars(N_d, My_d, Mz_d, gamma_b)
  s_heavy: {is: "min(10 * dia_compressed, s_cap_close)", unit: mm, evidence: recalled}
  s_max: {is: "s_heavy if A_sc > 0.015 * b_w * h_0 else min(15 * dia_compressed, s_cap_wide)", unit: mm}
needs:
  - links_described
  - that: u_section <= 1
    otherwise:
      uk: Переріз не сприймає зусиль навіть зі стиснутими стрижнями; спершу виправте це.
      ru: Сечение не воспринимает усилий даже со сжатыми стержнями; сначала исправьте это.
      en: The section does not carry the forces even with its compression bars; mend that first.
require:
  - {when: has_links, that: s_w <= s_max}
  - {when: not has_links, that: has_links}
examples:
  - given: &beam {shape: rectangle, M_side: 400 kNm, A_sl: 2945, A_sc: 226, u_bare: 1.03, u_section: 0.98, has_links: true, b_w: 300,
                  d: 530, dia_compressed: 12, f_ck_cube: 25, s_w: 150}
    expect: {s_max: 180, status: pass}
  - {given: {<<: *beam, s_w: 200}, expect: {status: fail}}
