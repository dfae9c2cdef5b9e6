section_utilisation:
  uk: "1/λ за деформаційним методом; λ — найбільший множник до (N, My, Mz), який сприймає переріз"
  ru: "1/λ по деформационному методу; λ — наибольший множитель к (N, My, Mz), который воспринимает сечение"
  en: "1/λ by the deformation method, where λ is the largest factor on (N, My, Mz) that the section carries"
utilisation_of_tension_bars:
  uk: "1/λ за деформаційним методом лише зі стрижнями розтягнутої половини"
  ru: "1/λ по деформационному методу только со стержнями растянутой половины"
  en: "1/λ by the deformation method with the bars of the stretched half alone"
column_utilisation:
  uk: "1/λ гнучкого елемента за (N, My, Mz, a_y, a_z, φ): прогини a·κ збільшують моменти, деформації бетону помножено на 1 + φ"
  ru: "1/λ гибкого элемента при (N, My, Mz, a_y, a_z, φ): прогибы a·κ увеличивают моменты, деформации бетона умножены на 1 + φ"
  en: "1/λ of a slender member for (N, My, Mz, a_y, a_z, φ): deflections a·κ add to the moments, and concrete strains are multiplied by 1 + φ"
uncracked_tension:
  uk: "найбільше напруження бетону в пружному перерізі без тріщин за (N, My, Mz, E) з обтисненням, додатне при розтягу"
  ru: "наибольшее напряжение бетона в упругом сечении без трещин при (N, My, Mz, E) с обжатием, положительное при растяжении"
  en: "largest concrete stress in the elastic uncracked section for (N, My, Mz, E) with prestress, positive in tension"
uncracked_compression:
  uk: "найбільший стиск бетону в пружному перерізі без тріщин за (N, My, Mz, E) з обтисненням, додатний при стиску"
  ru: "наибольшее сжатие бетона в упругом сечении без трещин при (N, My, Mz, E) с обжатием, положительное при сжатии"
  en: "largest concrete compression in the elastic uncracked section for (N, My, Mz, E) with prestress, positive in compression"
cracked_steel_stress:
  uk: "найбільший приріст напруження стрижня понад попереднє у пружному перерізі з тріщиною, додатний при розтягу"
  ru: "наибольшее приращение напряжения стержня сверх предварительного в упругом сечении с трещиной, положительное при растяжении"
  en: "largest bar stress added to the prestress in the elastic cracked section, positive in tension"
cracked_bar_stress:
  uk: "повне напруження стрижня разом із попереднім у пружному перерізі з тріщиною, додатне при розтягу"
  ru: "полное напряжение стержня вместе с предварительным в упругом сечении с трещиной, положительное при растяжении"
  en: "whole stress of the bar, with its prestress, in the elastic cracked section, positive in tension"
cracked_chord_stress:
  uk: "середній приріст напруження розтягнутої арматури понад попереднє у пружному перерізі з тріщиною, додатний при розтягу"
  ru: "среднее приращение напряжения растянутой арматуры сверх предварительного в упругом сечении с трещиной, положительное при растяжении"
  en: "mean stress added to the prestress in the tension bars of the elastic cracked section, positive in tension"
cracked_concrete_stress:
  uk: "найбільше стискальне напруження бетону в пружному перерізі з тріщиною, додатне"
  ru: "наибольшее сжимающее напряжение бетона в упругом сечении с трещиной, положительное"
  en: "largest compressive stress of the concrete in the elastic cracked section, positive"
cracked_depth:
  uk: "висота стиснутої зони пружного перерізу з тріщиною, від 0 до h_side"
  ru: "высота сжатой зоны упругого сечения с трещиной, от 0 до h_side"
  en: "depth of the compressed zone in the elastic cracked section, from 0 to h_side"
cracked_curvature:
  uk: "кривизна пружного перерізу з тріщиною, додатна при розтягу розглядуваної грані"
  ru: "кривизна упругого сечения с трещиной, положительная при растяжении рассматриваемой грани"
  en: "curvature of the elastic cracked section, positive when it stretches the face considered"
law_curvature:
  uk: "кривизна перерізу з тріщиною за (N, My, Mz, f, E) і дволінійних діаграм бетону та сталі, додатна при розтягу розглядуваної грані"
  ru: "кривизна сечения с трещиной при (N, My, Mz, f, E) и двухлинейных диаграммах бетона и стали, положительная при растяжении рассматриваемой грани"
  en: "curvature of the cracked section for (N, My, Mz, f, E) with two-linear concrete and steel, positive when it stretches the face considered"
