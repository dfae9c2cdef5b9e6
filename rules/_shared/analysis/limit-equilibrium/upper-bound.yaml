topic: strength.plate
document: diagram-manual
clause: "7.1, 7.3.1"
evidence: text
screen: true
kinds: [slab, wall]
title:
  uk: "Гранична рівновага плити: верхня оцінка"
  ru: "Предельное равновесие плиты: верхняя оценка"
  en: "Limit equilibrium of the slab: upper bound"
breach:
  uk: Плита перетворюється на механізм за навантаження, меншого за розрахункове.
  ru: Плита превращается в механизм при нагрузке меньше расчётной.
  en: The slab becomes a mechanism under less than its design load.
assumes:
  - uk: Розрахункові опори матеріалів без коефіцієнтів умов роботи; стрижні заанкерені до меж своїх ділянок; опори утримують плиту й від підняття; розпір не враховано.
    ru: Расчётные сопротивления материалов без коэффициентов условий работы; стержни заанкерены до границ своих участков; опоры удерживают плиту и от подъёма; распор не учтён.
    en: Design strengths take no working-condition factors; bars are anchored right to their patch's border; supports also hold the slab down; arching is not counted.
applies: by_limit_equilibrium
# A weaker mechanism may exist, so a bound above the load decides nothing.
decides: lambda_upper < 1
require: 1 <= lambda_upper
examples:
  - {given: {by_limit_equilibrium: true, lambda_upper: 1.2}, expect: {status: pass}}
  - {given: {by_limit_equilibrium: true, lambda_upper: 0.9}, expect: {status: fail}}
