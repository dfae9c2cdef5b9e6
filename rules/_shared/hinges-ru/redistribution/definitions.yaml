let:
  hinged: given(largest_shed) and at_hinge
  xi_hinge: max(xi, 0)

provisos:
  hinge_has_block:
    that: shape in ("rectangle", "tee", "i", "hollow_core")
    otherwise:
      uk: Висоту стиснутої зони в шарнірі визначено лише для прямокутних, таврових, двотаврових і пустотних перерізів.
      ru: Высота сжатой зоны в шарнире определяется только для прямоугольных, тавровых, двутавровых и пустотных сечений.
      en: The depth of a hinge's compressed zone is found only for rectangles, tees, I-sections and hollow cores.
