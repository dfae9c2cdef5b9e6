other-shapes:
  topic: strength.torsion
  document: dstu-156
  clause: "4.7"
  clause_recalled: true
  title:
    uk: Кручення багатопустотних і довільних перерізів
    ru: Кручение многопустотных и произвольных сечений
    en: Torsion of hollow-core and polygonal sections
  reason: A model does not say where the closed links of such a section run.
  applies: not has_tube and twisted
