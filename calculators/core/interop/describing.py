"""A calculator in words, for `help`, `inspect.signature`, the stubs and the site's reference."""

from inspect import Parameter, Signature, cleandoc
from textwrap import fill

from calculators.core.calculator import AnyCalculator
from calculators.core.inputs import Choice, Given, Input, Rows
from calculators.core.kinds import Kind
from calculators.core.record import Output
from calculators.core.result import Result

# Arguments that every calculator takes, beside its inputs: default and meaning.
SETTINGS: dict[str, tuple[object, str]] = {
    "units": ("us", 'The units of bare numbers and of the answers: "us" or "si"'),
    "strict": (False, "Refuse to take any fact from the example"),
}


def _in_units(kind: Kind | None) -> str:
    return f" ({' or '.join(dict.fromkeys((kind.us, kind.si)))})" if kind and kind.si else ""


def input_meaning(field: Input) -> str:
    if isinstance(field, Rows):
        columns = ", ".join(c.name + _in_units(getattr(c, "kind", None)) for c in field.columns)
        return f"{field.label}, as rows of {columns}"
    return field.label + _in_units(field.kind if isinstance(field, Given) else None)


def input_default(field: Input) -> str:
    if field.default is not None:
        is_example = field.role == "fact" and field.default != field.absent
        return f"Default: {field.default}{', an example' * is_example}."
    if field.source:
        return f"Default: follows {field.leader}."
    return "Optional."


def input_help(field: Input) -> str:
    choices = f"One of: {'; '.join(field.options)}." if isinstance(field, Choice) else ""
    sentences = f"{input_meaning(field)}.", input_default(field), field.hint, choices
    return " ".join(filter(None, sentences))


def output_meaning(field: Output) -> str:
    return field.label + _in_units(field.kind) + (", or None" if field.optional else "")


def shown_outputs(calculator: AnyCalculator) -> list[Output]:
    return [field for field in calculator.outputs.values() if not field.hidden]


def signature(calculator: AnyCalculator) -> Signature:
    inputs = {name: (each.default, input_meaning(each)) for name, each in calculator.inputs.items()}
    parameters = [
        Parameter(name, Parameter.KEYWORD_ONLY, default=default, annotation=meaning)
        for name, (default, meaning) in (inputs | SETTINGS).items()
    ]
    return Signature(parameters, return_annotation=Result)


def entries(title: str, meanings: dict[str, str]) -> str:
    lines = (
        fill(f"{name}: {meaning}", 88, initial_indent="    ", subsequent_indent="        ")
        for name, meaning in meanings.items()
    )
    return "\n".join([f"{title}:", *lines])


def documentation(calculator: AnyCalculator) -> str:
    inputs = {name: input_help(field) for name, field in calculator.inputs.items()}
    inputs |= {name: f"{meaning}. Default: {value}." for name, (value, meaning) in SETTINGS.items()}
    parts = (
        cleandoc(calculator.function.__doc__ or ""),
        fill(calculator.notice, 88),
        entries("Inputs", inputs),
        entries("Outputs", {each.name: output_meaning(each) for each in shown_outputs(calculator)}),
        'An input is text such as "1 3/8 in", a number, an earlier answer or a Pint quantity.\n'
        "`solve` finds an input from an answer, and `batch` runs many cases.",
    )
    return "\n\n".join(filter(None, parts))
