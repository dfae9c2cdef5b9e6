panels-by-the-check:
  source: vecchio-collins
  title: PV19 and PV20, by the strength check
  printed: {"τ_u at ν = 0.6, MPa": [3.95, 4.26], "τ_u at ν = 0.5, MPa": [3.95, 4.26]}
  why: "At ν = 0.6 the check is **unsafe**. The steel is three to four times stronger one way, so the cracks must turn far: see [plates](plates.md#against-experiments)."
panels-by-elements:
  source: vecchio-collins
  direct: true
  title: PV19 and PV20, by nonlinear elements
  why: The tensile strength and the modulus are assumed. This test and those below are modelled with mean strengths, and no constant was fitted to them.
test-mcneice-slab: {source: mcneice, direct: true, title: slab on corner supports}
test-leonhardt-walther-beam-5:
  source: leonhardt
  direct: true
  title: beam 5, with no links
  why: The model is too soft once it cracks in shear. The measured peak is the last recorded point, and ours the last converged state.
test-vecchio-shim-c3:
  source: vecchio-shim
  direct: true
  title: beam C3
  why: The model lacks the ductility of the test, and stops converging before 40 mm. Plates and overhangs are assumed.
plate-simply-supported: {source: theory, direct: true, title: "simply supported plates, 1 : 1 and 1 : 2"}
plate-clamped-square: {source: theory, direct: true, title: clamped square plate}
round-plate: {source: theory, direct: true, title: "round plate, clamped and simply supported"}
elastic-deep-beam: {source: theory, direct: true, title: deep beam of Timoshenko and Goodier}
nonlinear-square-slab:
  source: theory
  direct: true
  title: Johansen's load of a square slab, by nonlinear elements
  why: The formula leaves out the top mesh, which lies below the neutral axis and can add 6.6 % to the yield moment.
yield-condition: {source: theory, direct: true, title: "yield conditions of Johansen, and of Wood and Armer"}
nielsen-regimes: {source: theory, direct: true, title: Nielsen's regimes of a membrane}
plain-concrete-no-tension: {source: theory, direct: true, title: plain concrete under N and M}
layered-stiffness-condensation: {source: theory, direct: true, title: cracked elastic strip}
six-resultants: {title: "Five shells by the manual, the sandwich and the layers"}
layered-linear-program: {title: "The layers, against a linear program"}
membrane-steel-needed: {source: after-karpenko, title: principal forces and steel of a membrane}
membrane-strips: {source: after-karpenko, title: steel and concrete strips of a membrane}
biaxial-compression-factor: {source: after-karpenko, title: biaxial compression}
cracking-factors: {source: after-karpenko, title: biaxial cracking}
plate-cracking-moment: {source: after-karpenko, title: "cracking moment, and that of SP 63"}
membrane-crack-width: {source: after-karpenko, title: crack width of a membrane}
crack-spacing-tie: {source: after-karpenko, title: crack spacing in a tie}
secant-coefficient-round-trip: {source: after-karpenko, title: secant by strain and by stress}
uncracked-compliance: {source: after-karpenko, title: uncracked compliance}
cracked-compliance: {source: after-karpenko, title: "cracked compliance, with and without dowels"}
