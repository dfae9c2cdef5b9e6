force_gap:
  uk: Найбільша розбіжність між зусиллями проєктувальника й розрахованими, як частка найбільшого значення цього зусилля
  ru: Наибольшее расхождение между усилиями проектировщика и вычисленными, как доля наибольшего значения этого усилия
  en: The largest gap between the designer's forces and the analysed ones, as a share of that force's largest value
force_tolerance:
  uk: Допустима розбіжність зусиль (analysis.tolerance)
  ru: Допустимое расхождение усилий (analysis.tolerance)
  en: The gap in forces that is allowed (analysis.tolerance)
