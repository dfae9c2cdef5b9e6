zone: {uk: "ділянка {start}–{end} мм", ru: "участок {start}–{end} мм", en: "zone {start}–{end} mm"}
station: {uk: "переріз x = {at} мм", ru: "сечение x = {at} мм", en: "at {at} mm"}
bottom: {uk: розтяг знизу, ru: растяжение снизу, en: bottom in tension}
top: {uk: розтяг зверху, ru: растяжение сверху, en: top in tension}
left: {uk: розтяг зліва, ru: растяжение слева, en: left side in tension}
right: {uk: розтяг справа, ru: растяжение справа, en: right side in tension}
bar: {uk: "стрижень Ø{d} (y = {y}, z = {z})", ru: "стержень Ø{d} (y = {y}, z = {z})", en: "bar Ø{d} (y = {y}, z = {z})"}
