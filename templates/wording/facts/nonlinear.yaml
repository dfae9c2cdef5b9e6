frame_factor:
  uk: Найменший множник на навантаження сполучення, за якого рама руйнується в нелінійному розрахунку; не більше 10
  ru: Наименьший множитель на нагрузки сочетания, при котором рама разрушается в нелинейном расчёте; не более 10
  en: The least factor on a combination's loads at which the frame collapses in the nonlinear analysis; at most 10
