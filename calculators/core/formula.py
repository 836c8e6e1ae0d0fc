"""A formula: one expression that gives a value, an equation and a line of working."""

import ast
from collections.abc import Callable, Mapping
from copy import deepcopy
from functools import cache
from pathlib import Path
from typing import Any, Generic, ParamSpec, TypeVar, cast

from calculators.core.kinds import Kind, kind_of
from calculators.core.typeset import Typesetter, symbol_tex
from calculators.core.working import Step, record

P = ParamSpec("P")
Result = TypeVar("Result", bound=float, covariant=True)


@cache
def _definitions(filename: str) -> dict[int, ast.FunctionDef]:
    """A module's decorated functions, by the line on which each starts."""
    module = ast.parse(Path(filename).read_text(encoding="utf-8"))
    return {
        node.decorator_list[0].lineno: node
        for node in module.body
        if isinstance(node, ast.FunctionDef) and node.decorator_list
    }


class _Powers(ast.NodeTransformer):
    """Fractional powers are written with `math.pow`, since `**` may give a complex number."""

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        is_power = isinstance(node.func, ast.Name) and node.func.id == "pow"
        return ast.BinOp(node.args[0], ast.Pow(), node.args[1]) if is_power else node


class _Symbols(ast.NodeTransformer):
    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def visit_Name(self, node: ast.Name) -> ast.Name:
        return ast.Name(self.symbols.get(node.id, node.id))


class Formula(Generic[P, Result]):
    def __init__(
        self, function: Callable[P, Result], numbers: tuple[str, ...], symbol: str
    ) -> None:
        self.quiet = function  # the bare function, for loops that should leave no working
        self.numbers, self.symbol = numbers, symbol
        self.title = " ".join((function.__doc__ or "").split("\n\n")[0].split()).rstrip(".")
        self.__doc__ = function.__doc__
        self.kinds: dict[str, Kind] = {
            name: kind_of(annotation) for name, annotation in function.__annotations__.items()
        }
        self.kind = self.kinds.pop("return")
        self.scope: Mapping[str, object] = function.__globals__  # where its constants stand
        self.general: Formula[..., Result] | None = None  # the formula that this one restates
        self._set: dict[str, Any] = {}  # shared with the copies that `named` makes
        self._symbols: Mapping[str, str] = {}  # ours for each of the general formula's

    def __call__(self, *arguments: P.args, **keywords: P.kwargs) -> Result:
        value = self.quiet(*arguments, **keywords)
        values = dict(zip(self.kinds, arguments, strict=False), **keywords)
        record(Step(self.title, self.symbol, value, self.kind, self, values))  # type: ignore[arg-type]
        return value

    def named(self, symbol: str, title: str = "") -> "Formula[P, Result]":
        """The same formula under another symbol and title, for a second use in one working."""
        renamed: Formula[P, Result] = object.__new__(type(self))  # `copy` is several times slower
        vars(renamed).update(vars(self), symbol=symbol, title=title or self.title)
        return renamed

    def restated(
        self,
        *numbers: int | str,
        symbol: str = "",
        title: str = "",
        kind: object = None,
        **arguments: str | tuple[str, object],
    ) -> "Formula[..., Result]":
        """The same physics under a chapter's own book numbers, title and symbols.

        To change the arguments, give every one, in the order wanted: `b="delta"` renames one, and
        `l=("L", Span)` changes its kind too. `kind` is the kind of the result.
        """
        declared = self.quiet.__annotations__
        ours = {
            name: (new, declared.get(name)) if isinstance(new, str) else new
            for name, new in (arguments or {name: name for name in self.kinds}).items()
        }
        symbols = {name: new for name, (new, _) in ours.items()}
        if set(symbols) != set(self.kinds) or len(set(symbols.values())) < len(symbols):
            raise TypeError(f"{self.title}: give each of {', '.join(self.kinds)} its own symbol")
        # Compiled, as a named tuple's constructor is, so that it has a true signature.
        passed = ", ".join(symbols[name] for name in self.kinds)
        source = f"lambda {', '.join(symbols.values())}: _general.quiet({passed})"
        function: Any = eval(source, {"_general": self})
        function.__annotations__ = dict(ours.values()) | {"return": kind or declared["return"]}
        story = (self.__doc__ or "").partition("\n\n")[2]
        function.__doc__ = f"{title or self.title}.\n\n{story}".rstrip()
        restated = Formula(function, tuple(map(str, numbers)), symbol or self.symbol)
        restated.general, restated._symbols, restated.scope = self, symbols, self.scope
        return restated

    @property
    def expression(self) -> ast.expr:
        if "expression" not in self._set:
            self._set["expression"] = self._parsed()
        return cast(ast.expr, self._set["expression"])

    def _parsed(self) -> ast.expr:
        if self.general:
            return cast(ast.expr, _Symbols(self._symbols).visit(deepcopy(self.general.expression)))
        code = self.quiet.__code__
        # A precompiled wheel has no sources, and keeps its formulas' text beside each module.
        kept = Path(str(self.scope.get("__file__", code.co_filename))).with_suffix(".formulas")
        match _definitions(str(kept) if kept.exists() else code.co_filename)[
            code.co_firstlineno
        ].body:
            case [ast.Expr(ast.Constant()), ast.Return(value=ast.expr() as expression)]:
                return cast(ast.expr, _Powers().visit(expression))
        raise TypeError(f"{code.co_name}: a formula is a docstring and one return statement")

    def right_side(self, values: Mapping[str, float] | None = None) -> str:
        """TeX of the expression, in symbols or with these values put in."""
        if values is not None:
            return Typesetter(self.kinds, self.scope, values).tex(self.expression)
        if "symbols" not in self._set:
            self._set["symbols"] = Typesetter(self.kinds, self.scope).tex(self.expression)
        return str(self._set["symbols"])

    @property
    def equation(self) -> str:
        return f"{symbol_tex(self.symbol)} = {self.right_side()}"

    def _repr_latex_(self) -> str:
        return f"$${self.equation}$$"


def formula(
    *numbers: int | str, symbol: str
) -> Callable[[Callable[P, Result]], Formula[P, Result]]:
    """Declare a formula, with the book's numbers for it (none if the book gives it none)."""
    return lambda function: Formula(function, tuple(map(str, numbers)), symbol)
