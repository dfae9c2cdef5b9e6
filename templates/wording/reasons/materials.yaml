heated_peak:
  uk: "Деформацію у вершині діаграми нагрітого бетону (формула 3.75 посібника Карпенка) відновити неможливо; задайте materials.{detail}.peak_strain."
  ru: "Деформацию в вершине диаграммы нагретого бетона (формула 3.75 пособия Карпенко) восстановить нельзя; задайте materials.{detail}.peak_strain."
  en: "The peak strain of heated concrete (formula 3.75 of Karpenko's manual) cannot be recovered; give materials.{detail}.peak_strain."
heated_tensile_peak:
  uk: "Деформацію у вершині діаграми розтягу нагрітого бетону (формула 3.80 посібника Карпенка) відновити неможливо; задайте materials.{detail}.tensile_peak_strain."
  ru: "Деформацию в вершине диаграммы растяжения нагретого бетона (формула 3.80 пособия Карпенко) восстановить нельзя; задайте materials.{detail}.tensile_peak_strain."
  en: "The tensile peak strain of heated concrete (formula 3.80 of Karpenko's manual) cannot be recovered; give materials.{detail}.tensile_peak_strain."
cellular_peak:
  uk: "Коефіцієнт λ ніздрюватого бетону (формула 3.5 посібника Карпенка) відновити неможливо; задайте materials.{detail}.peak_strain."
  ru: "Коэффициент λ ячеистого бетона (формула 3.5 пособия Карпенко) восстановить нельзя; задайте materials.{detail}.peak_strain."
  en: "λ of cellular concrete (formula 3.5 of Karpenko's manual) cannot be recovered; give materials.{detail}.peak_strain."
no_creep_data:
  uk: "Посібник Карпенка дає повзучість і усадку лише ненагрітого важкого та дрібнозернистого бетону ({detail})."
  ru: "Пособие Карпенко даёт ползучесть и усадку только ненагретого тяжёлого и мелкозернистого бетона ({detail})."
  en: "Karpenko's manual gives creep and shrinkage only for unheated heavy and fine-grained concrete ({detail})."
curve_diameter:
  uk: "Криволінійна діаграма арматури не охоплює цей діаметр: {detail}."
  ru: "Криволинейная диаграмма арматуры не охватывает этот диаметр: {detail}."
  en: "The steel's curved diagram does not cover this diameter: {detail}."
no_diagram_tables:
  uk: Набір правил не містить таблиць діаграмного методу; додайте diagram-method до include у pack.yaml.
  ru: Набор правил не содержит таблиц диаграммного метода; добавьте diagram-method в include в pack.yaml.
  en: The rule pack lacks the tables of the diagram method; add diagram-method to include in pack.yaml.
simplified_shape:
  uk: "Спрощена модель перерізу охоплює прямокутник, тавр і двотавр, але не shape: {detail}."
  ru: "Упрощённая модель сечения охватывает прямоугольник, тавр и двутавр, но не shape: {detail}."
  en: "The simplified section model covers a rectangle, a tee and an I, but not shape: {detail}."
end_of_diagram:
  uk: "Історію перервано на рядку {detail}: деформація виходить за кінець діаграми."
  ru: "История прервана на строке {detail}: деформация выходит за конец диаграммы."
  en: "The history stops at line {detail}: the strain passes the end of the diagram."
reload_omega:
  uk: "Історію перервано на рядку {detail}: ω повторного навантаження того самого знака (п. 3.8.2 посібника Карпенка) відновити неможливо; задайте reload_omega."
  ru: "История прервана на строке {detail}: ω повторного нагружения того же знака (п. 3.8.2 пособия Карпенко) восстановить нельзя; задайте reload_omega."
  en: "The history stops at line {detail}: ω for reloading with the same sign (3.8.2 of Karpenko's manual) cannot be recovered; give reload_omega."
reload_past_peak:
  uk: "Історію перервано на рядку {detail}: поправки (3.92) не поширено на бетон, що пройшов вершину діаграми."
  ru: "История прервана на строке {detail}: поправки (3.92) не распространены на бетон, прошедший вершину диаграммы."
  en: "The history stops at line {detail}: the corrections (3.92) are not extended to concrete that has passed its peak."
over_strength:
  uk: "Історію перервано на рядку {detail}: напруження перевищує міцність бетону в цьому віці за такої тривалості (стиск задають зі знаком мінус)."
  ru: "История прервана на строке {detail}: напряжение превышает прочность бетона в этом возрасте при такой длительности (сжатие задают со знаком минус)."
  en: "The history stops at line {detail}: the stress exceeds the concrete's strength at that age and duration (compression takes a minus sign)."
