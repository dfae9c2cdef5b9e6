adjustments:
  topic: detailing.cover
  document: dbn-98
  clause: "4.4.2.2"
  title:
    uk: Поправки на додаткову надійність, нержавіючу сталь і захисне покриття
    ru: Поправки на дополнительную надёжность, нержавеющую сталь и защитное покрытие
    en: Adjustments for added safety, stainless steel and coatings
  reason: No values were found for the three terms of formula (4.2); each is taken as zero.
joint-mesh:
  topic: detailing.cover
  document: dbn-98
  clause: "4.4.2.4.4"
  kinds: [joint]
  applies: c_face - (dia_j if has_joint_links else 0) > 45
  title:
    uk: Армування захисного шару плити завтовшки понад 45 мм
    ru: Армирование защитного слоя плиты толщиной более 45 мм
    en: Reinforcement of a slab's cover over 45 mm thick
  reason: A slab section cannot say that its cover has a mesh.
profile:
  topic: detailing.cover
  document: dbn-98
  applies: has_profile
  title:
    uk: Захисний шар жорсткої арматури
    ru: Защитный слой жёсткой арматуры
    en: Cover to an encased steel profile
  reason: Composite members have a code of their own, which is not in the pack.
