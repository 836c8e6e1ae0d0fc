"""The worker's end of the conversation with the page: a JSON request in, a JSON reply out."""

import json
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import islice
from typing import Any

from calculators.core.batch import Batch, text_rows
from calculators.core.display import shown_in
from calculators.core.errors import InputError, require
from calculators.core.figures import Download
from calculators.core.inputs import Given, is_blank
from calculators.core.result import Result
from calculators.core.sheets import decode, encoding_warning, write_csv
from calculators.core.solving import solvable_pair
from calculators.core.sweep import sweep
from calculators.publish.live import markup, verdict
from calculators.publish.live.case import Case, sentence
from calculators.publish.live.layout import full_labels
from calculators.publish.live.lookup import UPLOAD, declared
from calculators.publish.live.script import script
from calculators.publish.live.sheet import sheet

Message = dict[str, Any]
MOST_ROWS_IN_PAGE = 20_000
MOST_NAMED = 6

_DETAILS = {"figures": markup.figures, "working": markup.working}
_FORM = ("module", "id", "typed", "mark", "solve", "confirmed", "unconfirmed", "units")

_batches: dict[str, Batch] = {}


def _case(request: Message) -> Case:
    return _case_of(json.dumps({key: request[key] for key in _FORM if key in request}))


@lru_cache(maxsize=4)  # an answer's details are asked for next, and need not be calculated again
def _case_of(form: str) -> Case:
    state = json.loads(form)
    return Case(
        declared(state["module"], state["id"]),
        state["typed"],
        state["mark"],
        state.get("solve"),
        state.get("confirmed", ()),
        state.get("unconfirmed", ()),
    )


def _result(request: Message) -> Result:
    case = _case(request)
    if case.result is None:
        raise InputError("", _problem(case))
    return case.result


def _problem(case: Case) -> str:
    """Why there is no answer."""

    def listed(names: Sequence[str]) -> str:
        labels = [full_labels(case.calculator).get(name, name) for name in names]
        more = f", and {len(labels) - MOST_NAMED} more" if labels[MOST_NAMED:] else ""
        return "; ".join(labels[:MOST_NAMED]) + more

    if "" in case.errors:
        return sentence(case.errors[""])
    if len(case.errors) == 1:
        [(name, cause)] = case.errors.items()
        return sentence(f"no answer. {sentence(listed([name]))[:-1]}: {cause}")
    if case.errors:
        return f"No answer. See the messages at: {listed(list(case.errors))}."
    return f"Still to be entered: {listed(case.missing)}."


def _spoken(result: Result) -> str:
    said = (
        f"{field.label} {field.text(result.values[name])}"
        for name in dict.fromkeys([result.headline, *result.fields])
        if result.values[name] is not None and not (field := result.fields[name]).hidden
    )
    status = [f"Status: {result.status}."] if result.status else []
    status += ["Provisional."] * result.is_provisional
    return " ".join([", ".join(islice(said, 5)) + ".", *status, *result.cautions])


def _details(result: Result, names: Iterable[str]) -> Message:
    """The parts that are slow to make. The page asks for them once it has the answer."""
    return {name: _DETAILS[name](result) for name in names}


def view(case: Case, details: Iterable[str] = _DETAILS) -> Message:
    """All that changes on the page when an input does. Each list of markup fills a `data-part`."""
    result = case.result
    shown: Message = {
        "fields": {name: case.field(field) for name, field in case.calculator.inputs.items()},
        "idle": case.idle,
        "examples": case.example_values,
        "missing": case.missing,
        "unread": case.unread,
        "target": case.target_field(),
        "leads": case.leads(),
    }
    if result is None:
        return shown | {"problem": _problem(case)}
    headline, *others = markup.answers(result)
    return shown | {
        "problem": "",
        "status": result.status,
        "headline": [headline],
        "verdict": verdict.status(result, case.is_example),
        "unconfirmed": [] if case.is_example else verdict.example_values(result),
        "checks": verdict.checks(result),
        "answers": others,
        "warnings": markup.warnings(result),
        "spoken": _spoken(result),
        **_details(result, details),
    }


def _sweep(request: Message) -> Message:
    result, wanted = _result(request), request["sweep"]
    field = result.calculator.quantities[wanted["input"]]
    values = {
        name: value
        for name, value in result.inputs.items()
        if name not in result.defaulted and value is not None
    }
    ends = []
    for text, system in wanted["ends"]:
        try:
            with shown_in(system):
                ends.append(None if is_blank(text) else field.read(text, request["mark"]))
        except ValueError as error:
            raise InputError("sweep", str(error)) from None
    swept = sweep(result.calculator, values, field.name, wanted["output"], *ends)
    return {
        "chart": markup.figure(swept.chart),
        "csv": write_csv(swept.rows),
        "ends": list(map(Given.of(field.kind).text, swept.ends)),
    }


def _pair(request: Message) -> Message:
    case = _case(request)
    return {"pair": solvable_pair(case.calculator, case.values) if case.result else None}


def _file(request: Message) -> Message:
    download = _result(request).figures()[request["index"]]
    assert isinstance(download, Download)
    return {"filename": download.filename, "text": download.write()}


def _start_batch(request: Message) -> Message:
    case, data = _case(request), UPLOAD.read_bytes()
    require(
        not data.startswith((b"PK\x03\x04", b"\xd0\xcf")),
        "batch",
        "this is a workbook; save it as CSV, or paste its rows",
    )
    require(case.is_read, "", "correct the inputs first")
    rows, delimiter = text_rows(case.calculator, decode(data), MOST_ROWS_IN_PAGE)
    batch = _batches[request["key"]] = Batch(
        case.calculator, rows, delimiter, case.values, MOST_ROWS_IN_PAGE
    )
    fed = {field.name for field, _ in batch.columns.values()}
    batch.strict = not fed.issuperset(case.missing)  # a blank in the form is not the example's
    doubted = [n for n in case.example_values if n in case.unconfirmed and n not in fed]
    cause = "came from another example; confirm it in the form, or give it a column"
    require(not doubted, ", ".join(doubted), cause)
    return {
        "total": len(batch.cases),
        "csv": write_csv([batch.header]),
        "header": batch.header,
        "notes": [*filter(None, [encoding_warning(data)]), *batch.notes],
    }


def _continue_batch(request: Message) -> Message:
    batch = _batches[request["key"]]
    rows = list(batch.answers(request["start"], request["stop"]))
    return {"csv": write_csv(rows), "rows": rows[:20], "failed": len(batch.failures)}


def _job(request: Message) -> Message:
    from calculators.publish.live import job_server  # most visits never need it

    return job_server.respond(request)


_OPERATIONS: dict[str, Callable[[Message], Message]] = {
    "calculate": lambda request: view(_case(request), request.get("details", _DETAILS)),
    "details": lambda request: _details(_result(request), request["details"]),
    "link": lambda request: {"link": _case(request).titled_link(request.get("title", ""))},
    "pair": _pair,
    "script": lambda request: {"script": script(_case(request))},
    "sweep": _sweep,
    "sheet": lambda request: {"sheet": sheet(_result(request))},
    "file": _file,
    "job": _job,
    "start-batch": _start_batch,
    "continue-batch": _continue_batch,
}


def respond(message: str) -> str:
    request = json.loads(message)
    try:
        with shown_in(request["units"]):
            return json.dumps(_OPERATIONS[request["operation"]](request))
    except InputError as error:
        return json.dumps({"refusal": sentence(str(error))})
