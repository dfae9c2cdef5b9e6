"""The rule catalogue, with the office's own rules laid over it."""

from fastapi import APIRouter, Request, Response
from sqlalchemy.orm import Session

from checker.engine.packs import load_pack, pack_names
from checker.engine.rule_files import Pack
from checker.jobs import access, office_rules
from checker.jobs.denial import DenialError
from checker.model.topics import TOPICS
from checker.report.formulas import Typesetter
from checker.report.numbers import Style
from checker.report.proof import Sheet
from checker.web.context import PageForm, Reader, Store, Visitor
from checker.web.pages.rendering import language_of, render, see

router = APIRouter()


def packs_in_force(session: Session, name: str) -> tuple[list[str], Pack]:
    """The names of all, and the one asked for or else the first."""
    overlay = office_rules.folder_of(session, office_rules.in_force(session))
    if (name := name or pack_names()[0]) not in (names := pack_names(overlay)):
        raise DenialError(404, "not_found")
    return names, load_pack(name, overlay)


@router.get("/rules")
def catalogue(
    request: Request, _: Visitor, session: Reader, code: str = "", topic: str = "", words: str = ""
) -> Response:
    (names, pack), language = packs_in_force(session, code), language_of(request)
    found = {
        rule_id: rule
        for rule_id, rule in pack.rules.items()
        if topic in ("", rule.topic)
        and words.casefold() in f"{rule_id} {rule.clause} {rule.title.describe(language)}".casefold()
    }
    sheet, own = Sheet(pack, Style(language)), office_rules.in_force(session)
    return render(request, "rules", names=names, pack=pack, rules=found, sheet=sheet, topics=TOPICS, own=own)


@router.get("/rules/{code}/{name:path}")
def rule(request: Request, _: Visitor, session: Reader, code: str, name: str) -> Response:
    pack, style = packs_in_force(session, code)[1], Style(language_of(request))
    if (rule_id := f"{code}/{name}") not in pack.rules:
        raise DenialError(404, "not_found")
    values = {"sheet": Sheet(pack, style), "typeset": Typesetter(style, {})}
    return render(request, "rule", pack=pack, rule_id=rule_id, rule=pack.rules[rule_id], **values)


@router.post("/rules")
def adopt(user: Visitor, posted: PageForm, database: Store) -> Response:
    access.require(user, "admin")
    if len(posted.files) != (0 if posted.text("shipped") else 1):
        raise DenialError(422, "one_archive")
    office_rules.adopt(database, user, next(iter(posted.files), None))
    return see("/rules")
