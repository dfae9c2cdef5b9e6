topic: strength.normal
document: dstu-156
clause: "4.1.1"
evidence: text
title:
  uk: Міцність нормального перерізу
  ru: Прочность нормального сечения
  en: Strength of the normal section
breach:
  uk: Несуча здатність нормального перерізу недостатня.
  ru: Несущая способность нормального сечения недостаточна.
  en: The normal section does not carry the design forces.
# Compressed rows belong to strength/compression. Without the lengths it needs, they can still fail here.
applies: shape != "slab" and not (compressed and lengths_known)
decides: not (block_chosen and block_applies)
rows: uls
sides: vertical
let:
  u: section_utilisation(N, My, Mz)
  holds: u <= 1
  M_Ed: {is: abs(My) if Mz == 0 else sqrt(My ** 2 + Mz ** 2), unit: kNm}
  M_Rd: {is: M_Ed / u, unit: kNm}
  N_Ed: {is: abs(N), unit: kN}
  N_Rd: {is: N_Ed / u, unit: kN}
needs: [enough_without_extras]
require:
  - {when: M_Ed > 0, that: M_Ed <= M_Rd}
  - {when: M_Ed == 0 and N != 0, that: N_Ed <= N_Rd}
  - {when: M_Ed == 0 and N == 0, that: u <= 1}  # prestress alone can break a section
pass_needs:
  - that: not compressed
    otherwise:
      uk: Для стиснутого елемента слід урахувати недосконалості та впливи другого порядку; задайте length, effective_length.y та effective_length.z.
      ru: Для сжатого элемента следует учесть несовершенства и эффекты второго порядка; задайте length, effective_length.y и effective_length.z.
      en: A compressed member must allow for imperfections and second-order effects; give length, effective_length.y and effective_length.z.
  - moments_given
  - support_moment_given
  - whole_flange_works
examples:
  - name: The beam of Bambura and Sazonova (2017)
    given: {shape: rectangle, N: 0, My: 506 kNm, Mz: 0, has_moment: true, lacks_moment: false, h_f: 0,
            section_utilisation: 0.9906}
    expect: {M_Rd: 510.8 kNm, status: pass}
  - given: {shape: rectangle, N: 0, My: -30 kNm, Mz: 40 kNm, has_moment: true, has_profile: false, section_utilisation: 1.25}
    expect: {M_Rd: 40 kNm, status: fail}
  - given: {shape: rectangle, N: 900 kN, My: 0, Mz: 0, has_profile: false, section_utilisation: 1.054}
    expect: {N_Rd: 854 kN, status: fail}
  - name: A column with no effective length
    given: {shape: rectangle, kind: column, N: -100 kN, My: 0, Mz: 0, has_axial_force: true, section_utilisation: 0.1}
    expect: {status: not_checked}
