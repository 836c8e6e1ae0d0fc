"""`handbook calc`: one case, forwards or backwards."""

from argparse import Namespace

from calculators import catalog
from calculators.commands.batch import run_batch
from calculators.commands.printing import print_columns, print_json
from calculators.core.calculator import AnyCalculator
from calculators.core.display import figure
from calculators.core.errors import quoted, require
from calculators.core.inputs import Choice, Input, Rows
from calculators.core.result import Result
from calculators.core.solving import solve
from calculators.core.units import printed
from calculators.publish.live.markup import shop_note


def _pairs(words: list[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for word in words:
        name, equals, text = word.partition("=")
        require(
            equals,
            quoted(word),
            'write an input as name=value, in quotes if it has a space: "power=92 hp"',
        )
        name = name.strip().lower().replace("-", "_")
        require(name not in pairs, name, "is given twice")
        require(text.strip(), name, "is empty")
        pairs[name] = text
    return pairs


def _origin(result: Result, name: str) -> str:
    if name in result.example_values:
        return "(example value)"
    if name not in result.defaulted:
        return "(not used)" if name in result.unused else ""
    return f"(assumed: {result.basis(name)})" if result.basis(name) else "(default)"


def _print_answers(result: Result) -> None:
    def line(name: str) -> tuple[str, ...]:
        field, value = result.fields[name], result.values[name]
        is_provisional = result.is_provisional and name == result.headline
        notes = filter(None, (shop_note(field, value), "provisional" * is_provisional))
        return field.label, name, field.text(value), "; ".join(notes)

    shown = [n for n, f in result.fields.items() if not f.hidden and result.values[n] is not None]
    print("\nAnswers")
    print_columns(map(line, sorted(shown, key=lambda name: name != result.headline)), indent="  ")
    for grid in result.grids():
        columns = grid.rows[0].declared.values()
        print(f"\n{grid.description}")
        cells = ([c.cell(getattr(row, c.name)) for c in columns] for row in grid.rows)
        print_columns([[c.header for c in columns], *cells], indent="  ")


def _print_standing(result: Result) -> None:
    if result.checks:
        print("\nChecks")
        lines = (
            (each.name, each.comparison, figure(each.ratio, 3), "met" if each.met else "FAILS")
            for each in result.checks
        )
        print_columns(lines, indent="  ")
    if result.not_checked:
        print(f"\nNot checked: {'; '.join(result.not_checked)}.")
    if result.example_values:
        print(f"\nExample values, not yet your part's: {', '.join(result.example_values)}")
    if result.status:
        print(f"\nStatus: {result.status}")
    for warning in result.warnings:
        print(f"\nWarning: {warning}")


def _print(result: Result) -> None:
    calculator = result.calculator
    print(f"{calculator.title}\n\nInputs")
    hidden = {*result.idle, result.solved} - {*result.unused}
    print_columns(
        (
            (field.label, name, field.text(result.inputs[name]), _origin(result, name))
            for name, field in calculator.inputs.items()
            if result.inputs[name] is not None and name not in hidden
        ),
        indent="  ",
    )
    _print_answers(result)
    _print_standing(result)
    if calculator.notice:
        print(f"\n{calculator.notice}")


def _help_line(field: Input) -> tuple[str, ...]:
    unit = f" ({printed(field.unit)})" if field.unit else ""
    start = f"{'example' if field.role == 'fact' else 'assumed'}: {field.default}"
    if field.default is None:
        start = f"follows {field.leader}" if field.source else "optional"
    elif field.absent not in (None, field.default):
        start += f", so give {field.absent} if there is none"
    more = [start, field.hint.rstrip(".")]
    if isinstance(field, Choice):
        more.append(f"one of: {'; '.join(field.options)}")
    if isinstance(field, Rows):
        more.append(f"each row: {' | '.join(column.name for column in field.columns)}")
    return field.name, field.label + unit, ". ".join(filter(None, more))


def _print_help(calculator: AnyCalculator) -> None:
    print(f"{calculator.title}. {calculator.question}")
    print(f"\nusage: handbook calc {calculator.id} [name=value ...] [options]")
    for role, title in (("fact", "Facts about your part"), ("assumption", "Assumptions")):
        if fields := [field for field in calculator.inputs.values() if field.role == role]:
            print(f"\n{title}")
            print_columns(map(_help_line, fields), indent="  ")
    print("\nAnswers")
    print_columns(((n, f.label) for n, f in calculator.outputs.items() if not f.hidden), "  ")
    print("\n`handbook calc --help` lists the options.")


def calc(options: Namespace) -> None:
    if options.help and not options.id:
        options.print_help()
        return
    require(options.id, "ID", "name a calculator; `handbook list` shows them")
    calculator = catalog.find_calculator(options.id)
    if options.help:
        _print_help(calculator)
        return
    values = calculator.read(_pairs(options.inputs))
    require(
        bool(options.solve) == bool(options.target),
        "--solve",
        "goes together with --target OUTPUT=VALUE",
    )
    if options.batch:
        require(
            not (options.solve or options.json),
            "--batch",
            "writes CSV and runs forwards; leave out --solve and --json",
        )
        run_batch(calculator, options.batch, values, options.strict, options.encoding)
        return
    require(not options.encoding, "--encoding", "goes with --batch")
    if options.solve:
        [(output, wanted)] = _pairs([options.target]).items()
        if options.strict:
            calculator.require_facts(values, but=options.solve)
        result = solve(calculator, values, options.solve, output, wanted)
    else:
        result = calculator.run(values, options.strict)
    if options.json:
        print_json(result.as_json())
    else:
        _print(result)
