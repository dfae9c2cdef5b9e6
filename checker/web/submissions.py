"""Forms that start work. The API and the pages take the same fields."""

from pydantic import BaseModel, ConfigDict, Field

from checker.jobs import audits, intake
from checker.jobs.database import Database
from checker.jobs.denial import DenialError
from checker.jobs.intake import Options, Order
from checker.jobs.records import Audit, Job, User
from checker.jobs.uploads import Upload
from checker.model.fields import Language
from checker.web.context import Posted


class _Choices(BaseModel):
    model_config = ConfigDict(extra="forbid")

    only: str = Field("", description="Topics, separated by commas")
    language: Language | None = None
    strict: bool = False
    full: bool = Field(False, description="Keep figures and all arithmetic in a project of over 200 members")
    report: bool = Field(True, description="Make the PDF at once, and not when it is first asked for")

    @property
    def options(self) -> Options:
        topics = tuple(topic for topic in self.only.split(",") if topic.strip())
        return Options(only=topics, language=self.language, strict=self.strict, full=self.full, report=self.report)


class JobForm(_Choices):
    project: str | None = Field(None, description="By default, the caller's project of the model's name")


class AuditForm(_Choices):
    name: str = Field("", max_length=200)
    projects: list[str] = Field([], description="With no files: projects to check again; by default, all")


def start_job(database: Database, user: User, posted: Posted, key: str | None = None) -> Job:
    # A model may also come as the text of its field.
    files = [*posted.files, *(Upload("model", "model.yaml", text.encode()) for text in posted.every("model") if text)]
    form = Posted([pair for pair in posted.texts if pair[0] != "model"], []).read(JobForm)
    return intake.submit(database, user, Order(intake.model_first(files), form.options, form.project), key)


def start_audit(database: Database, user: User, posted: Posted) -> Audit:
    form = posted.read(AuditForm, projects=posted.every("projects"))
    if strays := [file.field for file in posted.files if file.field != "models"]:
        raise DenialError(422, "unknown_field", name=strays[0][:50])
    if posted.files and form.projects:
        raise DenialError(422, "files_or_projects")
    if posted.files:
        return audits.audit_files(database, user, form.name, posted.files, form.options)
    stated = form.options.model_dump(include=form.model_fields_set)
    with database.writing() as session:
        return audits.audit_projects(session, user, form.name, form.projects, database.settings, **stated)
