topic: durability
document: encased-guide
clause: "—"
evidence: secondary
title:
  uk: Матеріали елементів із жорсткою арматурою
  ru: Материалы элементов с жёсткой арматурой
  en: Materials around an encased profile
breach:
  uk: Із жорсткою арматурою потрібні бетон не нижче В15 і стрижні класів А-I – А-III або Вр-I.
  ru: С жёсткой арматурой нужны бетон не ниже В15 и стержни классов А-I – А-III или Вр-I.
  en: An encased profile needs concrete of B15 or more, and bars of A-I to A-III or Vr-I.
applies: has_profile
require:
  - B_class >= 15
  - that: f_yd_bar <= 375 if steel_class == "" else steel_class in ("A-I", "A-II", "A-III", "Vr-I")
    when: A_s > 0
examples:
  - {given: &column {has_profile: true, f_ck_cube: 15, A_s: 314, steel_class: A-III}, expect: {status: pass}}
  - {given: {<<: *column, f_ck_cube: 12.5}, expect: {status: fail}}
  - {given: {<<: *column, steel_class: A-IV}, expect: {status: fail}}
