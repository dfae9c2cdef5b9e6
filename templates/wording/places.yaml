zone: {uk: "ділянка {start}–{end}\_мм", ru: "участок {start}–{end}\_мм", en: "zone {start}–{end}\_mm"}
station: {uk: "переріз x\_=\_{at}\_мм", ru: "сечение x\_=\_{at}\_мм", en: "at {at}\_mm"}
bottom: {uk: розтяг знизу, ru: растяжение снизу, en: bottom in tension}
top: {uk: розтяг зверху, ru: растяжение сверху, en: top in tension}
left: {uk: розтяг зліва, ru: растяжение слева, en: left side in tension}
right: {uk: розтяг справа, ru: растяжение справа, en: right side in tension}
bar: {uk: "стрижень Ø{d} (y\_=\_{y}; z\_=\_{z})", ru: "стержень Ø{d} (y\_=\_{y}; z\_=\_{z})", en: "bar Ø{d} (y\_=\_{y}; z\_=\_{z})"}
layer: {uk: "шар Ø{d} (z\_=\_{z})", ru: "слой Ø{d} (z\_=\_{z})", en: "layer Ø{d} (z\_=\_{z})"}
strip: {uk: "смуга 1\_м уздовж {direction}", ru: "полоса 1\_м вдоль {direction}", en: "1\_m strip along {direction}"}
element:
  uk: СЕ {element}
  ru: КЭ {element}
  en: element {element}
element_station:
  uk: СЕ {element}, переріз {number}
  ru: КЭ {element}, сечение {number}
  en: element {element}, station {number}
element_node:
  uk: СЕ {element}, вузол {number}
  ru: КЭ {element}, узел {number}
  en: element {element}, node {number}
point:
  uk: x = {x}, y = {y} мм
  ru: x = {x}, y = {y} мм
  en: x = {x}, y = {y} mm
patch:
  uk: зона {section}
  ru: зона {section}
  en: patch {section}
