tyshchenko:
  name: Tyshchenko
  kind: published
  work: Tyshchenko and others, *Стійкість будівель і споруд при пожежі* (2019)
  seen: Read, without its figures and charts
bambura:
  name: Bambura
  kind: published
  work: Bambura and Sazonova, *Спрощена методика визначення армування залізобетонних елементів прямокутного перерізу, що згинаються* (2017)
  seen: Read
karpenko:
  name: Karpenko
  kind: published
  work: Karpenko and others, *Статически неопределимые железобетонные конструкции. Диаграммные методы автоматизированного расчета и проектирования* (2017)
  seen: Read, without its figures
after-karpenko:
  name: After Karpenko
  kind: own
  work: That manual's formulas, corrected where misprinted
  seen: Its text gives no worked result, so both the inputs and the answers are ours
pavlikov:
  name: Pavlikov
  kind: published
  work: Pavlikov and Yurko, *Методика визначення коефіцієнтів полінома-апроксимації діаграми фізичного стану бетону* (2010)
  seen: Read
andriichuk:
  name: Andriichuk
  kind: published
  work: Andriichuk and Ninichuk, *Розрахунок нерозрізних залізобетонних балок із додатковим дисперсним армуванням сталевою фіброю з урахуванням перерозподілу зусиль*
  seen: Read
krakovsky:
  name: Krakovsky
  kind: published
  work: Krakovsky's guide to SP 63.13330.2012
  seen: Not opened, and its exact title is not confirmed. Figures as the tests of OpenCS quote them
sp63-guide:
  name: SP 63 guide
  kind: published
  work: The guide to SP 63.13330.2018
  seen: Not opened, and its exact title is not confirmed. Figures as the tests of OpenCS quote them
doan:
  name: Doan
  kind: published
  work: Doan Thi Quynh Mai's textbook on TCVN 5574:2018, the Vietnamese code built on SP 63.13330.2012
  seen: Not opened, and its exact title is not confirmed. Figures as the tests of the repository Tuyen-lt/TCVN5574-2018 quote them
snip-guide:
  name: SNiP guide
  kind: published
  work: The design guide to SNiP 2.03.01-84 (1989)
  seen: Not opened. Figures as the verification pages of SCAD Soft's ARBAT quote them
sfpe:
  name: SFPE
  kind: published
  work: The SFPE verification cases for heat transfer
  seen: Not opened. Figures from the verification files of the Fire Dynamics Simulator
annex-cc:
  name: Annex CC
  kind: recalled
  work: DIN EN 1991-1-2/NA, Annex CC
  seen: Not opened. Only the inputs of example 1 and its first value were seen, in a secondary source
opencs:
  name: OpenCS
  kind: program
  work: The repository rumata-ap/OpenCS
  seen: Its tests were read. Their punching figures come from a third program
dstu-program:
  name: DSTU_2010
  kind: program
  work: The repository `mivanejkologistruct-code/DSTU_2010___`
  seen: Its tests and saved output were read
structcalc:
  name: structcalc
  kind: program
  work: The repository binkoiv-afk/structcalc
  seen: Its tests were read. Most results there are expressions, which we evaluated; those count as our own
calculators:
  name: CalculatorsRep
  kind: program
  work: The repository Vovoronale/CalculatorsRep
  seen: Its tests were read
etudes:
  name: Etudes structure
  kind: program
  work: The repository `LLE4000/DEV_Etudes_structure`
  seen: Its design notes were read
lira:
  name: LIRA-SAPR 2024
  kind: program
  work: The program's results for a text model
  seen: Not run. Figures as the documentation of lira-sapr-mcp reports them
furnace:
  name: Furnace tests in Tyshchenko
  kind: experiment
  work: Tests of columns (Tables 4.1 and 4.2) and slabs that the textbook reports
  seen: Second-hand
lie:
  name: Lie and Woollerton
  kind: experiment
  work: Furnace tests of columns, in Table 1 of Kodur, Dwaikat and Raut (2009)
  seen: Third-hand, from the repository dmitrievii/fire-resistance-concrete
andriichuk-beams:
  name: Andriichuk's beams
  kind: experiment
  work: The measured moments in Table 1 of Andriichuk and Ninichuk
  seen: Read
vecchio-collins:
  name: Vecchio and Collins
  kind: experiment
  work: Tests of panels in pure shear
  seen: Not opened. The strengths are worked back from another model's result and its stated deviation from the test
mcneice:
  name: McNeice
  kind: experiment
  work: The test of a slab on four corner supports
  seen: Not opened. The curve as the tests of OpenCS digitise it from DIANA's verification report
leonhardt:
  name: Leonhardt and Walther
  kind: experiment
  work: Shear tests of beams
  seen: Not opened. The curve from the repository githubgrasp/oofem-examples
vecchio-shim:
  name: Vecchio and Shim
  kind: experiment
  work: Tests of beams with links
  seen: Not opened. The curve as the tests of OpenCS digitise it from DIANA's verification report
theory:
  name: Theory
  kind: closed form
  work: Classical solutions of elasticity, stability and plasticity
  seen: No book was opened. Formulas, and constants such as Fox's 42.851, are from memory; series were summed for the tests
