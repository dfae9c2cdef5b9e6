one-way-table-7-1:
  source: karpenko
  title: Table 7.1, one-way slabs
  printed: {p·l²/m in the span: [14.2, 16, 15.8, 11, null, null]}
  misprinted: {p·l²/m in the span: [null, null, null, null, 14.9, 8.8]}
  why: The table rounds its divisors. Its 14.9 and 8.8 are misprints on the unsafe side, for 13.9 and 8.
exact-squares: {source: theory, direct: true, title: eight squares with exact solutions}
clamped-square:
  source: theory
  direct: true
  title: Fox's clamped square
  why: Here and below, the bounds of a finite mesh lie either side of the exact load.
clamped-fan: {source: theory, direct: true, title: point load on a clamped slab, why: "The lower bound is loose round a point load, which is safe."}
two-span-slab: {source: theory, direct: true, title: two continuous spans}
orthotropic-panel: {source: theory, direct: true, title: Johansen's envelope of an orthotropic panel, why: The envelope is itself an upper bound.}
regular-polygon: {source: theory, direct: true, title: regular polygon}
bounds-with-opening: {source: theory, direct: true, title: square with an opening}
curtailed-strip: {source: theory, direct: true, title: strip with curtailed bars}
corner-columns: {source: theory, direct: true, title: slab on corner columns}
point-load-fan: {source: theory, direct: true, title: formula for a fan}
one-way-collapse: {source: after-karpenko, title: propped strip}
two-way-panels: {source: after-karpenko, title: five two-way panels}
two-way-curtailed-bottom-bars: {source: after-karpenko, title: panel with curtailed bars}
central-openings: {source: after-karpenko, title: three panels with openings}
circular-slab: {source: after-karpenko, title: round slabs}
one-way-arching: {source: after-karpenko, title: arching of a strip}
round-raft: {source: after-karpenko, title: round raft}
flat-slab-mechanisms: {title: Mechanisms of a flat slab}
