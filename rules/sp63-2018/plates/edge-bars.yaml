topic: detailing.anchorage
document: sp-63
clause: "10.4.4, 10.4.5, 10.4.9"
evidence: text
title:
  uk: П-подібні стрижні на краях стіни або плоскої плити
  ru: П-образные стержни по краям стены или плоской плиты
  en: U-bars at the edges of a wall or flat slab
breach:
  uk: На краях немає П-подібних стрижнів чи замкнених хомутів.
  ru: По краям нет П-образных стержней или замкнутых хомутов.
  en: The edges have neither U-bars nor closed links.
kinds: [slab, wall]
applies: is_plate and not plain_plate and (kind == "wall" or on_columns)
require: edge_bars
examples:
  - given: &plate {is_plate: true, plain_plate: false, kind: wall, edge_bars: true}
    expect: {status: pass}
  - {given: {<<: *plate, edge_bars: false}, expect: {status: fail}}
