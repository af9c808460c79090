"""Collects a function's source with the functions, constants and modules that it refers to."""

import ast
import builtins
import dis
import linecache
import sys
import sysconfig
from collections.abc import Collection, Iterator
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import Any, NamedTuple

import numpy as np

from fitlab.errors import FitlabError
from fitlab.models.equation import Model

_INSTALLED = [Path(sysconfig.get_path(name)) for name in ("stdlib", "purelib", "platlib")]
_LIBRARIES = {"numpy", "scipy", *sys.stdlib_module_names} - {"__main__"}


class Uncollectable(Exception):
    """The message says what cannot be written out, and what to do."""


class _Named(NamedTuple):
    value: Any
    wanted: str
    given: str


class Sources:
    """Definitions for one flat module. Names stay as they were, unless two things share one."""

    def __init__(self, taken: Collection[str]) -> None:
        self.imports = {"import warnings", "import numpy as np"}
        self.definitions: list[str] = []
        self._taken = {*taken}
        self._named = [_Named(np, "np", "np")]

    def name_of(self, value: Any, wanted: str) -> str:
        """The name under which the module defines this value."""
        value = value.function if isinstance(value, Model) else value
        if isinstance(value, type) and issubclass(value, FitlabError):
            return "ValueError"
        for known, asked, name in self._named:
            if known is value and (asked == wanted or callable(value) or value is np):
                return name
        name = wanted
        while name in self._taken or hasattr(builtins, name):
            name += "_"
        self._taken.add(name)
        self._named.append(_Named(value, wanted, name))
        home = _library_of(value)
        if home or (isinstance(value, ModuleType) and _is_library(value.__name__)):
            alias = "" if name == value.__name__ else f" as {name}"
            statement = f"import {value.__name__}{alias}"
            self.imports.add(f"from {home} {statement}" if home else statement)
        else:
            self.definitions.append(self._definition(value, name))
        return name

    def _definition(self, value: Any, name: str) -> str:
        if hasattr(value, "cache_info"):
            value = value.__wrapped__
        if isinstance(value, FunctionType):
            return self._function(value, name)
        if isinstance(value, np.vectorize):
            inner = self.name_of(value.pyfunc, f"{name}_of_one")
            return f"{name} = np.vectorize({inner}, otypes={value.otypes!r})"
        return f"{name} = {self._literal(value, name)}"

    def _literal(self, value: Any, name: str) -> str:
        def each(items: Any) -> list[str]:
            return [self._literal(item, name) for item in items]

        if isinstance(value, np.ndarray) and value.dtype.kind in "biufU":
            return f"np.array({self._literal(value.tolist(), name)}, {str(value.dtype)!r})"
        value = value.item() if isinstance(value, np.generic) else value
        if type(value) is float and not np.isfinite(value):
            return f"float('{value}')"
        if value is None or type(value) in (bool, int, float, complex, str):
            return repr(value)
        if isinstance(value, dict):
            pairs = zip(each(value), each(value.values()), strict=True)
            return "{" + ", ".join(f"{key}: {item}" for key, item in pairs) + "}"
        if type(value) is list:
            return f"[{', '.join(each(value))}]"
        if type(value) is tuple:
            return f"({''.join(f'{item}, ' for item in each(value)).rstrip()})"
        if type(value) in (set, frozenset):
            return f"frozenset([{', '.join(sorted(each(value)))}])"
        if isinstance(value, FunctionType | Model) or _library_of(value):
            return self.name_of(value, f"{name}_entry")
        raise Uncollectable(
            f"its model uses {name}, a {type(value).__name__}, which cannot be written out. Keep "
            "the model to functions, numbers, arrays, lists and dicts."
        )

    def _function(self, function: FunctionType, name: str) -> str:
        node = _parsed(function)
        code = function.__code__
        scope = {n: function.__globals__[n] for n in _globals(code) if n in function.__globals__}
        cells = zip(code.co_freevars, function.__closure__ or (), strict=True)
        scope |= {variable: cell.cell_contents for variable, cell in cells}
        node.name, node.decorator_list = name, []
        if ast.get_docstring(node) is not None and len(node.body) > 1:
            del node.body[0]
        node.args.defaults = [self._default(value) for value in function.__defaults__ or ()]
        defaults = function.__kwdefaults__ or {}
        node.args.kw_defaults = [
            self._default(defaults[a.arg]) if a.arg in defaults else None
            for a in node.args.kwonlyargs
        ]
        for part in ast.walk(node):
            if isinstance(part, ast.arg):
                part.annotation = None
            elif isinstance(part, ast.FunctionDef):
                part.returns = None
        node.body = [_Renamer(self, scope).visit(statement) for statement in node.body]
        return ast.unparse(ast.fix_missing_locations(node))

    def _default(self, value: Any) -> ast.expr:
        return ast.parse(self._literal(value, "default"), mode="eval").body


class _Renamer(ast.NodeTransformer):
    """Points a function's body at the collected definitions."""

    def __init__(self, sources: Sources, scope: dict[str, Any]) -> None:
        self.sources, self.scope = sources, scope

    def visit_Name(self, node: ast.Name) -> ast.Name:
        if node.id not in self.scope:
            return node
        return ast.Name(self.sources.name_of(self.scope[node.id], node.id), node.ctx)

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        owner = self._value(node.value)
        # helpers.f and fitlab.quantities.R are written out; np.exp stays.
        if isinstance(owner, ModuleType) and not _is_library(owner.__name__):
            flat = ast.unparse(node).replace(".", "_")
            return ast.Name(self.sources.name_of(getattr(owner, node.attr), flat), node.ctx)
        if isinstance(owner, Model) and node.attr == "function":
            return self.visit(node.value)
        if isinstance(inner := self._value(node), ModuleType) and _is_library(inner.__name__):
            # Importing a package may not import this part of it.
            flat = inner.__name__.replace(".", "_")
            return ast.Name(self.sources.name_of(inner, flat), node.ctx)
        return self.generic_visit(node)

    def visit_Import(self, node: ast.Import) -> ast.AST:
        return self._imported(node, [alias.name for alias in node.names])

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST:
        return self._imported(node, ["." * node.level + (node.module or "")])

    def _imported(self, node: ast.AST, modules: list[str]) -> ast.AST:
        if own := [module for module in modules if not _is_library(module)]:
            raise Uncollectable(
                f"its model imports {own[0]} inside a function. Import it at the top of the file."
            )
        return node

    def _value(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            owner = self._value(node.value)
            return getattr(owner, node.attr, None) if isinstance(owner, ModuleType) else None
        return self.scope.get(node.id) if isinstance(node, ast.Name) else None


def _is_library(module: str) -> bool:
    """Whether the export may import it: an installed package that does not bring in fitlab."""
    top = module.partition(".")[0]
    if top in _LIBRARIES:
        return True
    members = vars(sys.modules[top]) if top in sys.modules else {}
    if top == "fitlab" or any(isinstance(member, Model) for member in members.values()):
        return False
    file = Path(members.get("__file__") or "")
    return any(file.is_relative_to(folder) for folder in _INSTALLED)


def _library_of(value: Any) -> str | None:
    """The shortest library module from which a function imports by its name."""
    name = getattr(value, "__name__", None) if callable(value) else None
    parts = (getattr(value, "__module__", None) or "scipy.special").split(".")
    for module in (".".join(parts[: n + 1]) for n in range(len(parts))) if name else ():
        if _is_library(module) and vars(sys.modules.get(module, sys)).get(str(name)) is value:
            return module
    return "numpy" if name and vars(np).get(name) is value else None


def _globals(code: CodeType) -> Iterator[str]:
    for instruction in dis.get_instructions(code):
        if instruction.opname == "LOAD_GLOBAL":
            yield instruction.argval
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _globals(inner)


def _parsed(function: FunctionType) -> ast.FunctionDef:
    """The function's own `def`; a lambda is given one."""
    code = function.__code__
    try:
        tree = ast.parse("".join(linecache.getlines(code.co_filename, function.__globals__)))
    except SyntaxError:
        tree = ast.parse("")
    places = [(p[0], p[2]) for p in code.co_positions() if p[0] and p[3] and p[2] is not None]
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef) and node.name == code.co_name:
            if min([node.lineno, *(d.lineno for d in node.decorator_list)]) == code.co_firstlineno:
                return node
        elif isinstance(node, ast.Lambda) and code.co_name == "<lambda>":
            body = node.body
            start, end = (body.lineno, body.col_offset), (body.end_lineno, body.end_col_offset)
            inside = any(start <= place < end for place in places)
            if node.lineno == code.co_firstlineno and (inside or not places):
                template = ast.parse("def _(): pass").body[0]
                assert isinstance(template, ast.FunctionDef)
                template.args, template.body = node.args, [ast.Return(body)]
                return template
    raise Uncollectable(
        f"the source of {function.__name__} cannot be found. Define the model in a file or a "
        "notebook, and load it again after an edit."
    )
