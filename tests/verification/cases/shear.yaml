shear-udl-stirrups: {source: krakovsky, title: "V.В.2.1, links under a uniform load", printed: {Utilisation: 0.903}}
inclined-moment-passes: {source: krakovsky, title: "V.Г.1.1, moment on an inclined section", printed: {"M_ult, kN·m": 60.4}}
torsion-pure:
  source: doan
  title: examples 5.7 and 5.8, torsion
  printed: {"Strut, kN·m": 61.2, "T_0, short face, kN·m": 17.54, "T_0, long face, kN·m": 21.24}
dbn-shear-300x500:
  source: structcalc
  title: beam with links, to the DSTU
  why: The materials are the Eurocode's. No published example of shear to the DBN was found.
constructed-shear-point-load: {title: "Links under a point load, to the SNiP"}
