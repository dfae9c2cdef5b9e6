bends:
  document: snip-84
  title:
    uk: Розміри гаків і загинів, зварні стики та монтажні петлі
    ru: Размеры крюков и загибов, сварные стыки и монтажные петли
    en: Sizes of hooks and bends, welded splices and lifting loops
  reason: Their limits are in no source that the pack holds.
