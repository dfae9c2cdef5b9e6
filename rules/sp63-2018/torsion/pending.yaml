other-shapes:
  topic: strength.torsion
  document: sp-63
  clause: "8.1.36"
  clause_recalled: true
  title: {uk: Кручення непрямокутних перерізів, ru: Кручение непрямоугольных сечений, en: Torsion of sections other than rectangles}
  reason: The formulas for the steel are for rectangles.
  applies: shape != "rectangle" and twisted
