topic: strength.plate
document: diagram-manual
clause: "7.3.8"
evidence: text
severity: advice
kinds: [slab, wall]
title:
  uk: "Гранична рівновага плити: нижня оцінка для того самого сполучення"
  ru: "Предельное равновесие плиты: нижняя оценка для того же сочетания"
  en: "Limit equilibrium of the slab: lower bound for the same combination"
breach:
  uk: Не знайдено поля моментів, яке несе розрахункове навантаження; цей метод міцності не доводить.
  ru: Не найдено поля моментов, несущего расчётную нагрузку; этот метод прочности не доказывает.
  en: No field of moments was found that carries the design load, so this method does not prove the slab's strength.
assumes:
  - uk: Розрахункові опори матеріалів без коефіцієнтів умов роботи; стрижні заанкерені до меж своїх ділянок; опори утримують плиту й від підняття; розпір не враховано.
    ru: Расчётные сопротивления материалов без коэффициентов условий работы; стержни заанкерены до границ своих участков; опоры удерживают плиту и от подъёма; распор не учтён.
    en: Design strengths take no working-condition factors; bars are anchored right to their patch's border; supports also hold the slab down; arching is not counted.
applies: given(lambda_lower)
require: 1 <= lambda_lower
examples:
  - {given: {lambda_lower: 1.1}, expect: {status: pass}}
  - {given: {lambda_lower: 0.95}, expect: {status: advice}}
