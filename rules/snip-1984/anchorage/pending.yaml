bends:
  document: snip-84
  title:
    uk: Розміри гаків і загинів, зварні стики та монтажні петлі
    ru: Размеры крюков и загибов, сварные стыки и монтажные петли
    en: Sizes of hooks and bends, welded splices and lifting loops
  reason: Their limits are in no source that the pack holds.
rib-cages:
  document: textbook
  title:
    uk: Приопорні каркаси в ребрах плит для вогнестійкості
    ru: Приопорные каркасы в рёбрах плит для огнестойкости
    en: Cages in the ribs of a slab near its supports, for fire resistance
  reason: The model does not hold the cages of single ribs.
