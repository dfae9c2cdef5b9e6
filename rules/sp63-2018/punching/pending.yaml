wall-ends:
  topic: strength.punching
  document: sp-63
  title:
    uk: Продавлювання біля торців стін і пілонів
    ru: Продавливание у торцов стен и пилонов
    en: Punching at the ends of walls and piers
  reason: Round a support over four times as long as it is wide, the force gathers at the ends. The ratio is normcheck's own.
  kinds: [joint]
  applies: max(c_x, c_y) > 4 * min(c_x, c_y)
openings:
  document: sp-63
  clause: "8.1.46"
  title:
    uk: Контур біля отвору
    ru: Контур у отверстия
    en: The contour near an opening
  reason: A model gives an opening's distance but not its size, so a joint within six thicknesses of one cannot pass.
