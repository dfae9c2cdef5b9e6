"""Unions chosen by one key, such as `shape` or `type`."""

from functools import reduce
from operator import or_
from typing import Annotated, Any, get_args

from pydantic import BaseModel, Discriminator, Tag

from checker.documents.schema import TAG
from checker.documents.tree import child
from checker.model.fields import fold


def chosen_by(key: str, *types: type[BaseModel]) -> Any:
    names = [get_args(option.model_fields[key].annotation)[0] for option in types]

    def tag(given: object) -> str:
        return TAG + fold(str(getattr(given, key) if isinstance(given, BaseModel) else child(given, key)))

    options = [Annotated[option, Tag(TAG + fold(name))] for option, name in zip(types, names, strict=True)]
    message = f"`{key}` must be one of: {', '.join(names)}"
    return Annotated[
        reduce(or_, options), Discriminator(tag, custom_error_type="variant", custom_error_message=message)
    ]
