"""What a calculator's function is handed: the values given, and those that follow from them."""

from collections.abc import Callable, Mapping
from typing import Any

from calculators.core.errors import require
from calculators.core.inputs import Given, Input, argument, names_in
from calculators.core.working import recording


class Arguments(dict[str, Any]):
    """An input that was not given is filled when it is first asked for, so order is no matter."""

    def __init__(self, fields: Mapping[str, Input], passed: Mapping[str, Any]) -> None:
        super().__init__({name: value for name, value in passed.items() if value is not None})
        self.fields = fields

    def __missing__(self, name: str) -> Any:
        field = self.fields[name]
        if not (isinstance(field, Given) and field.source):
            value = argument(field, field.default_value)
        elif self.applies(field):
            value = self._following(field)
            chosen = field.leader.replace("_", " ")
            known = value is not None or field.optional
            require(known, name, f"no figure is held for this {chosen}; enter one")
        else:
            with recording(None):
                value = self._following(field)
        self[name] = value
        return value

    def _following(self, field: Given) -> Any:
        if field.rule:
            return self._apply(field.rule)
        chosen, _, attribute = field.source.partition(".")
        return getattr(self[chosen], attribute or field.name)

    def _apply(self, rule: Callable[..., Any]) -> Any:
        return rule(*[self[name] for name in names_in(rule)])

    def applies(self, field: Input) -> bool:
        return field.when is None or bool(self._apply(field.when))

    def idle(self) -> list[str]:
        return [name for name, field in self.fields.items() if not self.applies(field)]

    def whole(self) -> dict[str, Any]:
        return {name: self[name] for name in self.fields}
