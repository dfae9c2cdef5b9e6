title:
  uk: Гранична рівновага балки {beam}
  ru: Предельное равновесие балки {beam}
  en: Limit equilibrium of the beam {beam}
collapse:
  uk: Балка стає механізмом за множника {factor} до сполучення {combination}. Враховано лише згин.
  ru: Балка становится механизмом при множителе {factor} к сочетанию {combination}. Учтён только изгиб.
  en: The beam becomes a mechanism at a factor of {factor} on the combination {combination}. Only bending counts.
unrated:
  uk: Руйнівне навантаження не визначено, бо правила не дають несучої здатності елемента {member} на згин.
  ru: Разрушающая нагрузка не определена, так как правила не дают несущей способности элемента {member} на изгиб.
  en: The collapse load was not found, since the rules give no bending capacity for the member {member}.
no_mechanism:
  uk: Навантаження не згинають балку так, щоб вона могла стати механізмом.
  ru: Нагрузки не изгибают балку так, чтобы она могла стать механизмом.
  en: No load bends the beam in a way that could make it a mechanism.
elastic:
  uk: Перевірки виконано за пружними зусиллями.
  ru: Проверки выполнены по упругим усилиям.
  en: The checks use the elastic forces.
stated:
  uk: Для першої групи граничних станів найбільші опорні моменти зменшено на {share} %, а прольотні моменти й поперечні сили знайдено з рівноваги. Експлуатаційні зусилля й зусилля під час пожежі пружні.
  ru: Для первой группы предельных состояний наибольшие опорные моменты уменьшены на {share} %, а пролётные моменты и поперечные силы найдены из равновесия. Эксплуатационные усилия и усилия при пожаре упругие.
  en: In the ultimate state the greatest support moments are reduced by {share} %, and span moments and shears follow from equilibrium. Service and fire forces are elastic.
least:
  uk: Для першої групи граничних станів моменти й поперечні сили перерозподілено лише настільки, наскільки потребують перерізи. Експлуатаційні зусилля й зусилля під час пожежі пружні.
  ru: Для первой группы предельных состояний моменты и поперечные силы перераспределены лишь настолько, насколько требуют сечения. Эксплуатационные усилия и усилия при пожаре упругие.
  en: In the ultimate state moments and shears are redistributed only as far as the sections need. Service and fire forces are elastic.
hinge: {uk: Шарнір механізму, ru: Шарнир механизма, en: Hinge of the mechanism}
shift: {uk: Перерозподіл, ru: Перераспределение, en: Redistribution}
place: {uk: "{member}, x = {at} м", ru: "{member}, x = {at} м", en: "{member}, x = {at} m"}
capacity: {uk: "Граничний M, кН·м", ru: "Предельный M, кН·м", en: "Capacity, kN·m"}
elastic_moment: {uk: "Пружний M, кН·м", ru: "Упругий M, кН·м", en: "Elastic M, kN·m"}
redistributed: {uk: "Після перерозподілу, кН·м", ru: "После перераспределения, кН·м", en: "Redistributed, kN·m"}
share: {uk: "Знято, %", ru: "Снято, %", en: "Taken away, %"}
cracking: {uk: Поява тріщин, ru: Появление трещин, en: Cracking}
mailyan: {uk: За Маїляном, ru: По Маиляну, en: Mailyan}
andriichuk: {uk: За Андрійчуком і Нінічуком, ru: По Андрийчуку и Ниничуку, en: Andriichuk and Ninichuk}
mailyan_limits:
  uk: Інтерполяція Маїляна оцінює момент за розрахункового навантаження між утворенням тріщин і руйнуванням. Вона емпірична, припускає повний перерозподіл і на висновок не впливає.
  ru: Интерполяция Маиляна оценивает момент при расчётной нагрузке между образованием трещин и разрушением. Она эмпирическая, предполагает полное перераспределение и на вывод не влияет.
  en: Mailyan's interpolation estimates the moment under the design load, between cracking and collapse. It is empirical, assumes full redistribution, and decides nothing.
andriichuk_limits:
  uk: Поправку Андрійчука й Нінічука підібрано за двома сталефібробетонними балками з двома рівними прольотами й силою посередині кожного. Там вона занижує опорний момент до 24 % і порушує рівновагу до 10 %; для інших балок її не перевірено. У перевірках фібру не враховано.
  ru: Поправка Андрийчука и Ниничука подобрана по двум сталефибробетонным балкам с двумя равными пролётами и силой посередине каждого. Там она занижает опорный момент до 24 % и нарушает равновесие до 10 %; для других балок она не проверена. В проверках фибра не учтена.
  en: Andriichuk and Ninichuk's correction was fitted to two steel-fibre beams of two equal spans, with a force in the middle of each. There it gives support moments up to 24 % too low and misses equilibrium by up to 10 %; it is untested on other beams. The checks do not count the fibre.
no_estimate:
  uk: Емпіричних оцінок немає після руйнування, за попереднього напруження, для фібри в непрямокутному перерізі й там, де граничний момент менший за момент тріщиноутворення чи протилежний пружному.
  ru: Эмпирических оценок нет после разрушения, при предварительном напряжении, для фибры в непрямоугольном сечении и там, где предельный момент меньше момента трещинообразования или противоположен упругому.
  en: There is no empirical estimate past collapse, with prestress, for fibre in a section other than a rectangle, or where the capacity is below the cracking moment or opposite to the elastic moment.
