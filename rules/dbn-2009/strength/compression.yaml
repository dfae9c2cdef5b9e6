topic: strength.normal
document: dstu-156
clause: "4.1.2, 6.1, 6.2.2.1"
evidence: secondary
title:
  uk: Стиск з урахуванням недосконалостей
  ru: Сжатие с учётом несовершенств
  en: Compression with imperfections
breach:
  uk: Несуча здатність стиснутого елемента з урахуванням початкового ексцентриситету недостатня.
  ru: Несущая способность сжатого элемента с учётом начального эксцентриситета недостаточна.
  en: With its initial eccentricity, the compressed member does not carry the design forces.
applies: shape != "slab" and compressed and lengths_known
rows: uls
# The imperfection acts in one plane at a time, either way.
for_each: {plane: [y, z], sense: [1, -1]}
let:
  N_Ed: {is: -N, unit: kN}
  l_0: {is: l_0_y if plane == "y" else l_0_z, unit: mm}
  h_e: {is: h if plane == "y" else b, unit: mm}
  alpha_h: min(max(2 / sqrt(length / 1000), 2 / 3), 1)
  e_i: {is: alpha_h / 200 * l_0 / 2, unit: mm}
  # The least accidental eccentricity of the DBN; neither its wording nor its clause number was seen.
  e_0: {is: "max(e_i, length / 600, h_e / 30, 10)", unit: mm, evidence: recalled}
  M_Ed_y: {is: My + sense * N_Ed * e_0 if plane == "y" else My, unit: kNm}
  M_Ed_z: {is: Mz + sense * N_Ed * e_0 if plane == "z" else Mz, unit: kNm}
  u: section_utilisation(N, M_Ed_y, M_Ed_z)
  N_Rd: {is: N_Ed / u, unit: kN}
  # (6.7) and (6.8)
  slenderness: max(l_0_y / i_y, l_0_z / i_z)
  n: N_Ed / (A_c * f_cd)
  omega: A_s * f_yd / (A_c * f_cd) if A_s > 0 else 0
  A: "0.7"
  B: sqrt(1 + 2 * omega)
  r_m: "1"
  C: 1.7 - r_m
  slenderness_lim: 20 * A * B * C / sqrt(n)
require: N_Ed <= N_Rd
pass_needs:
  - that: slenderness <= slenderness_lim
    otherwise:
      uk: Гнучкість перевищує граничну, тож слід урахувати впливи другого порядку; їх не обчислено.
      ru: Гибкость превышает предельную, поэтому следует учесть эффекты второго порядка; они не вычислены.
      en: The slenderness exceeds its limit, so second-order effects must be allowed for; they were not computed.
  - that: not given(support) or support != "cantilever" or max(l_0_y, l_0_z) >= 2 * length  # Figure 6.2
    otherwise:
      uk: Розрахункова довжина консолі (effective_length) менша за дві її довжини; виправте її або support.
      ru: Расчётная длина консоли (effective_length) меньше двух её длин; исправьте её или support.
      en: The cantilever's effective_length is less than twice its length; correct it or the support.
  - moments_given
  - support_moment_given
assumes:
  - uk: У граничній гнучкості прийнято A = 0,7 (повзучість невідома) і найгірше відношення кінцевих моментів, C = 0,7.
    ru: В предельной гибкости принято A = 0,7 (ползучесть неизвестна) и худшее отношение концевых моментов, C = 0,7.
    en: The slenderness limit takes A = 0.7 (creep unknown) and the worst ratio of end moments, C = 0.7.
examples:
  - name: 400×400, 8Ø20, effective creep 1.4, moment at one end only
    given: &column {shape: rectangle, kind: column, b: 400, h: 400, A_c: 160000, i_y: 115.47, i_z: 115.47,
                    length: 4000, l_0_y: 4000, l_0_z: 4000, f_cd: 20, A_s: 2513.3, f_yd: 434.78,
                    N: -2000 kN, My: 80 kNm, Mz: 0, A: 0.78125, r_m: 0, section_utilisation: 0.8,
                    has_moment: true, lacks_moment: false}
    expect: {e_i: 10, e_0: 13.33, M_Ed_y: 106.7 kNm, slenderness: 34.64, slenderness_lim: 43.59, status: pass}
  - given: {<<: *column, plane: z, sense: -1, b: 600, section_utilisation: 1.25}
    expect: {e_0: 20, M_Ed_y: 80 kNm, M_Ed_z: -40 kNm, N_Rd: 1600 kN, status: fail}
  - given: {<<: *column, length: 16000, l_0_y: 18000}
    expect: {e_i: 30, e_0: 30, status: not_checked}
