guess:
  uk: "Перше наближення за Бамбурою і Сазоновою: {area} (саме по собі нічого не вирішує)"
  ru: "Первое приближение по Бамбуре и Сазоновой: {area} (само по себе ничего не решает)"
  en: "First guess by Bambura and Sazonova: {area} (it decides nothing by itself)"
required:
  uk: "Потрібна розтягнута арматура: {area}"
  ru: "Требуемая растянутая арматура: {area}"
  en: "Required tension steel: {area}"
utilisation: {uk: використання, ru: использование, en: utilisation}
none:
  uk: Жодна площа розтягнутої арматури не задовольняє перевірку. Збільште переріз чи клас бетону або додайте стиснуту арматуру (--top-area).
  ru: Никакая площадь растянутой арматуры не удовлетворяет проверке. Увеличьте сечение или класс бетона либо добавьте сжатую арматуру (--top-area).
  en: No area of tension steel passes. Enlarge the section, raise the concrete's class or add compression steel (--top-area).
no_yield:
  uk: Арматура не досягає текучості, тож руйнування буде крихким; краще збільшити переріз або додати стиснуту арматуру.
  ru: Арматура не достигает текучести, поэтому разрушение будет хрупким; лучше увеличить сечение или добавить сжатую арматуру.
  en: The steel does not yield, so failure would be brittle; a larger section or compression steel is better.
scope:
  uk: Це лише міцність нормального перерізу. Мінімальне армування, розміщення стрижнів, тріщини й прогин перевіряє normcheck check.
  ru: Это только прочность нормального сечения. Минимальное армирование, размещение стержней, трещины и прогиб проверяет normcheck check.
  en: This is the strength of the normal section alone. Least steel, the bars' fit, cracks and deflection are for normcheck check.
recalled:
  uk: Відповідь спирається на значення, ще не звірене з офіційним текстом.
  ru: Ответ опирается на значение, ещё не сверенное с официальным текстом.
  en: The answer rests on a value not yet compared with the official text.
