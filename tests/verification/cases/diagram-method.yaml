pavlikov-table-1: {source: pavlikov, direct: true, title: "Table 1, B10 to B60"}
pavlikov-recomputed: {title: "That table, recalculated to more digits"}
pavlikov-k2-limit: {title: Ultimate strain near K = 2}
concrete-compression-b25-normative: {source: after-karpenko, title: "B25 in compression, normative"}
concrete-compression-b25-design: {source: after-karpenko, title: "B25 in compression, design"}
concrete-compression-b25-design-gradient: {source: after-karpenko, title: B25 under a strain gradient}
concrete-compression-b60-normative: {source: after-karpenko, title: B60 in compression}
concrete-compression-b60-normative-sp63: {source: after-karpenko, title: B60 with the peak strain of SP 63}
concrete-compression-b100-no-descent: {source: after-karpenko, title: "B100, with no falling branch"}
concrete-tension-b25-axial: {source: after-karpenko, title: B25 in tension}
concrete-tension-b25-bending-h200: {source: after-karpenko, title: "B25 in bending tension, 200 mm deep"}
concrete-tension-b25-bending-h600: {source: after-karpenko, title: "B25 in bending tension, 600 mm deep"}
concrete-tension-b25-bending-h600-sp63: {source: after-karpenko, title: the same with the recalled constants of SP 63}
concrete-chord-modulus: {source: after-karpenko, title: chord modulus}
steel-a240-240: {source: after-karpenko, title: A240}
steel-a400-400: {source: after-karpenko, title: A400}
steel-a500-500: {source: after-karpenko, title: "A500, normative"}
steel-a500-435: {source: after-karpenko, title: "A500, design"}
steel-b500-500: {source: after-karpenko, title: B500}
steel-a800-800: {source: after-karpenko, title: A800}
steel-k1500-1500: {source: after-karpenko, title: K1500}
steel-mean-strain: {source: after-karpenko, title: mean strain between cracks}
isochrone-b30-hard: {source: after-karpenko, title: "isochrones, hard regime"}
isochrone-b30-soft: {source: after-karpenko, title: "isochrones, soft regime"}
ageing-b30: {source: after-karpenko, title: ageing}
creep-measure-b30: {source: after-karpenko, title: creep measure}
creep-age-function-normalised: {source: after-karpenko, title: age function of creep}
shrinkage-b30: {source: after-karpenko, title: shrinkage}
heated-b30-100c-short: {source: after-karpenko, title: concrete at 100 °C}
unload-reload-b30: {source: after-karpenko, title: unloading and reloading}
transformed-time-three-steps: {source: after-karpenko, title: stress in three steps}
section-capacity-as1473: {source: after-karpenko, title: capacity with 1473 mm²}
section-capacity-as402: {source: after-karpenko, title: capacity with 402 mm²}
section-secant-cracked: {source: after-karpenko, title: "general model, cracked"}
simplified-model-short: {source: after-karpenko, title: "simplified model, short-term"}
simplified-model-long: {source: after-karpenko, title: "simplified model, long-term"}
prestress-with-shrinkage-elastic: {source: after-karpenko, title: prestress with shrinkage}
fibre-cracking: {title: "Cracking moment, against fibres"}
brittle-cracking: {source: theory, direct: true, title: cracking of brittle elastic concrete}
