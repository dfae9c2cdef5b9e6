# Faults by member. Under long-term load B25 has Rb = 13.05 and Rbt = 0.945; A500 has Rs = 435.
beam:  # 4Ø20 at h0 = 557 carry about 547·0.5 = 273 against 250
  a bar less:  # 410·0.515 = 211; the long-term crack grows from 0.26 by a third
    {section: {bars.0.n: 3}, fails: [strength.normal], may: [crack.width, detailing.anchorage]}
  weaker steel:  # 1257·340·0.515 = 220
    {section: {bars.0.steel: A400}, fails: [strength.normal]}
  a quarter of the steel rusted away:  # as three bars
    {member: {survey: {corrosion: 0.25}}, fails: [strength.normal], may: [crack.width, detailing.anchorage]}
  wide links:  # at 3·h0, 75 + 0.75·67·1.114 = 131 against 167; and 0.5·h0 = 278
    {section: {links.spacing: 450}, fails: [strength.shear, detailing.links], may: [detailing.anchorage]}
  more shear:  # 2·√(1.5·158·557·0.75·0.201) = 282
    {member: {forces.1.Qz: 320}, fails: [strength.shear], may: [detailing.anchorage]}
  thin cover:  # links indoors need 20 − 5
    {section: {bars.0.cover: 12}, fails: [detailing.cover]}
  crowded bars:  # (234 − 7·20)/6 = 16 against 25
    {section: {bars.0.n: 7}, fails: [detailing.spacing]}
  short bearing on the support:  # 5Ø = 100
    {member: {end_support.embedment: 80}, fails: [detailing.anchorage]}
  holds water:  # 1.4·0.5·0.77·245/200 000·400 = 0.26 against 0.2
    {member: {retains: liquid}, fails: [crack.width]}
girder:
  trodden top bars:  # 100 lower: about 547·0.41 = 224 against 250
    {section: {bars.0.cover: 125, bars.0.side_cover: 25}, fails: [strength.normal], may: [crack.width]}
edge-beam:
  more torque:  # the strut carries 0.1·13.05·300²·500 = 59
    {member: {forces.0.T: 65}, fails: [strength.torsion]}
  open links:
    {section: {links.closed: false}, fails: [detailing.links, strength.torsion]}
  small bearing plate:  # at most 2.5·13.05·70² = 160 against 250
    {member: {bearings.0.a1: 70, bearings.0.a2: 70}, fails: [strength.bearing]}
roof-beam:
  lost prestress:  # 0.9·334·(0.263 + 0.117) = 114 closes the cracks, against 190
    {section: {bars.0.prestress: 400, bars.1.prestress: 400}, fails: [crack.closure], may: [crack.width, deflection]}
  losses left out:  # they are 100 at least, which leaves 1000
    {section: {bars.0.prestress: 1050}, fails: [stress]}
  overstressed strand:  # 0.8·1500 = 1200
    {section: {prestressing.initial: 1250}, fails: [stress]}
  early release:  # half of B40
    {section: {prestressing.transfer_strength: 17}, fails: [stress]}
column:  # N = 2400
  weaker concrete:  # even at no eccentricity, 0.85·8.5·160 + 2513·0.4 = 2161
    {section: {concrete: B15}, fails: [strength.normal], may: [strength.shear, detailing.anchorage]}
  longer column:  # D = 0.186·73 600 + 0.7·9290 = 20 200, and π²·20 200/12² = 1380
    {member: {length: 12000, effective_length: 12000}, fails: [strength.normal]}
  wide ties:  # 15Ø = 300
    {section: {links.spacing: 350}, fails: [detailing.links]}
  thin ties:  # 6 at least
    {section: {links.d: 5}, fails: [detailing.links]}
  short lap:  # 1.2·435·20/(4·3.25) = 803
    {member: {laps.0.length: 700}, fails: [detailing.anchorage]}
tie:  # 4Ø20 carry 547 against 440
  thinner bars:  # 804·0.435 = 350
    {section: {bars.0.d: 16, bars.1.d: 16}, fails: [strength.normal], may: [crack.width]}
  short anchorage:  # 435·20/(4·2.625) = 829
    {member: {anchorages.0.length: 750}, fails: [detailing.anchorage]}
  cracks forbidden:  # 1.55·71 = 110
    {member: {crack_category: 1}, fails: [crack.formation]}
  service overload:  # 660/1.257 = 525 against 500
    {member: {forces.1.N: 660}, fails: [stress], may: [crack.width]}
  buried:  # a cover of 40, and there is 31
    {member: {environment: ground}, fails: [detailing.cover]}
  concrete that does not stand frost:  # F75 at least
    {member: {frost: freeze_thaw, frost_grade: F50}, fails: [durability]}
  concrete below the least class:  # B15; the bond is weaker too
    {section: {concrete: B12.5}, fails: [durability, detailing.anchorage]}
  higher fire degree:  # R120: by Wickström the bars pass 700 °C and keep about 0.2 of their strength, against 0.49
    {model: {building.fire_degree: I}, fails: [fire.R]}
slab:  # 6Ø12 at h0 = 152 carry 295·0.141 = 42 against 30
  thinner slab:  # 295·0.081 = 24
    {section: {h: 120}, fails: [strength.normal], may: [deflection, crack.width]}
  reversed moment:  # the bars are 28 from the compressed face: 295·0.017 = 5
    {member: {forces.0.My: -30}, fails: [strength.normal], may: [strength.shear, detailing.ratio]}
  longer span:  # under the same moments, 5/48·9000²·6e-6 = 51 against 39
    {member: {length: 9000, forces.0.at: 4500, forces.2.at: 4500}, fails: [deflection]}
  heavy load by the support:  # 0.5·0.945·152 = 72
    {member: {forces.1.Qz: 85}, fails: [strength.shear], may: [detailing.anchorage]}
  too little steel:  # 5Ø6 are 141, against 0.001·152 000
    {section: {bars.0.d: 6, bars.0.n: 5}, fails: [detailing.ratio, strength.normal], may: [stress, crack.width, deflection]}
  few thick bars:  # the same steel at 333, against 1.5·h = 270
    {section: {bars.0: {steel: A500, d: 18, n: 3, y: [167, 833], z: 31}}, fails: [detailing.spacing]}
  higher fire class:  # R180: the tables of EN 1992-1-2 ask for an axis distance of 55, and there is 28
    {member: {fire: {required: R180}}, fails: [fire.R]}
wall:
  overload:  # 0.85·13.05·140 + 1131·0.435 = 2045 with no eccentricity at all
    {member: {forces.0.Ny: -2100}, fails: [strength.plate], may: [strength.shear]}
  sparse vertical bars:  # 2·h = 280
    {section: {layers.1.spacing: 300}, fails: [detailing.spacing]}
  no U-bars at the edges:
    {section: {edge_bars: false}, fails: [detailing.anchorage]}
  too thin to insulate:  # the tables give 180 minutes to 150 mm, and ask 175 mm for 240
    {member: {fire: {required: REI240}}, fails: [fire.I], withheld: [fire.E], may: [fire.R]}
joint:  # B30: 1.035·189·2356 = 461 against 400
  more load:
    {member: {forces.0.F: 500}, fails: [strength.punching]}
  slender column:  # 1.035·189·1556 = 304
    {member: {joint.cx: 200, joint.cy: 200}, fails: [strength.punching]}
  column at the edge:  # 1.035·189·1578 = 309
    {member: {joint.edge_x: 0}, fails: [strength.punching]}
  unbalanced moment:  # half of 80 adds 40·2356/463 = 203, of which 200 counts
    {member: {forces.0.Mx: 80}, fails: [strength.punching]}
