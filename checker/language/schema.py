"""The shape of a pack's files."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from checker.language.model import Evidence, FieldType, Loading
from checker.text import Text

FORMAT = 1


def _as_list(value: Any) -> Any:
    return [] if value is None else value if isinstance(value, list) else [value]


Names = Annotated[list[str], BeforeValidator(_as_list)]
Cells = dict[str, str | None]
Filled = Annotated[str, Field(min_length=1)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class TextSpec(Spec):
    es: Filled
    en: Filled

    @property
    def text(self) -> Text:
        return Text(self.es.strip(), self.en.strip())


def text_of(spec: TextSpec | None) -> Text | None:
    return spec.text if spec else None


class ChoiceSpec(TextSpec):
    aliases: Names = []


class GuardSpec(Spec):
    require: str
    message: TextSpec = Field(alias="else")


Guards = Annotated[list[GuardSpec], BeforeValidator(_as_list)]


class Guarded(Spec):
    valid: Guards = []
    scope: Guards = []


class ExampleSpec(Spec):
    source: str = Field("", alias="from")
    kind: str | None = None
    like: str | None = None
    given: Cells = {}
    rows: list[Cells] = []
    expect: Annotated[dict[str, str], Field(min_length=1)]
    tolerance: str = "0.5 %"


Entries = Annotated[list[dict[str, Any]], BeforeValidator(_as_list)]


class FieldSpec(Guarded):
    type: FieldType = "number"
    title: TextSpec
    symbol: str | None = None
    unit: str | None = None
    aliases: Names = []
    default: str | None = None
    default_text: TextSpec | None = None
    min: str | None = None
    above: str | None = None
    max: str | None = None
    plausible: tuple[str, str] | None = None
    force: Literal["code", "service", "factored"] | None = None
    zero_below: str | None = None
    choices: dict[str, ChoiceSpec] | None = None
    grades: dict[str, str] | None = None
    only_grades: bool | None = None


class QuantitySpec(Guarded):
    title: TextSpec
    symbol: str | None = None
    formula: str
    unit: str | None = None
    clause: str | None = None
    assumes: TextSpec | None = None
    show: bool | None = None
    examples: Entries = []


class CheckSpec(Guarded):
    clause: Filled
    title: TextSpec
    evidence: Evidence
    source: str | None = None
    severity: Literal["requirement", "advice"] | None = None
    when: str | None = None
    not_applicable: TextSpec | None = None
    require: str
    unit: str | None = None
    or_else: Names = []
    note: TextSpec | None = None
    examples: Entries = []


class TableSpec(Spec):
    title: TextSpec
    evidence: Evidence = "unverified"
    source: str | None = None
    columns: Annotated[dict[str, str], Field(min_length=2)]
    rows: Annotated[list[list[str]], Field(min_length=1)]


class PartSpec(Spec):
    kind: str
    case: TextSpec | None = None
    when: str | None = None
    set: dict[str, str] = {}
    only: Names = []
    skip: Names = []


class BorrowSpec(Spec):
    source: str = Field(alias="from")
    only: Names = []
    excluded: Names = Field([], alias="except")


Section = dict[str, dict[str, Any]]


class RuleFileSpec(Spec):
    """Entries are validated later, once those that they change have been merged in."""

    kind: str | None = None
    group: str | None = None
    title: TextSpec | None = None
    aliases: Names = []
    include: Names = []
    borrow: Annotated[list[BorrowSpec], BeforeValidator(_as_list)] = []
    remove: Names = []
    not_checked: list[TextSpec] = []
    fields: Section = {}
    quantities: Section = {}
    checks: Section = {}
    parts: Section = {}
    samples: dict[str, Cells] = {}
    examples: Section = {}
    tables: Section = {}


class PackSpec(Spec):
    format: int
    title: TextSpec
    extend: str | None = None
    abstract: bool = False
    forces: Loading | None = None
    symbols: dict[str, str] = {}
    bar_sizes: dict[str, tuple[str, str]] = {}
