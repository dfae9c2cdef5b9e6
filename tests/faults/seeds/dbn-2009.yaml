# Faults by member. C25/30 has f_cd = 17 and f_ctd = 1.2; A500C has f_yd = 435.
beam:  # 4Ø20 at d = 557 carry 547·0.503 = 275 against 250
  a bar less:  # 410·0.517 = 212
    {section: {bars.0.n: 3}, fails: [strength.normal], may: [stress, detailing.anchorage]}
  weaker steel:  # 1257·364·0.512 = 234
    {section: {bars.0.steel: A400C}, fails: [strength.normal]}
  a quarter of the steel rusted away:  # as three bars
    {member: {survey: {corrosion: 0.25}}, fails: [strength.normal], may: [strength.shear, stress, detailing.anchorage]}
  wide links:  # 101·285/350·0.501·2.5 = 103 against 167, and the concrete alone carries 94
    {section: {links.spacing: 350}, fails: [strength.shear]}
  links of mild steel:  # 101·170/200·0.501·2.5 = 107
    {section: {links.steel: A240C}, fails: [strength.shear]}
  thin cover:  # links in XC1 need 15 + 10
    {section: {bars.0.cover: 20}, fails: [detailing.cover]}
  crowded bars:  # (234 − 7·20)/6 = 16 against 20 + 5
    {section: {bars.0.n: 7}, fails: [detailing.spacing]}
  short bearing on the support:  # 194 kN is 155 MPa, and needs 20/4·155/2.7 = 287
    {member: {end_support.embedment: 250}, fails: [detailing.anchorage]}
  tight bend:  # 4Ø = 48
    {member: {anchorages.0.mandrel: 36}, fails: [detailing.anchorage]}
  service overload:  # 280/(1257·0.505) = 441 against 0.8·500
    {member: {forces.2.My: 280}, fails: [stress]}
girder:
  trodden top bars:  # 100 lower: 547·0.403 = 220 against 250
    {section: {bars.0.cover: 125, bars.0.side_cover: 25}, fails: [strength.normal], may: [strength.shear, crack.width, stress]}
edge-beam:
  more torque:  # Ø8 at 125 carry 2·83 700·2.5·115 = 48
    {member: {forces.0.T: 55}, fails: [strength.torsion]}
  open links:
    {section: {links.closed: false}, fails: [detailing.links], may: [strength.torsion]}
  small bearing plate:  # at most 3·17·60² = 184 against 250
    {member: {bearings.0.a1: 60, bearings.0.a2: 60}, fails: [strength.bearing]}
roof-beam:
  lost prestress:  # 334·(0.263 + 0.117) = 127 closes the cracks, against 190
    {section: {bars.0.prestress: 400}, fails: [crack.closure], may: [crack.width, deflection, stress]}
  overstressed strand:  # 0.8·1470 = 1176
    {section: {prestressing.initial: 1250}, fails: [stress]}
  early release:  # 910/210 + 910·263/24 500 = 14 against 0.6·36·20/50 = 8.6
    {section: {prestressing.transfer_strength: 20}, fails: [stress]}
column:  # N = 2400 at 25 + 13 mm
  weaker concrete:  # even at no eccentricity, 8.5·160 + 2513·0.435 = 2453; a fifth less at 38 mm
    {section: {concrete: C12/15}, fails: [strength.normal], may: [detailing.anchorage]}
  longer column:  # uncracked, with creep, π²·29 300/12² = 2010
    {member: {length: 12000, effective_length: 12000}, fails: [strength.normal]}
  wide ties:  # 20Ø = 400
    {section: {links.spacing: 450}, fails: [detailing.links]}
  thin ties:  # 6 at least
    {section: {links.d: 5}, fails: [detailing.links]}
  middle bars untied:  # 157 from a corner, against 150
    {section: {links.tied: corners}, fails: [detailing.links]}
  short lap:  # 1.5·20/4·435/3.0 = 1088
    {member: {laps.0.length: 950}, fails: [detailing.anchorage]}
tie:  # 4Ø20 carry 547 against 440
  thinner bars:  # 804·0.435 = 350
    {section: {bars.0.d: 16, bars.1.d: 16}, fails: [strength.normal], may: [stress, crack.width]}
  short anchorage:  # 20/4·435/2.7 = 806
    {member: {anchorages.0.length: 700}, fails: [detailing.anchorage]}
  cracks forbidden:  # 340/70 = 4.9 against 2.6
    {member: {crack_category: 1}, fails: [crack.formation]}
  stricter crack limit:  # 382·(207 − 49)/200 000 = 0.30
    {member: {crack_limits: {long: 0.2}}, fails: [crack.width]}
  sea spray:  # XS3 needs a cover of 45 + 10
    {member: {exposure: XS3}, fails: [detailing.cover], may: [durability, crack.width]}
  de-icing salt:  # XD3 needs C30/35
    {member: {exposure: XD3}, fails: [durability, detailing.cover], may: [crack.width]}
  concrete that does not stand frost:  # F150 in XF1, for the coldest band and CC3
    {member: {exposure: [XC1, XF1], frost_grade: F75, water_grade: W4}, fails: [durability], may: [crack.width]}
  higher fire degree:  # R150: by Wickström the bars pass 750 °C and keep under 0.2 of their strength, against 0.49
    {model: {building.fire_degree: I}, fails: [fire.R]}
slab:  # 6Ø12 at d = 152 carry 295·0.143 = 42 against 30
  thinner slab:  # 295·0.083 = 25
    {section: {h: 120}, fails: [strength.normal], may: [deflection, stress]}
  reversed moment:  # the bars are 28 from the compressed face: 295·0.019 = 6
    {member: {forces.0.My: -30}, fails: [strength.normal], may: [strength.shear, detailing.ratio]}
  longer span:  # under the same moments, 5/48·7200²·8.2e-6 = 44 against 29; the top bars need 0.2·l
    {member: {length: 7200, forces.0.at: 3600, forces.2.at: 3600}, fails: [deflection, detailing.anchorage]}
  heavy load by the support:  # 0.138·2·(0.447·22)^⅓·152 = 90
    {member: {forces.1.Qz: 105}, fails: [strength.shear], may: [detailing.anchorage]}
  too little distribution steel:  # 113 against 0.2·679
    {section: {cross_bars.d: 6}, fails: [detailing.ratio]}
  few thick bars:  # the same steel at 333, against 250
    {section: {bars.0: {steel: A500C, d: 18, n: 3, y: [167, 833], z: 38}}, fails: [detailing.spacing], may: [deflection]}
  higher fire class:  # R180: the tables ask for an axis distance of 55, and there is 28
    {member: {fire: {required: R180}}, fails: [fire.R]}
wall:
  overload:  # 17·140 + 1131·0.435 = 2872 with no eccentricity at all
    {member: {forces.0.Ny: -2900}, fails: [strength.plate]}
  sparse horizontal bars:  # 400 at most
    {section: {layers.0.spacing: 450}, fails: [detailing.spacing]}
  too thin to insulate:  # the tables give 180 minutes to 150 mm, and ask 175 mm for 240
    {member: {fire: {required: REI240}}, fails: [fire.I], withheld: [fire.E], may: [fire.R]}
joint:  # 0.735·189·3975 = 552 against 1.15·420 = 483
  more load:  # 1.15·520 = 598
    {member: {forces.0.F: 520}, fails: [strength.punching]}
  slender column:  # 0.735·189·3175 = 441
    {member: {joint.cx: 200, joint.cy: 200}, fails: [strength.punching]}
  column at the edge:  # 0.735·189·2387 = 332 against 1.4·420
    {member: {joint.edge_x: 0}, fails: [strength.punching]}
  one bottom bar through the column:  # two at least
    {member: {joint.bottom_bars: 1}, fails: [detailing.ratio]}
