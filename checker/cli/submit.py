from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.cli.options import VERDICT_EXITS, Exit, Forces, Full, JsonPath, Language, Only, Strict
from checker.documents.faults import refusal

if TYPE_CHECKING:
    from checker.cli.client import Client

_ENDED = ("done", "failed", "cancelled")


def submit(
    models: Annotated[list[Path], typer.Argument(metavar="MODEL…", help="Several, or a .zip of them, make an audit.")],
    token: Annotated[str, typer.Option(envvar="NORMCHECK_TOKEN", help="An API token.")],
    url: Annotated[str, typer.Option(envvar="NORMCHECK_URL")] = "http://127.0.0.1:8000",
    forces: Forces = None,
    report: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the .pdf or .xlsx report.")] = None,
    json: JsonPath = None,
    only: Only = None,
    lang: Language = None,
    strict: Strict = False,
    full: Full = False,
    project: Annotated[str | None, typer.Option(metavar="ID", help="Add a revision to this project.")] = None,
    wait: Annotated[bool, typer.Option(help="Without waiting, print the id and exit 0.")] = True,
    patience: Annotated[float, typer.Option(metavar="SECONDS", help="Give up after this long idle.")] = 1800,
) -> None:
    """Check on the service. The exit codes are those of `check`."""
    import uuid

    from checker.cli import output
    from checker.cli.client import Client
    from checker.documents.files import read_bytes
    from checker.jobs.steps import table_at

    audit = len(models) > 1 or models[0].suffix.lower() == ".zip"
    if (report or project or forces) and audit:
        option = "--report" if report else "--project" if project else "--forces"
        raise refusal(option, "is for one model, and several make an audit")
    if (report or json) and not wait:
        raise refusal("--no-wait", "leaves nothing to write; drop it, or --report and --json")
    if report:
        output.ending_of(report, (".pdf", ".xlsx"))
    tables = list(map(table_at, forces or ()))
    output.vet_outputs([json, report], inputs=[*models, *(Path(table.name) for table in tables)])
    client = Client(url, token, patience)
    stated = {"only": ",".join(only or ()), "language": lang and lang.value, "strict": strict, "full": full}
    stated["project"] = project
    if json and not (report or audit):
        stated["report"] = "false"  # the PDF is then made only if someone asks for it
    form: dict[str, Any] = {
        "data": {key: value for key, value in stated.items() if value},
        "files": [("models" if audit else "model", (path.name, read_bytes(path))) for path in models],
    }
    form["files"] += [(table.field, (Path(table.name).name, table.content)) for table in tables]
    if audit:
        path = "/audits/" + client.call("POST", "/audits", repeatable=False, **form).json()["id"]
    else:
        path = (
            "/jobs/" + client.call("POST", "/jobs", headers={"Idempotency-Key": uuid.uuid4().hex}, **form).json()["id"]
        )
    typer.echo(f"Queued: {client.url}{path}", err=True)
    if not wait:
        typer.echo(path.rpartition("/")[2])
        return
    raise typer.Exit(_await_audit(client, path, json) if audit else _await_job(client, path, json, report))


def _await_job(client: "Client", path: str, json: Path | None, report: Path | None) -> Exit:
    from tempfile import TemporaryFile

    from checker.cli import output
    from checker.cli.client import ServiceError
    from checker.cli.summary import print_summary
    from checker.jobs.packed import read_abridged

    job = client.awaited(
        path, lambda job: job["verdict"] or job["state"] in _ENDED, lambda job: job["progress"], wait=5
    )
    if not job["verdict"]:
        raise ServiceError(f"the job is {job['state']}" + (f": {job['failure']}" if job["failure"] else ""))
    with TemporaryFile() as content:
        client.call("GET", f"{path}/result.json", into=content)
        try:
            if json:
                output.deliver(json, content)
        finally:
            content.seek(0)
            print_summary(read_abridged(content, "result.json"), output.console(stderr=json == output.STDOUT))
    if report:
        output.deliver(report, client.call("GET", f"{path}/report{report.suffix.lower()}").content)
    return VERDICT_EXITS[job["verdict"]]


def _await_audit(client: "Client", path: str, json: Path | None) -> Exit:
    from checker.cli import output

    def jobs(digest: Any) -> list[Any]:
        return [entry["job"] for entry in digest["projects"]]

    digest = client.awaited(path, lambda digest: digest["complete"], jobs)
    console = output.console(stderr=json == output.STDOUT)
    for entry in digest["projects"]:
        job, new = entry["job"], entry["changes"] and entry["changes"]["counts"]["new"]
        remark = job["failure"] or (f"new breaches: {new}" if new else "")
        console.print(f"{job['verdict'] or job['state']:<10}  {entry['name']}  {remark}".rstrip(), soft_wrap=True)
        if job["excluded"]:
            console.print(f"{'':<10}  not examined: {', '.join(job['excluded'])}", soft_wrap=True)
    if json:
        output.deliver(json, client.call("GET", path).content)
    verdicts = {job["verdict"] for job in jobs(digest)}
    return Exit.FAIL if "fail" in verdicts else Exit.PASS if verdicts == {"pass"} else Exit.INCOMPLETE
