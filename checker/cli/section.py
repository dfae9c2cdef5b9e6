import math
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Exit, Language, ModelPath, Overlay


def section(
    model: ModelPath,
    name: Annotated[str, typer.Argument(metavar="SECTION", help="A section of the model.", show_default=False)],
    forces: Annotated[Path | None, typer.Option(metavar="FILE", help="CSV with N, My, Mz in kN and kN·m.")] = None,
    csv: Annotated[Path, typer.Option(metavar="FILE", help="Write the rows with their utilisation.")] = Path("-"),
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw M–κ and N–M: .png, .svg or .pdf.")] = None,
    lang: Language = None,
    rules: Overlay = None,
) -> None:
    """Utilisation of a bare section, with no eccentricities added. Exit 3 if a row did not converge."""
    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.documents.files import read_bytes
    from checker.jobs.bare_section import BareSection
    from checker.jobs.steps import Request
    from checker.readers.section_forces import read_section_forces

    if not forces and not plot:
        raise refusal("section", "give --forces, --plot or both")
    ending = output.ending_of(plot, (".png", ".svg", ".pdf")) if plot else ""
    output.vet_outputs([csv, plot], inputs=[model, forces])
    bare = BareSection(Request(str(model), read_bytes(model), rules, language=lang.value if lang else None), name)
    rows = read_section_forces(read_bytes(forces), str(forces)) if forces else []
    utilisation = bare.utilisation(rows)
    cells = [_cell(value) for value in utilisation.tolist()]
    if forces:
        lines = (f"{n:.12g},{my:.12g},{mz:.12g},{cell}\n" for (n, my, mz), cell in zip(rows, cells, strict=True))
        output.deliver(csv, ("N,My,Mz,utilisation\n" + "".join(lines)).encode())
    if plot:
        from checker.report.figures import section_plot

        output.deliver(plot, section_plot(bare.name, bare.curves(rows, utilisation), bare.language, ending[1:]))
    if "not_converged" in cells:
        output.console(stderr=True).print(f"{cells.count('not_converged')} of {len(cells)} rows did not converge")
        raise typer.Exit(Exit.INCOMPLETE)


def _cell(utilisation: float) -> str:
    if math.isnan(utilisation):
        return "not_converged"
    return f"{max(utilisation, 1.00001) if utilisation > 1 else utilisation:.6g}"
