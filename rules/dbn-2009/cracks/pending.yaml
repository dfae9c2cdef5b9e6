without-calculation:
  topic: crack.width
  document: dstu-156
  clause: "5.3.3.1, 5.3.3.2"
  title:
    uk: Обмеження тріщин без розрахунку (таблиці 5.2 і 5.3, тонкі плити)
    ru: Ограничение трещин без расчёта (таблицы 5.2 и 5.3, тонкие плиты)
    en: Crack control without calculation (Tables 5.2 and 5.3, thin slabs)
  reason: These clauses only waive the calculation, and the width is always calculated.
restraint:
  topic: crack.width
  document: dstu-156
  clause: "5.3.4.5"
  clause_recalled: true
  title:
    uk: Тріщини від обмеженої усадки стін
    ru: Трещины от стеснённой усадки стен
    en: Cracks from restrained shrinkage of walls
  reason: A model does not describe restraint or early thermal strain.
chemical-attack:
  topic: crack.width
  document: dbn-98
  clause: Table 4.1
  applies: exposure in ("XA1", "XA2", "XA3") and crack_category != 1 and not given(w_long_limit)
  title:
    uk: Ширина тріщин в агресивному середовищі; задайте crack_limits.long
    ru: Ширина трещин в агрессивной среде; задайте crack_limits.long
    en: Crack width under chemical attack; give crack_limits.long
  reason: The table refers these classes to the corrosion-protection code, which is not in the pack.
tightness:
  topic: crack.width
  document: dbn-98
  applies: retains != "none" and crack_category != 1 and not given(w_long_limit) and not given(w_short_limit)
  title:
    uk: Тріщиностійкість ємнісних конструкцій; задайте crack_category або crack_limits
    ru: Трещиностойкость ёмкостных конструкций; задайте crack_category или crack_limits
    en: Cracking of retaining structures; give crack_category or crack_limits
  reason: The limits for structures that hold liquid, gas or bulk solids were not found.
