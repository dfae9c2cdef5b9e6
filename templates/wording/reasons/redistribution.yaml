ductility_unchecked:
  uk: Зусилля перерозподілено, а пластичність шарнірів не перевірено; її правила належать до теми strength.normal.
  ru: Усилия перераспределены, а пластичность шарниров не проверена; её правила относятся к теме strength.normal.
  en: The forces are redistributed, and the hinges' ductility was not checked; its rules belong to the topic strength.normal.
