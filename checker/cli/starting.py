"""What a model is started from: a sample, or the schema."""

import json
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import Language
from checker.documents.faults import refusal


def init(
    file: Annotated[
        Path | None,
        typer.Argument(help="A .yaml, .json or .xlsx name, or - for standard output; model.yaml by default."),
    ] = None,
    xlsx: Annotated[bool, typer.Option("--xlsx", help="Write a workbook; model.xlsx by default.")] = False,
    lang: Language = None,
) -> None:
    """Write a small model to start from."""
    import yaml

    from checker.cli import output
    from checker.documents.files import shipped
    from checker.readers.schedule.writer import write_template

    endings = (".xlsx",) if xlsx else (".yaml", ".yml", ".json", ".xlsx")
    file, language = file or Path(f"model{endings[0]}"), str(lang or "uk")
    ending = endings[0] if file == output.STDOUT else output.ending_of(file, endings)
    if file != output.STDOUT and file.exists():
        raise refusal(str(file), "already exists; give another name")
    text = (shipped("templates") / "model.yaml").read_text("utf-8").replace("language: uk", f"language: {language}")
    if ending == ".json":
        text = json.dumps(yaml.safe_load(text), ensure_ascii=False, indent=2) + "\n"
    output.deliver(file, write_template(language) if ending == ".xlsx" else text.encode())
    if file != output.STDOUT:
        typer.echo(f"Wrote {file}. Edit it, then run: normcheck check {file} --report report.pdf")


def schema() -> None:
    """Print the JSON Schema of the model file."""
    from checker.cli import output
    from checker.model.submission import Model

    document = {"$schema": "https://json-schema.org/draft/2020-12/schema", **Model.model_json_schema()}
    output.deliver(output.STDOUT, (json.dumps(document, ensure_ascii=False, indent=2) + "\n").encode())
