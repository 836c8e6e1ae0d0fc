"""One state of a calculator's form: what was typed, how it was read, and what came of it."""

from collections.abc import Collection
from typing import Any

from calculators.core.calculator import AnyCalculator, Values
from calculators.core.display import current_system, say, shown_in
from calculators.core.errors import InputError, quoted
from calculators.core.inputs import Choice, Given, Input, Rows, is_blank, magnitude
from calculators.core.kinds import System
from calculators.core.reading import DecimalMark, is_ambiguous
from calculators.core.result import Result, examples_in
from calculators.core.solving import solve
from calculators.core.units import printed
from calculators.publish.live.links import fragment

# What was typed in each field that the reader has touched, with the system shown at the time.
Typed = dict[str, tuple[str, System]]


def sentence(cause: str) -> str:
    return cause[0].upper() + cause[1:] + ("" if cause.endswith((".", "?")) else ".")


def is_required(field: Input) -> bool:
    """Whether a blank would leave the calculation with nothing but the example's value."""
    return field.role == "fact" and field.default is not None and field.absent is None


class Case:
    """`confirmed` names facts whose example's value is the reader's too. `unconfirmed` names text
    in `typed` that came by a link, and that nobody has vouched for."""

    def __init__(
        self,
        calculator: AnyCalculator,
        typed: Typed,
        mark: DecimalMark = ".",
        backwards: dict[str, Any] | None = None,
        confirmed: Collection[str] = (),
        unconfirmed: Collection[str] = (),
    ) -> None:
        self.calculator, self.typed, self.mark, self.backwards = calculator, typed, mark, backwards
        self.unknown = backwards["unknown"] if backwards else ""
        self.is_example = not (typed or confirmed or backwards)
        examples = {name: calculator.field(name).default_value for name in confirmed}
        self.values: Values = {name: value for name, value in examples.items() if value is not None}
        self.errors: dict[str, str] = {}
        for name in typed:
            self._read(calculator.field(name))
        self.idle = calculator.idle(self.values)
        for name in (*self.idle, self.unknown):
            self.errors.pop(name, None)
        # A link writes every default out. One that nobody chose is a default still, and not unused.
        for name in (*unconfirmed, *self.idle):
            if name in self.values and self.values[name] == calculator.inputs[name].default_value:
                del self.values[name]
        for name in {*self.idle} & typed.keys():
            if typed[name][0].strip() in ("", calculator.inputs[name].absent):
                self.values.pop(name, None)  # nor is a part that the reader lacks
        self.unconfirmed = [n for n in unconfirmed if n in self.values and n != self.unknown]
        self.missing = [
            name
            for name, field in calculator.inputs.items()
            if name in typed and is_blank(typed[name][0]) and is_required(field)
            if name not in (*self.idle, self.unknown)
        ]
        self.unread = list(self.errors)
        self.is_read = not self.errors
        self.result: Result | None = None
        if self.is_read and not self.missing:
            try:
                self.result = self._calculate()
                self.result.unconfirm(self.unconfirmed)
                self.idle = list(self.result.idle)  # solving may have moved what applies
            except InputError as error:
                shown = error.field in calculator.inputs and error.field not in self.idle
                placed = shown or error.field == "target"
                self.errors[error.field if placed else ""] = error.cause if placed else str(error)
        self.example_values = self._example_values()

    def _example_values(self) -> list[str]:
        """The facts that are this example's, or that came from another by a link."""
        fields, idle = self.calculator.inputs, self.idle
        own = examples_in(fields, {*self.values, *self.unread, *self.missing, self.unknown}, idle)
        return [
            name
            for name, field in fields.items()
            if name in own or (name in self.unconfirmed and field.role == "fact")
            if name not in idle
        ]

    def _read(self, field: Input) -> None:
        text, system = self.typed[field.name]
        try:
            with shown_in(system):
                meant = field.absent if is_blank(text) else text
                self.values |= self.calculator.read({field.name: meant}, self.mark)
        except InputError as error:
            self.errors[field.name] = error.cause

    def _calculate(self) -> Result:
        if not self.backwards:
            return self.calculator.run(self.values)
        if is_blank(self.backwards["target"][0]):
            raise InputError("target", "give the value that you want")
        output = self.backwards["output"]
        return solve(self.calculator, self.values, self.unknown, output, self.target, self.mark)

    @property
    def target(self) -> str:
        """The target of a backward calculation, with its unit written out."""
        assert self.backwards
        text, system = self.backwards["target"]
        field = self.calculator.outputs.get(self.backwards["output"])
        if not (field and field.kind):
            raise InputError(
                "target", f"{quoted(self.backwards['output'])} is not a numeric answer"
            )
        with shown_in(system):
            return Given.of(field.kind).portable(text, self.mark)

    def target_field(self) -> dict[str, Any]:
        """How the panel should show the target. Its `text` is as that of `field`."""
        text, note = None, ""
        if self.backwards and self.backwards["target"][1] != current_system():
            text = self.target
        if "target" in self.errors:
            note = sentence(f"Target: {self.errors['target']}")
        elif self.backwards and self.result:
            kind = self.calculator.outputs[self.backwards["output"]].kind
            assert kind
            found = self.result.fields[self.unknown]
            note = (
                f"Read as {say(magnitude(self.target, kind), kind, 6)}. "
                f"{found.label}: {found.text(self.result.values[self.unknown])}."
            )
        return {"text": text, "note": note, "invalid": "target" in self.errors}

    def portable(self, field: Input) -> str:
        """The field's text for a link. Defaults are written out, so no later change moves it."""
        if field.name in self.typed:
            text, system = self.typed[field.name]
            if not is_blank(text):
                with shown_in(system):
                    return text if field.name in self.unread else field.portable(text, self.mark)
            if field.role == "fact":
                return field.absent or ""
        with shown_in("us"):
            return "" if field.default is None else field.portable(field.default, ".")

    def _is_vouched_for(self, name: str) -> bool:
        is_given = name in self.values or name in self.unread or name in self.missing
        return is_given and name not in self.unconfirmed

    def titled_link(self, title: str) -> str:
        pairs = {
            name: text
            for name, field in self.calculator.inputs.items()
            if (text := self.portable(field)) or (name in self.typed and is_required(field))
        }
        unconfirmed = [name for name in pairs if pairs[name] and not self._is_vouched_for(name)]
        if self.backwards:
            pairs |= {"solve": self.unknown, "target": f"{self.backwards['output']}={self.target}"}
        if title:
            pairs["title"] = title
        return fragment(self.calculator.id, pairs, unconfirmed=unconfirmed)

    @property
    def link(self) -> str:
        return self.titled_link("")

    def _carried(self, result: Result, name: str, along: Collection[str]) -> tuple[str, bool]:
        """An input or output as text for another form, and whether it is the reader's own."""
        field, is_own = self.calculator.inputs.get(name), not result.example_values
        if field is None or name == self.unknown:
            output, value = result.fields[name], result.values[name]
            if output.kind and isinstance(value, int | float):
                return Given.of(output.kind).text(float(value), 6), is_own
            return output.cell(value), is_own
        if name in self.idle or result.inputs[name] is None:
            return "", False
        if isinstance(field, Given) and field.source and name not in self.values:
            # Written out beside its material, a strength would no longer follow a change of it.
            follows = field.leader in along
            return "" if follows else field.text(result.inputs[name], 6), is_own
        return self.portable(field), self._is_vouched_for(name) or (
            field.default == field.absent and name not in self.unconfirmed
        )

    def leads(self) -> dict[str, str]:
        """A link to each neighbouring calculator, carrying our values across."""
        if not self.result:
            return {}
        links = {}
        for other, names in self.calculator.leads.items():
            carried = {
                theirs: self._carried(self.result, ours, names.values())
                for theirs, ours in names.items()
                if ours
            }
            pairs = {name: text for name, (text, _) in carried.items() if text}
            links[other] = fragment(
                other,
                {"carried-from": self.calculator.id} | pairs,
                unconfirmed=[name for name in pairs if not carried[name][1]],
            )
        return links

    def field(self, field: Input) -> dict[str, Any]:
        """How the form should show a field.

        `example` is its text while it is untouched, and `solved` while it is the unknown. `text`
        is what the reader typed, spelt out where it would now be misread; otherwise None.
        """
        name = field.name
        text, system = self.typed.get(name, ("", current_system()))
        used = self.result.inputs[name] if self.result else None
        example = "" if field.default is None else field.text(field.default_value)
        if field.role == "fact":
            placeholder = field.absent or "optional" * (field.default is None)
        elif field.source and used is not None and name not in self.values:
            placeholder = field.text(used)
        else:
            placeholder = example or "optional" * field.optional
        spelt = None
        if not is_blank(text) and name not in self.unread:
            if isinstance(field, Choice):
                spelt = self.values.get(name, field.default_value)
            elif system != current_system():
                spelt = self.portable(field)
        error = self.errors.get(name)
        return {
            "text": spelt,
            "example": example,
            "solved": field.text(used) if name == self.unknown and used is not None else "",
            "placeholder": placeholder,
            "units": [
                printed(each.unit)
                for each in (field.columns if isinstance(field, Rows) else [field])
            ],
            "note": sentence(f"{field.label}: {error}") if error else self._echo(field, text),
            "invalid": bool(error),
        }

    def _echo(self, field: Input, text: str) -> str:
        if field.name == self.unknown:
            return "Solved for."
        if field.name not in self.values or field.name not in self.typed:
            return self._hint(field)
        value = self.values[field.name]
        return f"{self._reading(field, text, value)} {field.remark(value)}".strip()

    def _reading(self, field: Input, text: str, value: Any) -> str:
        if isinstance(field, Rows):
            return f"Read as {field.text(value).replace(' | ', ', ')}." if value else field.hint
        if not isinstance(field, Given):
            return field.hint
        with shown_in("si" if current_system() == "us" else "us"):
            other = say(value, field.kind)
        reading = say(value, field.kind, 6) + (
            f" ({other})" if field.kind.us != field.kind.si else ""
        )
        if is_ambiguous(text, self.mark):
            reason = f"your browser's language takes “{self.mark}” as the decimal mark"
            return f"Read as {reading}: {reason}."
        return f"Read as {reading}."

    def _hint(self, field: Input) -> str:
        if field.role == "fact" or field.hint:
            return field.hint
        if field.source and not field.basis:
            return f"From the {self.calculator.inputs[field.leader].label.lower()}."
        return sentence(field.basis)
