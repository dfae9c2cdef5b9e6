"""Sizes, bars and cover in; the class and its PDF out."""

from collections.abc import Mapping, Sequence
from typing import get_args

from fastapi import APIRouter, Request, Response
from sqlalchemy.orm import Session

from checker.documents.faults import Fault, InputError
from checker.engine.materials import class_names
from checker.jobs import intake
from checker.jobs.intake import Options, Order
from checker.jobs.uploads import Upload
from checker.model.fire import Degree
from checker.web import inspection
from checker.web.context import PageForm, Reader, Store, Upkeep, Visitor
from checker.web.inspection import Element
from checker.web.pages.rendering import language_of, render, see
from checker.web.pages.rules import packs_in_force

router = APIRouter()

# The form's fields, by the last part of a place in the model that has another name.
_FIELDS = {
    "name": "object", "id": "mark", "fire_degree": "degree", "length": "height", "effective_length": "height",
    "thickness": "plaster",
}  # fmt: skip


def _form(
    request: Request, session: Session, code: str, element: Element, given: Mapping[str, str], faults: Sequence[Fault]
) -> Response:
    names, pack = packs_in_force(session, code)
    numbers, layers = inspection.NUMBERS[element], inspection.layers_of(element)
    fields = {"object", "mark", "degree", "role", "concrete", "steel", "hold", *numbers, *layers}
    renamed = _FIELDS | ({"h": "thickness"} if "thickness" in numbers else {})
    problems: dict[str, list[str]] = {}
    for fault in faults:
        field = fault.field if fault.field in fields else renamed.get(last := fault.field.rpartition(".")[2], last)
        problems.setdefault(field if field in fields else "", []).append(fault.message)
    return render(
        request,
        "inspector",
        422 if faults else 200,
        names=names,
        code=pack.name,
        element=element,
        elements=get_args(Element),
        degrees=[degree for degree in get_args(Degree) if any(degree in table.rows for table in pack.tables.values())],
        classes={kind: list(dict.fromkeys(class_names(pack, kind).values())) for kind in ("concrete", "steel")},
        roles=inspection.ROLES[element],
        numbers=numbers,
        layers=layers,
        holds=inspection.HOLDS,
        given=given,
        problems={field: messages[: 1 if field else 5] for field, messages in problems.items()},
    )


@router.get("/inspector")
def form(request: Request, _: Visitor, session: Reader, code: str = "", element: Element = "slab") -> Response:
    return _form(request, session, code, element, request.query_params, [])


@router.post("/inspector")
def rate(
    request: Request,
    user: Visitor,
    posted: PageForm,
    database: Store,
    session: Reader,
    keeper: Upkeep,
    code: str,
    element: Element,
) -> Response:
    given = dict(posted.texts)
    try:
        content = inspection.model_file(element, code, language_of(request), given)
        job = intake.submit(database, user, Order((Upload("model", "model.yaml", content),), Options()))
    except InputError as error:
        return _form(request, session, code, element, given, error.faults)
    keeper.wake()
    return see(f"/jobs/{job.id}")
