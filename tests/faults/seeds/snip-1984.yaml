# Faults by member. With γb2 = 0.9, B25 has Rb = 13.05 and Rbt = 0.945; A-III has Rs = 365.
beam:  # 4Ø22 at h0 = 556 carry 473·0.496 + 82·0.517 = 277 against 250
  a bar less:  # 334·0.513 + 42 = 214
    {section: {bars.0.n: 3}, fails: [strength.normal], may: [crack.width, detailing.anchorage]}
  weaker steel:  # 343·0.512 + 42 = 218
    {section: {bars.0.steel: A-II}, fails: [strength.normal]}
  a quarter of the steel rusted away:  # as three bars
    {member: {survey: {corrosion: 0.25}}, fails: [strength.normal], may: [crack.width, detailing.anchorage]}
  wide links:  # 71 + 64·1.112 = 142 against 167; and h/3 = 200
    {section: {links.spacing: 450}, fails: [strength.shear, detailing.links], may: [detailing.anchorage]}
  more shear:  # 95 + 191·0.957 = 278
    {member: {forces.1.Qz: 320}, fails: [strength.shear], may: [detailing.anchorage]}
  thin cover:  # links need 15
    {section: {bars.0.cover: 12}, fails: [detailing.cover]}
  crowded bars:  # (234 − 6·22)/5 = 20 against 25
    {section: {bars.0.n: 6}, fails: [detailing.spacing]}
  short bearing on the support:  # 10Ø = 220
    {member: {end_support.embedment: 190}, fails: [detailing.anchorage]}
  stricter crack limit:  # 1.46·205/200 000·20·2.59·∛22 = 0.22
    {member: {crack_limits: {long: 0.15}}, fails: [crack.width]}
girder:
  trodden top bars:  # 100 lower: about 555·0.41 = 228 against 250
    {section: {bars.0.cover: 125, bars.0.side_cover: 25}, fails: [strength.normal], may: [crack.width]}
edge-beam:
  more torque:  # the strut carries 0.1·13.05·300²·500 = 59
    {member: {forces.0.T: 65}, fails: [strength.torsion]}
  open links:
    {section: {links.closed: false}, fails: [detailing.links, strength.torsion]}
  small bearing plate:  # at most 2.5·13.05·70² = 160 against 250
    {member: {bearings.0.a1: 70, bearings.0.a2: 70}, fails: [strength.bearing]}
roof-beam:
  lost prestress:  # 0.9·340·(0.263 + 0.117) = 116 closes the cracks, against 190
    {section: {bars.0.prestress: 400}, fails: [crack.closure], may: [crack.width, deflection]}
  losses left out:  # they are 100 at least, which leaves 1000
    {section: {bars.0.prestress: 1050}, fails: [stress], may: [crack.closure]}
  overstressed strand:  # 1.05·1270 = 1334 against 1295
    {section: {prestressing.initial: 1270}, fails: [stress]}
  early release:  # half of B40
    {section: {prestressing.transfer_strength: 17}, fails: [stress], may: [crack.closure, detailing.anchorage]}
  concrete too weak for strand:  # B30 at least
    {section: {concrete: B25}, fails: [durability], may: [strength.normal, crack.closure]}
column:  # N = 2400
  weaker concrete:  # even at no eccentricity, 0.85·0.9·8.5·160 + 3041·0.365 = 2150
    {section: {concrete: B15}, fails: [strength.normal], may: [detailing.anchorage]}
  longer column:  # N_cr = 6.4/12²·(73 600/1.78·0.83 + 11 100) = 2020
    {member: {length: 12000, effective_length: 12000}, fails: [strength.normal]}
  wide ties:  # 15Ø = 330
    {section: {links.spacing: 350}, fails: [detailing.links]}
  thin ties:  # Ø/4 = 5.5
    {section: {links.d: 5}, fails: [detailing.links]}
  short lap:  # (0.65·365/19.5 + 8)·22 = 444
    {member: {laps.0.length: 400}, fails: [detailing.anchorage]}
tie:  # 4Ø22 carry 555 against 440
  thinner bars:  # 1018·0.365 = 372
    {section: {bars.0.d: 18, bars.1.d: 18}, fails: [strength.normal], may: [crack.width]}
  short anchorage:  # (0.7·365/14.5 + 11)·22 = 630
    {member: {anchorages.0.length: 550}, fails: [detailing.anchorage]}
  lapped bars:  # a tie may have no laps
    member: {laps: [{steel: A-III, d: 22, length: 1200, stress: tension, share: 0.5, gap: 0}]}
    fails: [detailing.anchorage]
  cracks forbidden:  # 1.6·(62.5 + 2·10.1) = 132
    {member: {crack_category: 1}, fails: [crack.formation]}
  service overload:  # 630/1.521 = 414 against 390
    {member: {forces.1.N: 630}, fails: [stress], may: [crack.width]}
  concrete that does not stand frost:  # F200 outdoors, for the coldest band and the first class
    {member: {environment: outdoor, frost_grade: F75, water_grade: W4}, fails: [durability]}
  higher fire degree:  # R120: by Wickström the bars pass 700 °C and keep about 0.2 of their strength, against 0.67
    {model: {building.fire_degree: I}, fails: [fire.R]}
slab:  # 6Ø12 at h0 = 152 carry 248·0.142 = 35 against 30
  thinner slab:  # 248·0.112 = 28
    {section: {h: 150}, fails: [strength.normal], may: [deflection]}
  reversed moment:  # the bars are 28 from the compressed face: 248·0.019 = 5
    {member: {forces.0.My: -30}, fails: [strength.normal], may: [strength.shear, detailing.ratio]}
  longer span:  # under the same moments, 5/48·9000²·7e-6 = 59 against 39
    {member: {length: 9000, forces.0.at: 4500, forces.2.at: 4500}, fails: [deflection]}
  heavy load by the support:  # 0.6·0.945·152 = 86
    {member: {forces.1.Qz: 100}, fails: [strength.shear], may: [detailing.anchorage]}
  few thick bars:  # the same steel at 333, against 1.5·h = 270
    {section: {bars.0: {steel: A-III, d: 18, n: 3, y: [167, 833], z: 31}}, fails: [detailing.spacing]}
  higher fire class:  # R180: the tables of EN 1992-1-2 ask for an axis distance of 55, and there is 28
    {member: {fire: {required: R180}}, fails: [fire.R]}
  too thin to insulate:  # the tables give 240 minutes to 175 mm, and the time goes with the square of the depth
    {member: {fire: {required: REI360}}, fails: [fire.I, fire.R], withheld: [fire.E]}
joint:  # B30: 1.08·189·2356 = 481 against 400
  more load:
    {member: {forces.0.F: 520}, fails: [strength.punching]}
  slender column:  # 1.08·189·1556 = 318
    {member: {joint.cx: 200, joint.cy: 200}, fails: [strength.punching]}
  column at the edge:  # 1.08·189·1578 = 322
    {member: {joint.edge_x: 0}, fails: [strength.punching]}
  too little top steel:  # Ø6 at 350 are 81, against 0.0005·197 000
    {section: {layers.0.d: 6, layers.0.spacing: 350}, fails: [detailing.ratio]}
