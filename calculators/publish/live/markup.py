"""HTML for the parts of an answer. The build and the browser both make it here."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from json import dumps

from calculators.core.chart import Chart
from calculators.core.display import current_system, say_size, shop_size
from calculators.core.drawing import Drawing
from calculators.core.figures import Figure, Grid
from calculators.core.record import Output, Record, Value
from calculators.core.result import Result
from calculators.core.typeset import in_radians, quantity_tex, split_symbol, symbol_tex
from calculators.core.units import printed, unit
from calculators.core.working import Step
from calculators.publish.live.drawings import framed

MOST_STEPS = 400
_DEGREES = re.compile(r"\\circ|°|deg|arc|atan")
_steps: dict[tuple[object, str, str], str] = {}


@cache
def _attribute(name: str) -> str:
    return name.rstrip("_").replace("_", "-")


def tag(element: str, *children: str, **attributes: object) -> str:
    """An element. Children are HTML; attribute values are text. Write `class_` and `data_x`."""
    opening = element
    for name, value in attributes.items():
        if value is not None and value is not False:
            said = "" if value is True else f'="{escape(str(value))}"'
            opening += f" {_attribute(name)}{said}"
    return f"<{opening}>" if element == "input" else f"<{opening}>{''.join(children)}</{element}>"


def tex(source: str) -> str:
    """A place for KaTeX to fill, at build time or in the worker."""
    return tag("span", data_tex=source)


@cache
def symbol(name: str) -> str:
    stem, subscript, primes = split_symbol(name) if name else ("", "", "")
    return (
        tag("var", escape(stem + primes), tag("sub", escape(subscript)) if subscript else "")
        if name
        else ""
    )


def formula_label(numbers: Iterable[str]) -> str:
    return " ".join(f"({number})" for number in numbers)


def _step(step: Step) -> str:
    name, result = symbol_tex(step.symbol), quantity_tex(step.value, step.kind)
    sides = [f"{name} = {result}"]
    if step.formula:
        substituted = step.formula.right_side(step.arguments)
        sides = [f"{name} = {step.formula.right_side()}", f"{{}}= {substituted}", f"{{}}= {result}"]
        # A ratio of lengths is an angle in radians, which the reader could not guess from degrees.
        if in_radians(step.kind) != step.kind and not _DEGREES.search(substituted):
            sides.insert(2, f"{{}}= {quantity_tex(step.value, in_radians(step.kind))}")
    number = formula_label(step.formula.numbers if step.formula else ())
    title = tag(
        "span", escape(step.title), " ", tag("span", number, class_="number"), class_="title"
    )
    return tag(
        "li", title, tag("span", *(tex(rf"\displaystyle {side}") for side in sides), class_="sides")
    )


def _remembered_step(step: Step) -> str:
    """Setting the working is most of a keystroke's cost, and most of its lines do not change."""
    function = getattr(step.formula, "quiet", None)  # the same in each renamed copy of a formula
    key = (function, current_system(), repr(step._replace(formula=None)))
    if key not in _steps:
        if len(_steps) > 5 * MOST_STEPS:
            _steps.clear()
        _steps[key] = _step(step)
    return _steps[key]


def working(result: Result) -> list[str]:
    lines = result.working.lines
    items = [
        tag("li", escape(line), class_="part") if isinstance(line, str) else _remembered_step(line)
        for line in lines[:MOST_STEPS]
    ]
    if len(lines) > MOST_STEPS:
        items.append(
            tag("li", f"{len(lines) - MOST_STEPS} more steps are not shown.", class_="part")
        )
    return items


def shop_note(field: Output, value: Value) -> str:
    """The next shop size on the safe side, for a dimension that has a safe side."""
    if not (field.safe and field.kind and field.kind.si == "mm" and isinstance(value, float)):
        return ""
    size = shop_size(value, field.safe) if value >= unit("thou").factor * 20 else 0
    return (
        f"{'next size up' if field.safe == 'up' else 'next size down'}: {say_size(size)}"
        if size > 0
        else ""
    )


def _answer(result: Result, name: str) -> str:
    field, value = result.fields[name], result.values[name]
    shown = tag("output", escape(field.text(value)), name=name, aria_live="off")
    note = shop_note(field, value)
    return tag(
        "div",
        tag("dt", escape(field.label), " ", symbol(field.symbol)),
        tag("dd", shown, " ", tag("small", escape(note)) if note else ""),
        class_="wordy" if isinstance(value, str) and len(value) > 16 else None,
        hidden=value is None or field.hidden,
    )


def answers(result: Result) -> list[str]:
    """The headline, and then the other outputs."""
    headline = result.headline
    others = (name for name in result.fields if name != headline)
    return [_answer(result, name) for name in (headline, *others)]


def warnings(result: Result) -> list[str]:
    """Those that `verdict` does not show in its own way."""
    return [tag("li", escape(warning)) for warning in result.remarks]


def column_head(column: Output, unit_html: str) -> str:
    return f"{escape(column.label)} {symbol(column.symbol)}{unit_html}"


def cell_class(column: Output, value: Value) -> str:
    """Numbers stand to the right, short names stay on one line, and sentences get room."""
    if isinstance(value, str):
        return "prose" if len(value) > 40 else "name" if len(value) < 20 else ""
    return "num" if column.kind else "no" if value is False else ""


def scrolling_table(label: str, head: Iterable[str], rows: Iterable[str]) -> str:
    table = tag("table", tag("thead", tag("tr", *head)), tag("tbody", *rows), class_="figures")
    return tag("div", table, class_="scroll", tabindex=0, role="group", aria_label=label)


def _grid(label: str, rows: Sequence[Record]) -> str:
    if not rows:
        return tag("p", "None.")
    columns: list[Output] = list(rows[0].declared.values())
    head = [
        tag(
            "th",
            column_head(c, tag("small", escape(printed(c.unit_in(current_system()))))),
            scope="col",
            class_="num" if c.kind else None,
        )
        for c in columns
    ]

    def cell(column: Output, value: Value) -> str:
        return tag("td", escape(column.cell(value)), class_=cell_class(column, value) or None)

    return scrolling_table(
        label, head, (tag("tr", *(cell(c, getattr(row, c.name)) for c in columns)) for row in rows)
    )


def chart(description: str, **figures: object) -> str:
    """`figures` holds the Plotly figure under `us`, `si` or both."""
    data = {
        f"data_{system}": dumps(each, separators=(",", ":")) for system, each in figures.items()
    }
    return tag("plotly-chart", role="img", aria_label=description, **data)


def drawing(description: str, picture: Drawing) -> str:
    return framed(picture, picture.svg(), escape(description))


def figure(item: Figure, index: int = 0) -> str:
    caption = tag("figcaption", escape(item.description))
    if isinstance(item, Drawing):
        return drawing(item.description, item)
    if isinstance(item, Chart):
        return tag(
            "figure",
            chart(item.description, **{current_system(): item.plotly()}),
            caption,
            class_="wide",
        )
    if isinstance(item, Grid):
        return tag("figure", caption, _grid(item.description, item.rows), class_="wide")
    return tag(
        "button", escape(item.description), type="button", data_download=index, class_="file"
    )


def figures(result: Result) -> list[str]:
    return [figure(item, index) for index, item in enumerate(result.figures())]
