"""HTML for how far an answer can be trusted: its status, its checks and what they leave out."""

from html import escape

from calculators.core.checks import Check
from calculators.core.result import Result
from calculators.publish.live.layout import full_labels
from calculators.publish.live.markup import tag

FULL_BAR = 1.25  # the ratio that fills a bar; the styles draw the limit at four fifths of it


def badge(word: str) -> str:
    return tag("strong", word, class_=f"badge {word.lower()}")


def status(result: Result, is_example: bool = False) -> list[str]:
    """`is_example` is for a form that nobody has touched."""
    badges = [badge("Example")] * is_example
    if result.status and not (is_example and result.status == "incomplete"):
        badges.append(badge(result.status.capitalize()))
    if result.is_provisional:
        badges.append(badge("Provisional"))
    failed = [each.name for each in result.checks if not each.met]
    if failed:
        more = f", and {len(failed) - 1} more" if failed[1:] else ""
        badges.append(tag("span", escape(failed[0] + more)))
    elif result.example_values and not is_example:
        count = len(result.example_values)
        badges.append(tag("span", f"{count} example value{'s' * (count > 1)}"))
    return badges


def example_values(result: Result) -> list[str]:
    """The facts that are still the example's, each a way to its field."""
    if not result.example_values:
        return []
    labels = full_labels(result.calculator)
    names = (
        tag("button", escape(labels[name]), type="button", data_goto=name)
        for name in result.example_values
    )
    return [
        tag(
            "p",
            tag("strong", "Still the example's: "),
            tag("span", ", ".join(names), ". ", class_="names"),
            "Enter your own, or tick each that is right.",
        )
    ]


def percent(check: Check) -> str:
    if check.ratio >= 10:
        return "over 999%"
    return f"{check.ratio:.2%}" if not check.met and check.ratio < 1.01 else f"{check.ratio:.0%}"


def _check(check: Check, is_settled: bool) -> str:
    outcome = "fails" if not check.met else "met" if is_settled else "met so far"
    advice = "" if check.met or not check.advice else tag("small", escape(check.advice))
    bar = tag("span", class_="bar", style=f"--share:{min(check.ratio / FULL_BAR, 1):.1%}")
    return tag(
        "tr",
        tag("th", escape(check.name), tag("small", escape(check.comparison)), advice, scope="row"),
        tag("td", bar),
        tag("td", percent(check), tag("small", outcome)),
        class_=outcome.replace(" ", "-"),
    )


def checks(result: Result) -> list[str]:
    """The table of checks, with the governing one first, and then what is not checked."""
    parts = []
    if result.checks:
        rows = (_check(each, not result.example_values) for each in result.checks)
        caption = tag(
            "caption", tag("strong", "Checks "), tag("span", "demand as a share of capacity")
        )
        parts.append(tag("table", caption, tag("tbody", *rows), class_="checks"))
    if result.not_checked:
        phrases = escape("; ".join(result.not_checked).rstrip("."))
        parts.append(tag("p", tag("strong", "Not checked: "), phrases, ".", class_="not-checked"))
    return parts
