"""`handbook list`, `handbook table` and `handbook examples`."""

import sys
from argparse import Namespace

from calculators import catalog
from calculators.commands.printing import print_columns, print_json
from calculators.core.calculator import AnyCalculator
from calculators.core.display import figure
from calculators.core.errors import require
from calculators.core.inputs import Choice, Given, Input, Rows
from calculators.publish import downloads
from calculators.publish.pages import Pages


def _input(field: Input) -> dict[str, object]:
    default = None if field.default is None else field.portable(field.default, ".")
    described: dict[str, object] = {
        "name": field.name,
        "unit": field.unit,
        "default": default,
        "label": field.label,
        "role": field.role,
    }
    if field.basis:
        described["basis"] = field.basis
    if field.absent is not None:
        described["absent"] = field.absent
    if isinstance(field, Choice):
        described["choices"] = list(field.options)
    if isinstance(field, Rows):
        described["columns"] = list(map(_input, field.columns))
    if isinstance(field, Given) and field.source:
        described["filled_by"] = field.leader
    return described


def _described(calculator: AnyCalculator, pages: Pages) -> dict[str, object]:
    home = pages.homes.get(("calculator", calculator.id))
    return {
        "id": calculator.id,
        "title": calculator.title,
        "question": calculator.question,
        "chapter": calculator.chapter,
        "page": home and home.url,
        "sections": calculator.sections,
        "formulas": catalog.formula_numbers(calculator),
        "notice": bool(calculator.notice),
        "not_checked": calculator.not_checked,
        "inputs": list(map(_input, calculator.parameters.values())),
        "outputs": [
            {"name": name, "unit": field.unit_in("us"), "label": field.label}
            for name, field in calculator.outputs.items()
        ],
    }


def calculators(options: Namespace) -> None:
    if options.json:
        pages = Pages()
        print_json([_described(calculator, pages) for calculator in catalog.calculators().values()])
    else:
        print_columns((id, calculator.question) for id, calculator in catalog.calculators().items())


def _list_tables(options: Namespace) -> None:
    require(not (options.format or options.out), "id", "name the table to write")
    tables = catalog.tables().values()
    if options.json:
        keys = ("id", "title", "sections", "source_tables", "chapter", "standing")
        print_json([{key: getattr(each, key) for key in keys} for each in tables])
    else:
        print_columns((each.id, each.title) for each in tables)


def table(options: Namespace) -> None:
    if options.id is None:
        _list_tables(options)
        return
    found = catalog.find_table(options.id)
    format = options.format or ("json" if options.json else None)
    if options.out:
        suffix = options.out.suffix.lower().lstrip(".")
        content = downloads.FORMATS[format or (suffix if suffix in downloads.FORMATS else "csv")](
            found
        )
        options.out.write_bytes(content)
    elif format:
        require(
            format != "xlsx" or not sys.stdout.isatty(), "--out", "a workbook needs a file name"
        )
        sys.stdout.buffer.write(downloads.FORMATS[format](found))
    else:
        print(f"{found.title} ({found.standing})\n")
        cells = (
            [column.cell(getattr(row, column.name)) for column in found.columns] for row in found
        )
        print_columns([[column.header for column in found.columns], *cells])
        print(f"\nSource: {downloads.source_of(found)}")


def examples(options: Namespace) -> None:
    rows = [
        (each, each.computed(catalog.find_calculator(each.calculator)))
        for each in catalog.all_examples()
    ]
    if options.json:
        print_json(
            [
                each._asdict()
                | {
                    "inputs": each.typed,
                    "printed": each.printed_value,
                    "corrected": each.corrected_value,
                    "computed": value,
                }
                for each, value in rows
            ]
        )
    else:
        header = ("example", "calculator", "quantity", "printed", "computed", "unit", "status")
        print_columns(
            [
                header,
                *(
                    (
                        e.example,
                        e.calculator,
                        e.quantity,
                        e.printed,
                        figure(value),
                        e.unit,
                        e.status,
                    )
                    for e, value in rows
                ),
            ]
        )
