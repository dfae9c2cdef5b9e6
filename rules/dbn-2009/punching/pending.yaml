wall-ends:
  topic: strength.punching
  document: dstu-156
  clause: "8.5.1.1"
  title:
    uk: Продавлювання біля торців стін і пілонів
    ru: Продавливание у торцов стен и пилонов
    en: Punching at the ends of walls and piers
  reason: A support over four times as long as it is wide is a wall, and the force gathers at its ends.
  kinds: [joint]
  applies: max(c_x, c_y) > 4 * min(c_x, c_y)
footings:
  topic: strength.punching
  document: dstu-156
  title:
    uk: Периметри ближче за 2d у фундаментах
    ru: Периметры ближе 2d в фундаментах
    en: Perimeters within 2d in foundations
  reason: They need the soil pressure, which a joint does not hold.
  kinds: [joint]
  applies: given(use) and use == "foundation"
