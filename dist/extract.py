"""Reads the Python sources in sources.json with `ast`, and prints what they define as JSON. Nothing is imported."""
import ast
import json

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def statements(body):
    """The statements of a block, with those inside `if` and `try`, where definitions often stand."""
    for node in body:
        if isinstance(node, ast.If):
            if "__main__" not in ast.unparse(node.test):
                yield from statements(node.body + node.orelse)
        elif isinstance(node, ast.Try):
            yield from statements(node.body + node.orelse)
        else:
            yield node


def parameters(arguments):
    """Each parameter, and the `/` and `*` that part their kinds."""

    def describe(argument, default=None, stars=""):
        return {
            "name": stars + argument.arg,
            "type": unparse(argument.annotation),
            "default": unparse(default),
        }

    positional = arguments.posonlyargs + arguments.args
    defaults = [None] * (len(positional) - len(arguments.defaults)) + arguments.defaults
    found = list(map(describe, positional, defaults))
    if arguments.posonlyargs:
        found.insert(len(arguments.posonlyargs), {"name": "/", "type": "", "default": ""})
    if arguments.vararg:
        found.append(describe(arguments.vararg, stars="*"))
    elif arguments.kwonlyargs:
        found.append({"name": "*", "type": "", "default": ""})
    found += map(describe, arguments.kwonlyargs, arguments.kw_defaults)
    return found + ([describe(arguments.kwarg, stars="**")] if arguments.kwarg else [])


def unparse(node):
    return "" if node is None else ast.unparse(node)


def assigned(node, owner=None):
    """The names that a statement sets, or with an owner such as `self`, the attributes of that."""
    targets = node.targets if isinstance(node, ast.Assign) else [node.target]
    targets = [item for target in targets for item in (target.elts if isinstance(target, ast.Tuple) else [target])]
    if owner is None:
        return [target.id for target in targets if isinstance(target, ast.Name)]
    return [target.attr for target in targets if isinstance(target, ast.Attribute) and unparse(target.value) == owner]


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def symbol(node, name, kind, **known):
    decorators = getattr(node, "decorator_list", [])
    return {
        "name": name,
        "kind": kind,
        "line": node.lineno,
        "span": [min([node.lineno] + [decorator.lineno for decorator in decorators]), node.end_lineno],
        "decorators": list(map(unparse, decorators)),
        **{"doc": "", "isAsync": False, "bases": [], "parameters": [], "type": "", "value": "", "members": [], **known},
    }


def variables(body, owner=None):
    """A string on the next line is a variable's docstring."""
    nodes = list(statements(body))
    for node, following in zip(nodes, nodes[1:] + [None]):
        if isinstance(node, (ast.Assign, ast.AnnAssign)):
            doc = following.value.value if isinstance(following, ast.Expr) and is_text(following.value) else ""
            value = unparse(node.value)
            short = value if len(value) <= 200 else value[:200] + " ..."
            for name in assigned(node, owner):
                yield symbol(node, name, "variable", doc=doc, type=unparse(getattr(node, "annotation", None)), value=short)


def definition(node):
    doc = ast.get_docstring(node) or ""
    if isinstance(node, ast.ClassDef):
        bases = list(map(unparse, node.bases + node.keywords))
        return symbol(node, node.name, "class", doc=doc, bases=bases, members=symbols(node.body, True))
    is_async = isinstance(node, ast.AsyncFunctionDef)
    return symbol(node, node.name, "function", doc=doc, isAsync=is_async, parameters=parameters(node.args), type=unparse(node.returns))


def symbols(body, is_class=False):
    found = {}
    candidates = list(variables(body))
    for node in statements(body):
        if not isinstance(node, (*FUNCTIONS, ast.ClassDef)):
            continue
        if any(unparse(decorator).endswith((".setter", ".deleter")) for decorator in node.decorator_list):
            continue
        # After its overloads, a function's last definition is the one that runs.
        found[node.name] = definition(node)
        if is_class and node.name == "__init__" and isinstance(node, FUNCTIONS):
            owners = node.args.posonlyargs + node.args.args
            candidates += variables(node.body, owners[0].arg) if owners else []
    for variable in candidates:
        known = found.setdefault(variable["name"], variable)
        known["doc"] = known["doc"] or variable["doc"]
    return sorted(found.values(), key=lambda item: item["line"])


def exported(tree):
    """The names in `__all__`, or None if there is none."""
    lists = [n for n in statements(tree.body) if isinstance(n, (ast.Assign, ast.AnnAssign, ast.AugAssign)) and "__all__" in assigned(n)]
    return [item.value for node in lists if node.value for item in ast.walk(node.value) if is_text(item)] if lists else None


def read(source):
    try:
        tree = ast.parse(source)
    except (SyntaxError, ValueError, RecursionError) as error:
        return {"error": getattr(error, "msg", str(error)), "line": getattr(error, "lineno", None) or 1}
    imports = [
        {"level": node.level, "module": node.module or "", "name": alias.name, "alias": alias.asname or alias.name}
        for node in statements(tree.body)
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    ]
    return {"doc": ast.get_docstring(tree) or "", "all": exported(tree), "imports": imports, "symbols": symbols(tree.body)}


with open("sources.json", encoding="utf-8") as sources:
    print(json.dumps([read(source) for source in json.load(sources)]))
