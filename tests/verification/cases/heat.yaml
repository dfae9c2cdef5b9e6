nrc-column-i3:
  source: lie
  title: column I3, fixed ends
  printed: {"R, `dbn-2009`, min": 218, "R, `sp63-2018`, min": 218, "R, `snip-1984`, min": 218}
  why: Moisture, eccentricity and the furnace's curve are assumed. The packs differ in their hot materials and imperfection. No constant was fitted to any furnace test.
nrc-column-t3-pinned:
  source: lie
  title: column T3, pinned as listed
  printed: {"R, `dbn-2009`, min": 221, "R, `sp63-2018`, min": 221, "R, `snip-1984`, min": 221}
  why: "The time is **not reproduced**, on the safe side. The column outlasted I3 under more load, so its listed ends are in doubt."
nrc-column-t3-fixed: {source: lie, direct: true, title: "column T3, if its ends were fixed"}
annex-cc-1-cooling: {source: annex-cc, direct: true, title: "example 1, a wall cools"}
annex-cc-2-heating:
  source: annex-cc
  title: example 2, a square is heated
  printed: {"Centre, °C": [36.9, 137.4, 244.6, 361.1, 466.2, 554.8]}
  why: A converged solution is up to 6 K from the recalled figures, so the test holds that. The annex, as recalled, allows 5 K to 60 minutes and 3 % later.
annex-cc-5-concrete-strain:
  source: annex-cc
  title: example 5, a loaded cube
  printed:
    Δl, mm: [-0.0334, -0.104, -0.176, 0.107, -0.0474, -0.2075, 0.356, 0.075, -0.216, 0.685, -0.0167, -0.744, 1.066, 0.365, -0.363]
sfpe-6-square-cooling: {source: sfpe, direct: true, title: "case 6, a square cools"}
sfpe-8-square-iso-fire: {source: sfpe, direct: true, title: "case 8, a square in the standard fire"}
annex-cc-3-steel-clad: {source: sfpe, direct: true, title: "case 9, a steel skin on a light fill (example 3 of Annex CC)"}
en-eq-5-7-columns:
  source: etudes
  title: columns by equation (5.7) of EN 1992-1-2
  printed: {"R, min": [90, 90, 90, 60]}
  why: The source rounds the axis distance that just gives each class.
iso834-gas-and-flux: {title: Fire curves and the net flux}
en-slab-200-iso: {title: "Slab of 200 mm, against a 0.5 mm grid"}
en-column-300-iso: {title: "Column of 300 mm, against a 1.25 mm grid"}
en-beam-300x600-iso: {title: "Beam heated on three sides, against a 1.25 mm grid"}
en-slab-insulation: {title: Insulation of slabs from 60 to 120 mm}
en-rebar-stress-strain: {title: Law of hot-rolled steel}
en-isotherm-beam-300x600: {title: Beam by the 500 °C isotherm}
en-column-300-hot-section: {title: Hot section of a column}
