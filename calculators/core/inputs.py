"""A calculator's inputs: quantities, choices, words and lists of rows."""

import re
from collections.abc import Callable, Iterable, Mapping
from copy import copy
from functools import cached_property, lru_cache
from math import inf, isfinite
from typing import Any, Literal, NamedTuple, Self, TypedDict, Unpack

from calculators.core.display import amount_shown, current_system, figure, fraction, say, with_unit
from calculators.core.errors import quoted, suggestion
from calculators.core.idioms import Field
from calculators.core.kinds import Kind, System, is_optional, is_whole, kind_of
from calculators.core.quantity import Quantity, from_pint
from calculators.core.reading import DecimalMark, portable, read_quantity, remark_on, tidy
from calculators.core.record import Record, label_from
from calculators.core.table import Table
from calculators.core.thread_names import threads_named
from calculators.core.typed import bare_figures, read_typed, unmistakable_share, with_shown_unit
from calculators.core.units import unit

Limit = str | float | None
SMALLEST, LARGEST = 1e-15, 1e15  # in SI units; far beyond any machine, and far short of overflow


class Manner(TypedDict, total=False):
    """What may be said of an input of any sort.

    An input is a fact about the reader's part, unless it has a `source` or is `assumed`. The text
    of `assumed` says where the default comes from. `absent` is what to enter for a load or part
    that the reader's machine lacks. `when` is a function of other inputs, by their names, that is
    true where this one applies. `after` names the input that it follows in the form, so that a new
    parameter can stand last in the signature.
    """

    assumed: str
    absent: str
    when: Callable[..., object]
    after: str


def names_in(rule: Callable[..., object]) -> tuple[str, ...]:
    """The inputs that a `when` or a `source` function takes."""
    return rule.__code__.co_varnames[: rule.__code__.co_argcount]


class Input:
    """What all inputs share. `read` raises ValueError with the cause; the caller adds the name."""

    name = ""
    group = ""
    optional = False
    source = ""  # the input that a blank follows, as `material` or `material.yield_strength`
    basis = ""
    after = ""
    absent: str | None = None
    when: Callable[..., object] | None = None

    def __init__(self, default: str | None, label: str, symbol: str = "", hint: str = "") -> None:
        self.default, self.label, self.symbol, self.hint = default, label, symbol, hint

    def opening(self, group: str) -> Self:
        """Make this the first input under a heading of the form."""
        self.group = group
        return self

    def used(self, manner: Manner) -> Self:
        self.basis, self.after = manner.get("assumed", ""), manner.get("after", "")
        self.absent, self.when = manner.get("absent", self.absent), manner.get("when")
        return self

    @property
    def role(self) -> Literal["fact", "assumption"]:
        return "assumption" if self.basis or self.source else "fact"

    @property
    def leader(self) -> str:
        """The name of the input that a blank follows, if any."""
        return self.source.partition(".")[0]

    def bound(self, name: str, annotation: object) -> Self:
        bound = copy(self)
        bound.name, bound.label = name, self.label or label_from(name)
        bound.optional = is_optional(annotation)
        return bound

    @property
    def unit(self) -> str:
        """The unit that the field shows, which a bare number takes."""
        return ""

    def read(self, typed: object, mark: DecimalMark) -> Any:
        raise NotImplementedError

    def text(self, value: Any) -> str:
        """The value as a reader would type it."""
        return str(value)

    def remark(self, value: Any) -> str:
        """The convention that the reading of this value rested on, if any."""
        return remark_on(value)

    def portable(self, typed: str, mark: DecimalMark) -> str:
        """The typed text, made to mean the same in any locale and either system of units."""
        return typed.strip()

    @cached_property
    def default_value(self) -> Any:
        return None if self.default is None else self.read(self.default, ".")


class Limits(NamedTuple):
    least: Limit = None
    most: Limit = None
    below: Limit = None
    signed: bool = False
    usual: tuple[Limit, Limit] = (None, None)


class Given(Input):
    kind: Kind

    def __init__(
        self,
        default: str | None,
        label: str,
        symbol: str,
        hint: str,
        limits: Limits,
        source: str | Callable[..., float | None],
        eases: bool,
    ) -> None:
        super().__init__(default, label, symbol, hint)
        self.limits, self.eases = limits, eases
        self.source = source if isinstance(source, str) else names_in(source)[0]
        self.rule = None if isinstance(source, str) else source

    @staticmethod
    def of(kind: Kind) -> "Given":
        """A nameless field of this kind, to write a value as a reader would type it."""
        return Given(None, "", "", "", Limits(), "", eases=False).bound("", kind)

    def bound(self, name: str, annotation: object) -> Self:
        bound = super().bound(name, annotation)
        bound.kind = kind_of(annotation)
        return bound

    @property
    def unit(self) -> str:
        return self.kind.unit_in(current_system())

    def _limit(self, limit: Limit, otherwise: float) -> float:
        if isinstance(limit, str):
            return read_quantity(limit, self.kind, self.kind.us, ".")
        return otherwise if limit is None else limit

    @cached_property
    def range(self) -> tuple[float, float]:
        """The least and greatest values that are accepted."""
        least = self._limit(self.limits.least, -LARGEST if self.limits.signed else SMALLEST)
        below = self._limit(self.limits.below, inf) * (1 - 1e-9)
        return max(least, 1) if is_whole(self.kind) and least == SMALLEST else least, min(
            self._limit(self.limits.most, LARGEST), below
        )

    @cached_property
    def usual(self) -> tuple[float, float]:
        """The range that the rule was made for."""
        return self._limit(self.limits.usual[0], -inf), self._limit(self.limits.usual[1], inf)

    def read(self, typed: object, mark: DecimalMark) -> float:
        if isinstance(typed, str):
            return _read_text(self, typed, mark, current_system())
        return self.checked(_magnitude(typed, self._place(mark)))

    def unmistakable(self, value: float) -> float:
        """The value of a sum that named no unit. As a percentage, it may be in doubt."""
        return unmistakable_share(value, self._place("")) if self.unit == "percent" else value

    def _place(self, mark: DecimalMark) -> Field:
        return Field(self.kind, self.unit, mark, self.name, self.label, self._largest_share)

    @cached_property
    def _largest_share(self) -> float:
        """A bare 0.5 is no 50% where the example is a few percent."""
        if self.kind.si != "percent" or self.default is None:
            return 1.0
        return min(self.range[1], 5 * max(self._limit(self.default, 0), 0.05))

    def bare_figures(self, text: str) -> str | None:
        """The figures of a text that names no unit; None if it names one."""
        return bare_figures(text, self._place("."))

    def unit_fault(self, written: str) -> str:
        """Why figures in this unit cannot be read here; empty if they can."""
        try:
            read_typed(f"10 {written}", self._place("."))
        except ValueError as error:
            return str(error)
        return ""

    def checked(self, value: float) -> float:
        least, most = self.range
        if value <= 0 and self.limits.least is None and not self.limits.signed:
            raise ValueError(
                "must be above absolute zero" if unit(self.kind.si).zero else "must be above zero"
            )
        if abs(value) > LARGEST or 0 < abs(value) < SMALLEST:
            raise ValueError(f"is too {'large' if abs(value) > 1 else 'small'} for any machine")
        if value < least - abs(least) * 1e-12:
            raise ValueError(f"must be at least {say(least, self.kind)}")
        if value > most + abs(most) * 1e-12:
            bound = "at most" if self.limits.below is None else "less than"
            raise ValueError(f"must be {bound} {say(most, self.kind)}")
        if is_whole(self.kind):
            if abs(value - round(value)) > 1e-9:
                raise ValueError("must be a whole number")
            return round(value)
        return value

    def caution(self, value: float) -> str:
        """A warning for a value outside the rule's range; empty inside it."""
        low, high = self.usual
        if low - abs(low) * 1e-9 <= value <= high + abs(high) * 1e-9:
            return ""
        side, limit = ("below", low) if value < low else ("above", high)
        return f"{self.label} is {side} {say(limit, self.kind)}, outside the range of this rule."

    def text(self, value: float, digits: int = 5) -> str:
        amount = amount_shown(value, self.kind)
        number = figure(amount, digits, group="")
        if portable(number, ".") != number:  # it needs a fourth decimal, so give the true one
            number = figure(amount, digits + 1, group="")
        if self.unit == "in" and "/" in fraction(amount):
            number = fraction(amount)
        return with_unit(portable(number, "."), self.unit)

    def portable(self, typed: str, mark: DecimalMark) -> str:
        return _portable_text(self, typed, mark, current_system())


@lru_cache(maxsize=2048)  # a keystroke, a trial of a job or a row of a batch changes few texts
def _read_text(field: Given, text: str, mark: DecimalMark, system: System) -> float:
    return field.checked(read_typed(text, field._place(mark)))


@lru_cache(maxsize=2048)
def _portable_text(field: Given, text: str, mark: DecimalMark, system: System) -> str:
    return with_shown_unit(portable(text.strip(), mark), field._place(mark))


def magnitude(typed: object, kind: Kind, mark: DecimalMark = "") -> float:
    """The SI value of text, of a number in the shown unit, of a result or of a Pint quantity."""
    return _magnitude(typed, Field(kind, kind.unit_in(current_system()), mark))


def _magnitude(typed: object, place: Field) -> float:
    kind = place.kind
    if isinstance(typed, str):
        return read_typed(typed, place)
    if isinstance(typed, Quantity):
        value = typed.base(kind)
    elif hasattr(typed, "to_root_units"):
        value = from_pint(typed, kind)
    elif hasattr(typed, "unit") and hasattr(typed, "value"):
        value = read_quantity(f"{typed.value:.17e} {typed.unit}", kind, "")
    elif hasattr(typed, "__float__") and not isinstance(typed, bool):
        value = kind.from_unit(float(typed), unit(place.bare_unit))
        if place.bare_unit == "percent":
            value = unmistakable_share(value, place)
    else:
        raise ValueError(f"{quoted(repr(typed))} is not a number")
    if not isfinite(value):
        raise ValueError("is not a number")
    return value


Options = Table[Any] | Mapping[str, Any] | Iterable[str] | Callable[[], Mapping[str, Any]]


def _folded(text: str) -> str:
    return re.sub(r"[\s_,()-]+", " ", tidy(text).casefold()).strip()


def _spellings(text: str) -> set[str]:
    """A name with its words run together, and in any order. Figures stay whole."""
    folded = re.sub(r'(?<=\d) ?(?:"|in\b|inch\b|°|deg\b)', "", _folded(text))
    return {re.sub(r"(?<!\d) | (?!\d)", "", folded), " ".join(sorted(folded.split()))}


class Choice(Input):
    def __init__(self, offered: Options, default: str, label: str, hint: str) -> None:
        super().__init__(default, label, hint=hint)
        self.offered = offered

    @cached_property
    def options(self) -> Mapping[str, Any]:
        if isinstance(self.offered, Table):
            return self.offered.by_name
        if callable(self.offered):
            return self.offered()
        if isinstance(self.offered, Mapping):
            return self.offered
        return {name: name for name in self.offered}

    def read(self, typed: object, mark: DecimalMark) -> str:
        """The option's own name. The calculator is handed what that name stands for."""
        if (text := str(typed)) in self.options:
            return text
        aliases: Mapping[str, str] = getattr(self.options, "aliases", {})
        wanted = _folded(text[:200])
        for spelt, name in (*zip(self.options, self.options, strict=True), *aliases.items()):
            if _folded(spelt) == wanted:
                return name
        near = self._threads(text) or [
            name for name in self.options if _spellings(name) & _spellings(text[:200])
        ]
        if len(near) == 1:
            return near[0]
        if near:
            raise ValueError(f"{quoted(text)} could be {' or '.join(near[:8])}; say which")
        raise ValueError(
            f"{quoted(text)} is not one of the choices{suggestion(text, self.options)}"
        )

    def _threads(self, text: str) -> list[str]:
        if not hasattr(next(iter(self.options.values())), "pitch"):
            return []
        return threads_named(text, {name: each.pitch for name, each in self.options.items()})


class Word(Input):
    LONGEST = 24

    def __init__(self, default: str | None, label: str, hint: str = "", longest: int = LONGEST):
        super().__init__(default, label, hint=hint)
        self.longest = longest

    def read(self, typed: object, mark: DecimalMark) -> str:
        text = str(typed).strip()
        if len(text) > self.longest or not text.isprintable():
            raise ValueError(f"must be plain text of {self.longest} characters at most")
        return text


class Rows(Input):
    """A list, typed as `2 ft, 500 lbf; 5 ft, 300 lbf`. A bar may stand for the comma and space."""

    def __init__(
        self, row: type[Record], default: str, label: str, hint: str, least: int, most: int
    ) -> None:
        super().__init__(default, label, hint=hint)
        self.row, self.least, self.most = row, least, most
        self.columns: list[Input] = list(row.declared.values())
        self.absent = None if least else "none"

    def cells(self, typed: object) -> list[list[Any]]:
        """The text split into rows of cells. From Python, a list of tuples serves as well."""
        if not isinstance(typed, str):
            if not isinstance(typed, Iterable):
                raise ValueError("must be a list of rows")
            return [
                [*row] if isinstance(row, list | tuple) else self._split(str(row)) for row in typed
            ]
        if len(typed) > 200 * self.most:
            raise ValueError(f"is too long: {self.most} rows at most")
        lines = [] if typed.strip().lower() == "none" else re.split(r"[;\n]", typed)
        return [row for row in map(self._split, lines) if any(row)]

    @staticmethod
    def _split(line: str) -> list[str]:
        pattern = r"[|\t]" if re.search(r"[|\t]", line) else r",(?!\d)|(?<!\d),"
        return [cell.strip() for cell in re.split(pattern, line)]

    def read(self, typed: object, mark: DecimalMark) -> list[dict[str, Any]]:
        cells = self.cells(typed)
        if not self.least <= len(cells) <= self.most:
            raise ValueError(f"needs from {self.least} to {self.most} rows, not {len(cells)}")
        return [self._read_row(number, row, mark) for number, row in enumerate(cells, 1)]

    def _read_row(self, number: int, cells: list[Any], mark: DecimalMark) -> dict[str, Any]:
        if len(cells) > len(self.columns):
            names = ", ".join(column.name for column in self.columns)
            raise ValueError(f"row {number} has more cells than the columns {names}")
        values = {}
        for column, cell in zip(self.columns, cells + [""] * len(self.columns), strict=False):
            try:
                if is_blank(cell) and column.default is None and not column.optional:
                    raise ValueError("is empty")
                values[column.name] = (
                    column.default_value if is_blank(cell) else column.read(cell, mark)
                )
            except ValueError as error:
                raise ValueError(f"row {number}, {column.label.lower()}: {error}") from None
        return values

    def text(self, value: list[dict[str, Any]]) -> str:
        rows = [
            ["" if row[c.name] is None else c.text(row[c.name]) for c in self.columns]
            for row in value
        ]
        return "; ".join(map(" | ".join, rows)) or "none"

    def remark(self, value: list[dict[str, Any]]) -> str:
        remarks = (remark_on(cell) for row in value for cell in row.values())
        return " ".join(dict.fromkeys(filter(None, remarks)))

    def portable(self, typed: str, mark: DecimalMark) -> str:
        rows = [
            [column.portable(cell, mark) for column, cell in zip(self.columns, row, strict=False)]
            + row[len(self.columns) :]
            for row in self.cells(typed)
        ]
        return "; ".join(map(" | ".join, rows)) or "none"


def is_blank(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not typed.strip())


def argument(field: Input, value: Any) -> Any:
    """What the calculator's function is handed for a value that has been read."""
    if isinstance(field, Choice):
        return field.options[value]
    if isinstance(field, Rows):
        return [
            field.row(**{c.name: argument(c, row[c.name]) for c in field.columns}) for row in value
        ]
    return value


def given(
    default: str | None = None,
    label: str = "",
    symbol: str = "",
    *,
    hint: str = "",
    least: Limit = None,
    most: Limit = None,
    below: Limit = None,
    signed: bool = False,
    usual: tuple[Limit, Limit] = (None, None),
    source: str | Callable[..., float | None] = "",
    eases: bool = False,
    group: str = "",
    **manner: Unpack[Manner],
) -> Any:
    """A quantity. It must be above zero unless `least` or `signed` says otherwise.

    Beyond `least`, `most` or `below` it is refused; outside `usual` it draws a warning. Annotate it
    `Length | None`, with no default, to let it stay blank. With `source="material"` a blank takes
    the property of the same name from that choice (or of another: `"material.yield_strength"`).
    A `source` may also be a function of other inputs: `lambda joint: 6 if joint.is_lap else 5`.
    `eases` marks a load of which more can rightly give a smaller part. `group` puts a heading
    above this input in a long form. `Manner` has the options that all inputs share.
    """
    limits = Limits(least, most, below, signed, usual)
    return Given(default, label, symbol, hint, limits, source, eases).opening(group).used(manner)


def choice(
    options: Options,
    default: str,
    label: str = "",
    *,
    hint: str = "",
    group: str = "",
    **manner: Unpack[Manner],
) -> Any:
    """One of several: a table's row (by its first column), a mapping's value, or a string."""
    return Choice(options, default, label, hint).opening(group).used(manner)


def word(
    default: str | None = None,
    label: str = "",
    *,
    hint: str = "",
    longest: int = Word.LONGEST,
    **manner: Unpack[Manner],
) -> Any:
    """A short text, such as the name of a joint in a truss."""
    return Word(default, label, hint, longest).used(manner)


def rows(
    row: type[Record],
    default: str,
    label: str = "",
    *,
    hint: str = "",
    least: int = 1,
    most: int = 40,
    group: str = "",
    **manner: Unpack[Manner],
) -> Any:
    """A list of records, whose fields are declared with `given`, `choice` and `word`."""
    return Rows(row, default, label, hint, least, most).opening(group).used(manner)
