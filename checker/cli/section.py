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
    import numpy as np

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
    rows = read_section_forces(read_bytes(forces), str(forces)) if forces else np.empty((0, 3))
    utilisation = bare.utilisation(rows)
    if forces:
        # Rounding must not bring a row that fails down to 1.
        table = np.column_stack([rows, np.where(utilisation > 1, np.maximum(utilisation, 1.00001), utilisation)])
        lines = b"%.12g,%.12g,%.12g,%.6g\n" * len(table) % tuple(table.ravel().tolist())
        output.deliver(csv, b"N,My,Mz,utilisation\n" + lines.replace(b"nan", b"not_converged"))
    if plot:
        from checker.report.figures import section_plot

        output.deliver(plot, section_plot(bare.name, bare.curves(rows, utilisation), bare.language, ending[1:]))
    if unsolved := np.isnan(utilisation).sum():
        output.console(stderr=True).print(f"{unsolved} of {len(rows)} rows did not converge")
        raise typer.Exit(Exit.INCOMPLETE)
