at_hinge:
  uk: у перерізі цього рядка утворюється шарнір або його опорний момент зменшено перерозподілом
  ru: в сечении этой строки образуется шарнир или его опорный момент уменьшен перераспределением
  en: the row's section yields, or its support moment is reduced by redistribution
moment_shed:
  uk: частка пружного моменту, знята в шарнірі; 0 в інших перерізах
  ru: доля упругого момента, снятая в шарнире; 0 в других сечениях
  en: share of the elastic moment that is taken away at a hinge; 0 elsewhere
largest_shed:
  uk: найбільша частка моменту, знята в елементі; задана лише тоді, коли моменти балки перерозподілено
  ru: наибольшая доля момента, снятая в элементе; задана только тогда, когда моменты балки перераспределены
  en: largest share of a moment that is taken away in the member; given only where the beam's moments are redistributed
collapse_factor:
  uk: найменший множник до сполучення, за якого балка стає механізмом; заданий, коли моменти перерозподілено за limit_equilibrium
  ru: наименьший множитель к сочетанию, при котором балка становится механизмом; задан, когда моменты перераспределены по limit_equilibrium
  en: least factor on a combination that makes the beam a mechanism; given where limit_equilibrium redistributes the moments
adjacent_spans:
  uk: найбільше відношення довжин цього й суміжного прольотів, довшого до коротшого
  ru: наибольшее отношение длин этого и смежного пролётов, большего к меньшему
  en: largest ratio of the lengths of this span and a next one, longer over shorter
M_span:
  uk: найбільший прольотний момент після перерозподілу
  ru: наибольший пролётный момент после перераспределения
  en: largest sagging moment in the span after redistribution
M_support_min:
  uk: менший із розрахункових моментів на нерозрізних чи защемлених кінцях прольоту, за модулем
  ru: меньший из расчётных моментов на неразрезных или защемлённых концах пролёта, по модулю
  en: the lesser of the design hogging moments at the span's continuous or fixed ends, positive
M_support_max:
  uk: більший із розрахункових моментів на нерозрізних чи защемлених кінцях прольоту, за модулем
  ru: больший из расчётных моментов на неразрезных или защемлённых концах пролёта, по модулю
  en: the greater of the design hogging moments at the span's continuous or fixed ends, positive
