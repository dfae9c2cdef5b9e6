topic: detailing.links
document: dstu-156
clause: "8.3.2.1"
evidence: secondary
title:
  uk: Товщина плити з поперечною арматурою
  ru: Толщина плиты с поперечной арматурой
  en: Depth of a slab with shear steel
breach:
  uk: Плита з поперечною арматурою тонша за 200 мм.
  ru: Плита с поперечной арматурой тоньше 200 мм.
  en: A slab with shear steel is less than 200 mm deep.
kinds: [slab, joint]
applies: has_joint_links if kind == "joint" else shape != "slab"
let:
  shear_steel: kind == "joint" or has_links or has_bent_bars
# A slab needs no least links; whether it can do without them is a matter of its shear strength.
require:
  - {when: shear_steel, that: h >= 200}
  - {when: not shear_steel, that: not shear_steel}
examples:
  - {given: {kind: slab, shape: rectangle, has_links: true, h: 200}, expect: {status: pass}}
  - {given: {kind: joint, has_joint_links: true, h: 180}, expect: {status: fail}}
  - {given: {kind: slab, shape: rectangle, has_links: false, has_bent_bars: false, h: 120}, expect: {status: pass}}
