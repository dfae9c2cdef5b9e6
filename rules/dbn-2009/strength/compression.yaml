topic: strength.normal
document: dstu-156
clause: "4.1.2, 6.1, 6.2.2.1, 6.4"
evidence: secondary
title:
  uk: Стиск з урахуванням недосконалостей і впливів другого порядку
  ru: Сжатие с учётом несовершенств и эффектов второго порядка
  en: Compression with imperfections and second-order effects
breach:
  uk: Стиснутий елемент не сприймає зусиль з урахуванням початкового ексцентриситету й прогину.
  ru: Сжатый элемент не воспринимает усилий с учётом начального эксцентриситета и прогиба.
  en: With its initial eccentricity and deflection, the compressed member does not carry the design forces.
applies: shape != "slab" and compressed and lengths_known
rows: uls
sides: vertical
# The imperfection acts in one plane at a time, either way.
for_each: {plane: [y, z], sense: [1, -1]}
let:
  N_Ed: {is: -N, unit: kN}
  # What follows is worked in the plane `axis`.
  axis: plane
  l_0: {is: l_0_y if axis == "y" else l_0_z, unit: mm}
  h_e: {is: h if axis == "y" else b, unit: mm}
  M_0: {is: My if axis == "y" else Mz, unit: kNm}
  alpha_h: min(max(2 / sqrt(length / 1000), 2 / 3), 1)
  e_i: {is: alpha_h / 200 * l_0 / 2, unit: mm}
  # The least accidental eccentricity of the DBN; neither its wording nor its clause number was seen.
  e_0: {is: "max(e_i, length / 600, h_e / 30, 10)", unit: mm, evidence: recalled}
  M_i: {is: sense * N_Ed * e_0, unit: kNm}
  M_Ed_y: {is: My + M_i if plane == "y" else My, unit: kNm}
  M_Ed_z: {is: Mz + M_i if plane == "z" else Mz, unit: kNm}
  u_1: section_utilisation(N, M_Ed_y, M_Ed_z)

  # End moments help only in a braced member that has no larger moment between its ends.
  # An effective length over the member's own means sway in that plane, whatever `braced` says.
  M_a: {is: My_start if axis == "y" else Mz_start, unit: kNm}
  M_b: {is: My_end if axis == "y" else Mz_end, unit: kNm}
  M_02: {is: M_a if abs(M_a) >= abs(M_b) else M_b, unit: kNm}
  by_end_moments:
    is: braced and l_0 <= length and abs(M_02) >= (My_peak if axis == "y" else Mz_peak) and abs(M_02) > N_Ed * e_0
    default: "false"
    assumption:
      uk: Не задано braced або моментів на обох кінцях у рядках з одним name; момент прийнято сталим по довжині, C = 0,7.
      ru: Не заданы braced или моменты на обоих концах в строках с одним name; момент принят постоянным по длине, C = 0,7.
      en: Either braced or the moments at both ends, in rows of one name, are not given; the moment is taken as constant, and C = 0.7.
  r_m: M_a * M_b / M_02 ** 2 if by_end_moments else 1

  # Creep, (6.15). It is one number for the section, so the larger share of the two planes counts.
  M_i_long: {is: "max(-N_long, 0) * e_0", unit: kNm}
  share_y: (abs(My_long) + M_i_long) / (abs(My) + N_Ed * e_0)
  share_z: (abs(Mz_long) + M_i_long) / (abs(Mz) + N_Ed * e_0)
  phi: creep
  phi_ef: phi * min(max(share_y, share_z), 1)

  # (6.7) and (6.8)
  slenderness: l_0 / (i_y if axis == "y" else i_z)
  n: N_Ed / (A_c * f_cd)
  omega: A_s * f_yd / (A_c * f_cd) if A_s > 0 else 0
  A:
    is: 1 / (1 + 0.2 * phi_ef)
    default: "0.7"
    assumption:
      uk: Коефіцієнт повзучості не задано (creep); у граничній гнучкості прийнято A = 0,7.
      ru: Коэффициент ползучести не задан (creep); в предельной гибкости принято A = 0,7.
      en: No creep coefficient is given (creep); the slenderness limit takes A = 0.7.
  B: sqrt(1 + 2 * omega)
  C: 1.7 - r_m
  slenderness_lim: 20 * A * B * C / sqrt(n)
  over_limit: slenderness / slenderness_lim
  over_limit_y: over_limit(axis="y", A=A)
  over_limit_z: over_limit(axis="z", A=A)
  second_order: max(over_limit_y, over_limit_z) > 1

  # The general method of DBN 5.7.4, on a model column whose deflection is l_0²/c times its curvature.
  # c is 8 for a moment that may be constant and π² for the imperfection, a bow; each counts by its share.
  M_0e: {is: "max(0.6 + 0.4 * r_m, 0.4) * M_02 if by_end_moments else M_0", unit: kNm, evidence: recalled}
  M_2: {is: M_0e + M_i if axis == plane else M_0e, unit: kNm}
  k_2nd: {is: l_0 ** 2 * (abs(M_0e) / 8 + N_Ed * e_0 / pi ** 2) / (abs(M_0e) + N_Ed * e_0), unit: mm2, evidence: recalled}
  M_2y:
    is: M_2(axis="y")
    unit: kNm
    needs:  # so that the solver is spared the other rows
      - that: second_order
        otherwise:
          uk: Гнучкість не перевищує граничної, тому ефекти другого порядку не враховують.
          ru: Гибкость не превышает предельной, поэтому эффекты второго порядка не учитывают.
          en: The slenderness is within its limit, so second-order effects are ignored.
  M_2z: {is: M_2(axis="z"), unit: kNm}
  k_2y: {is: k_2nd(axis="y") if over_limit_y > 1 else 0, unit: mm2}
  k_2z: {is: k_2nd(axis="z") if over_limit_z > 1 else 0, unit: mm2}
  u_2: column_utilisation(N, M_2y, M_2z, k_2y, k_2z, phi_ef)
  u: max(u_1, u_2 if given(creep) else u_2(phi_ef=0, A=A)) if max(over_limit_y, over_limit_z) > 1 else u_1
  N_Rd: {is: N_Ed / u, unit: kN}
  holds: u <= 1
needs: [enough_without_extras]
require: N_Ed <= N_Rd
pass_needs:
  # 8 is the most that a model may state.
  - that: not second_order or given(creep) or u_2(phi=8, A=A) <= 1
    otherwise:
      uk: Несуча здатність гнучкого елемента залежить від повзучості; задайте creep.
      ru: Несущая способность гибкого элемента зависит от ползучести; задайте creep.
      en: Whether the slender member holds depends on creep; give creep.
  - cantilever_length_doubled  # Figure 6.2
  - moments_given
  - support_moment_given
  - whole_flange_works
examples:
  - name: 400×400, 8Ø20, braced, with a moment at one end only
    given: &column {shape: rectangle, kind: column, b: 400, h: 400, h_f: 0, A_c: 160000, i_y: 115.47, i_z: 115.47, length: 4000,
                    l_0_y: 4000, l_0_z: 1500, f_cd: 20, A_s: 2513.3, f_yd: 434.78, has_moment: true, lacks_moment: false,
                    has_profile: false, has_meshes: false, has_spiral: false, N: -2000 kN, My: 80 kNm, Mz: 0, N_long: -1400 kN,
                    My_long: 56 kNm, Mz_long: 0, creep: 2, braced: true, My_start: 0, My_end: 80 kNm, My_peak: 80 kNm,
                    section_utilisation: 0.8}
    expect: {e_i: 10, e_0: 13.33, M_Ed_y: 106.7 kNm, phi_ef: 1.4, slenderness: 34.64, slenderness_lim: 43.59, status: pass}
  - given: {<<: *column, plane: z, sense: -1, b: 600, section_utilisation: 1.25}
    expect: {e_0: 20, M_Ed_y: 80 kNm, M_Ed_z: -40 kNm, N_Rd: 1600 kN, status: fail}
  - name: Slender
    given: {<<: *column, length: 8000, l_0_y: 8000, column_utilisation: 1.1}
    expect: {e_0: 14.14, M_2: 76.28 kNm, k_2nd: 7.438e6, N_Rd: 1818 kN, status: fail}
  - name: Sway, so the end moments do not help
    given: {<<: *column, l_0_y: 8000, column_utilisation: 1.1}
    expect: {e_0: 20, M_2: 120 kNm, k_2nd: 7.495e6, status: fail}
