from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.options import Exit, Language, Overlay

if TYPE_CHECKING:
    from checker.engine.rule_files import Pack

app = typer.Typer(help="Browse and test the rules.", no_args_is_help=True)

PackName = Annotated[str | None, typer.Argument(metavar="[PACK]", help="Every pack if left out.", show_default=False)]


def _packs(name: str | None, overlay: Path | None) -> list["Pack"]:
    from checker.engine.packs import load_pack, pack_names

    return [load_pack(pack, overlay) for pack in ([name] if name else pack_names(overlay))]


@app.command("list")
def list_rules(pack: PackName = None, rules: Overlay = None, lang: Language = None) -> None:
    """One line a rule: id, topic, evidence, clause and title."""
    language = lang or "en"
    for loaded in _packs(pack, rules):
        width = max(map(len, loaded.rules), default=0)
        for rule_id, rule in loaded.rules.items():
            clause = f"{loaded.head.documents[rule.document].designation.describe(language)} {rule.clause}"
            title = rule.title.describe(language)
            typer.echo(f"{rule_id:<{width}}  {rule.topic:<17}  {rule.evidence:<9}  {clause}: {title}")


@app.command()
def show(
    rule: Annotated[str, typer.Argument(help="An id from `rules list`.", show_default=False)], rules: Overlay = None
) -> None:
    """Print a rule's file, with the shared definitions and tables that it uses."""
    from checker.documents.faults import refusal, suggestion
    from checker.documents.files import decode, read_bytes
    from checker.engine.pack_checks import Vocabulary, rule_formulas

    homes = {rule_id: pack for pack in _packs(None, rules) for rule_id in pack.rules}
    if (pack := homes.get(rule)) is None:
        raise refusal(rule, f"there is no such rule; {suggestion(rule, homes)}")
    for file in pack.files[rule]:
        typer.echo(f"# {file}\n{decode(read_bytes(Path(file)), file)}")
    stated = pack.rules[rule]
    used = Vocabulary(pack.scopes[rule], pack.tables).reached(f for _, f in rule_formulas(stated))
    for name, definition in pack.definitions.items():
        if name in used and name not in stated.let:
            default = f"; by default {definition.default.text}" if definition.default else ""
            typer.echo(f"# shared: {name} = {definition.formula.text}{default}")
    for name, table in pack.tables.items():
        if name in used:
            typer.echo(f"# table: {name} ({table.document}, {table.clause}, {table.evidence})")


@app.command()
def test(pack: PackName = None, rules: Overlay = None) -> None:
    """Run the examples inside every rule. Exit 1 if any disagrees."""
    from checker.engine.examples import mismatches

    passed = failed = 0
    for loaded in _packs(pack, rules):
        for rule_id, rule in loaded.rules.items():
            for number, example in enumerate(rule.examples, 1):
                problems = mismatches(loaded, rule, example)
                for problem in problems:
                    typer.echo(f"{loaded.files[rule_id][-1]}: example {number}: {problem}")
                passed, failed = passed + (not problems), failed + bool(problems)
    typer.echo(f"examples: {passed} passed, {failed} failed")
    raise typer.Exit(Exit.FAIL if failed else Exit.PASS)


@app.command()
def export(
    pack: PackName = None,
    to: Annotated[Path, typer.Option(metavar="FILE", help="A .pdf, .html or .md name; - for Markdown.")] = Path("-"),
    rules: Overlay = None,
    lang: Language = None,
) -> None:
    """Write a proof sheet, to tick off against the official text."""
    from checker.cli import output
    from checker.documents.faults import refusal
    from checker.report.pdf import ReportError
    from checker.report.proof import render_proof

    ending = ".md" if to == output.STDOUT else output.ending_of(to, (".pdf", ".html", ".md"))
    output.vet_outputs([to], inputs=[])
    try:
        output.deliver(to, render_proof(_packs(pack, rules), lang.value if lang else "en", ending))
    except ReportError as error:
        raise refusal(str(to), str(error)) from None


@app.command()
def coverage(pack: PackName = None, rules: Overlay = None) -> None:
    """Print in Markdown what a pack checks, what it does not, and why."""
    from checker.cli import output
    from checker.report.coverage import coverage_page

    output.deliver(output.STDOUT, "\n".join(map(coverage_page, _packs(pack, rules))).encode())


@app.command()
def facts(lang: Language = None) -> None:
    """The facts that formulas may name: display unit, what they vary over, and meaning."""
    from checker.engine.facts import FACTS
    from checker.wording import say

    for name, fact in sorted(FACTS.items(), key=lambda item: item[0].casefold()):
        label = f"{name}(…)" if fact.arguments else name
        choices = f": {', '.join(fact.choices)}" if fact.choices else ""
        typer.echo(f"{label:<31}{fact.unit:<7}{' '.join(fact.axes):<10}{say(lang or 'en', f'facts.{name}')}{choices}")
