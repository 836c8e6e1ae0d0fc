"""An input that follows earlier steps: `= next_size(shaft.diameter)`."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from calculators.core.arithmetic import Amount, Expression
from calculators.core.display import amount_shown, shop_size
from calculators.core.errors import quoted, suggestion
from calculators.core.inputs import Given, Input, Rows
from calculators.core.kinds import Length, kind_of
from calculators.core.result import Result

LONGEST_EXPRESSION = 400
_REFERENCE = re.compile(r"\s*=\s*(\w+\.\w+)\s*")


def follows(typed: object) -> bool:
    return isinstance(typed, str) and typed.lstrip().startswith("=")


@lru_cache(maxsize=2048)
def _parsed(text: str) -> Expression:
    return Expression(text.strip(), longest=LONGEST_EXPRESSION)


def _next_size(*sizes: Amount) -> Amount:
    if [size.dimension for size in sizes] != [kind_of(Length).dimension]:
        raise ValueError("next_size takes one length")
    return sizes[0]._replace(value=shop_size(sizes[0].value, "up"))


class Follower:
    """Reads one input. `result_of` gives an earlier step's result, or raises."""

    def __init__(self, result_of: Callable[[str], Result]) -> None:
        self.result_of = result_of
        self.rests_on_example = False

    def read(self, field: Input, typed: object) -> Any:
        if isinstance(typed, bool | dict) or hasattr(typed, "isoformat"):
            raise ValueError("must be text in quotes, or a number")
        if isinstance(field, Rows) and not (isinstance(typed, str) and _REFERENCE.fullmatch(typed)):
            rows = [self._row(field, cells) for cells in field.cells(typed)[: field.most + 1]]
            return field.read(rows, "")
        if not follows(typed):
            return field.read(typed, "")
        if isinstance(field, Given):
            return field.checked(self._worked(field, str(typed)))
        return field.read(self._copied(str(typed)), "")

    def _row(self, field: Rows, cells: list[Any]) -> list[Any]:
        row = list(cells)
        for index, (column, cell) in enumerate(zip(field.columns, cells, strict=False)):
            if follows(cell) and isinstance(column, Given):
                row[index] = amount_shown(self._worked(column, cell), column.kind)
            elif follows(cell):
                row[index] = self._copied(cell)
        return row

    def _value(self, reference: str) -> tuple[Any, Any]:
        """An earlier step's input or output, and its value."""
        step, dot, name = reference.lower().partition(".")
        if not dot:
            raise ValueError(f"{quoted(reference)} needs a step and a value, as in shaft.diameter")
        result = self.result_of(step)
        if name in result.fields:
            field, value = result.fields[name], result.values[name]
        elif name in result.inputs and name not in result.idle:
            field, value = result.calculator.inputs[name], result.inputs[name]  # type: ignore[assignment]
        else:
            known = suggestion(name, [*result.fields, *result.inputs.keys() - {*result.idle}])
            raise ValueError(f"step {step} has no value named {quoted(name)}{known}")
        if value is None:
            raise ValueError(f"step {step} gives no {field.label.lower()} for its present inputs")
        if name in result.fields:
            self.rests_on_example |= bool(result.example_values)
        else:
            leader = result.calculator.inputs[name].leader
            is_led = name in result.defaulted and leader in result.example_values
            self.rests_on_example |= is_led or name in result.example_values
        return field, value

    def _worked(self, field: Given, text: str) -> float:
        expression, amounts = _parsed(text), {}
        for name in expression.names:
            source, value = self._value(name)
            if not getattr(source, "kind", None):
                raise ValueError(f"{quoted(name)} is not a number")
            amounts[name] = Amount(value, source.kind.dimension)
        value = expression.value(field.kind, field.unit, amounts, {"next_size": _next_size})
        return field.unmistakable(value) if expression.is_bare else value

    def _copied(self, text: str) -> str:
        found = _REFERENCE.fullmatch(text)
        if not found:
            raise ValueError("is not a number, so it can only copy one value: = step.name")
        source, value = self._value(found[1])
        return value if isinstance(value, str) else str(source.text(value))
