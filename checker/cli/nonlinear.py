"""What `normcheck analyse` writes and prints for a nonlinear analysis."""

from pathlib import Path

from rich.table import Column, Table

from checker.cli import output
from checker.cli.options import Exit
from checker.engine.analysis.nonlinear.study import STATES, Study
from checker.engine.analysis.nonlinear.supplying import premises
from checker.jobs.analysis import FrameForces
from checker.report import frame_forces, nonlinear_forces
from checker.report import nonlinear as report
from checker.report.numbers import Style
from checker.wording import first_few


def run_combinations(found: FrameForces, study: Study, csv: Path | None, reactions: Path | None) -> Exit:
    style, gamma_n = Style(found.language), study.greatest_gamma_n()
    runs = {state: study.runs(state, gamma_n[state]) for state in STATES}
    if csv:
        output.deliver(csv, nonlinear_forces.forces_csv(study, runs))
    if reactions:
        output.deliver(reactions, nonlinear_forces.reactions_csv(study, runs))

    console = output.console(stderr=output.STDOUT in (csv, reactions))
    counts = style.say("nonlinear.runs", **{state: len(own.solved) for state, own in runs.items()})
    console.print(f"{style.say('nonlinear.title')}. {counts}", style="bold")
    combination, state, outcome = (style.say(f"nonlinear.{key}") for key in ("combination", "state", "outcome"))
    table = Table(combination, state, Column("λ", justify="right", no_wrap=True), outcome, box=None, header_style="dim")
    solved = [each for own in runs.values() for each in own.solved]
    for each in (each.outcome for each in solved):
        table.add_row(each.combination, each.state, report.factor(each, style), report.outcome(each, style))
    console.print(table)

    notes = []
    for state, own in runs.items():
        if own.gap:
            notes.append(style.say("nonlinear.not_run", state=state, reason=own.gap.describe(style.language)))
        elif names := [name for name in study.linear.scheme.bars if name in study.choices[state].uncovered]:
            notes.append(style.say("nonlinear.uncovered", state=state, names=first_few(names)))
    imbalance = max((each.whole.imbalance for each in solved if each.whole), default=None)
    for note in (*notes, *frame_forces.notes(imbalance, premises(study, runs), style, found.outside, found.unloaded)):
        console.print(note, soft_wrap=True)
    if not solved or any(own.gap for own in runs.values()) or any(each.lost for each in solved):
        return Exit.INCOMPLETE
    return Exit.PASS if all(each.whole for each in solved) else Exit.FAIL
