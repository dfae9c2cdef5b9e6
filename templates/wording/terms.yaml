verdict.pass: {uk: "Відповідає", ru: "Соответствует", en: "Complies"}
verdict.fail: {uk: "Не відповідає", ru: "Не соответствует", en: "Does not comply"}
verdict.incomplete: {uk: "Перевірка неповна", ru: "Проверка неполная", en: "Incomplete"}
status.pass: {uk: "Виконано", ru: "Выполнено", en: "Passed"}
status.fail: {uk: "Порушено", ru: "Нарушено", en: "Failed"}
status.advice: {uk: "Рекомендація", ru: "Рекомендация", en: "Advice"}
status.not_checked: {uk: "Не перевірено", ru: "Не проверено", en: "Not checked"}
status.not_applicable: {uk: "Не стосується", ru: "Неприменимо", en: "Not applicable"}
status.error: {uk: "Помилка", ru: "Ошибка", en: "Error"}
kind.beam: {uk: "балка", ru: "балка", en: "beam"}
kind.column: {uk: "колона", ru: "колонна", en: "column"}
kind.tie: {uk: "розтягнутий елемент", ru: "растянутый элемент", en: "tie"}
kind.slab: {uk: "плита", ru: "плита", en: "slab"}
kind.wall: {uk: "стіна", ru: "стена", en: "wall"}
kind.joint: {uk: "стик плити з колоною", ru: "стык плиты с колонной", en: "slab–column joint"}
evidence.text: {uk: "за текстом норми", ru: "по тексту нормы", en: "from the standard's text"}
evidence.secondary: {uk: "за вторинним джерелом", ru: "по вторичному источнику", en: "from a secondary source"}
evidence.recalled: {uk: "ще не звірено з офіційним текстом", ru: "ещё не сверено с официальным текстом", en: "not yet compared with the official text"}
diagram.polynomial: {uk: "поліном п’ятого степеня", ru: "полином пятой степени", en: "fifth-degree polynomial"}
diagram.rational: {uk: "дробово-раціональна", ru: "дробно-рациональная", en: "rational"}
diagram.bilinear: {uk: "дволінійна", ru: "двухлинейная", en: "two-linear"}
diagram.trilinear: {uk: "трилінійна", ru: "трёхлинейная", en: "three-linear"}
diagram.karpenko: {uk: "криволінійна, Карпенко та ін.", ru: "криволинейная, Карпенко и др.", en: "curvilinear, Karpenko and others"}
diagram.sp63: {uk: "криволінійна, СП 63.13330", ru: "криволинейная, СП 63.13330", en: "curvilinear, SP 63.13330"}
diagram.pavlikov: {uk: "поліном Павлікова і Юрко", ru: "полином Павликова и Юрко", en: "Pavlikov and Yurko's polynomial"}
"true": {uk: "так", ru: "да", en: "yes"}
"false": {uk: "ні", ru: "нет", en: "no"}
and: {uk: "і", ru: "и", en: "and"}
or: {uk: "або", ru: "или", en: "or"}
not: {uk: "не", ru: "не", en: "not"}
if: {uk: "якщо", ru: "если", en: "if"}
else: {uk: "інакше", ru: "иначе", en: "else"}
given: {uk: "задано", ru: "задано", en: "given"}
known: {uk: "відомо", ru: "известно", en: "known"}
any: {uk: "є випадок", ru: "есть случай", en: "any"}
root: {uk: "корінь", ru: "корень", en: "root"}
decimal: {uk: ",", ru: ",", en: "."}
separator: {uk: ";", ru: ";", en: ","}
