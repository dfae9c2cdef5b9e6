topic: strength.normal
document: en-1992
clause: "5.6.2(2)"
evidence: secondary
title:
  uk: Відношення опорних моментів до прольотного
  ru: Отношение опорных моментов к пролётному
  en: Ratio of the support moments to the span moment
breach:
  uk: Опорний і прольотний моменти різняться більш ніж удвічі, тож потрібна перевірка здатності до повороту.
  ru: Опорный и пролётный моменты различаются более чем вдвое, поэтому нужна проверка способности к повороту.
  en: A support moment and the span moment differ by more than a factor of two, so rotation capacity needs a check.
applies: plastic_analysis
require:
  - {that: M_support_max <= 2 * M_span, unit: kNm}
  - {that: 0.5 * M_span <= M_support_min, unit: kNm}
examples:
  - given: &span {collapse_factor: 1.1, M_span: 100 kNm, M_support_min: 60 kNm, M_support_max: 190 kNm}
    expect: {status: pass}
  - {given: {<<: *span, M_support_min: 45 kNm}, expect: {status: fail}}
  - {given: {<<: *span, M_support_max: 210 kNm}, expect: {status: fail}}
