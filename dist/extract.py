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
    """Each parameter as it is written in a signature."""

    def write(argument, default=None, stars=""):
        text = stars + argument.arg + (f": {ast.unparse(argument.annotation)}" if argument.annotation else "")
        return text if default is None else text + (" = " if argument.annotation else "=") + ast.unparse(default)

    positional = arguments.posonlyargs + arguments.args
    defaults = [None] * (len(positional) - len(arguments.defaults)) + arguments.defaults
    written = list(map(write, positional, defaults))
    if arguments.posonlyargs:
        written.insert(len(arguments.posonlyargs), "/")
    if arguments.vararg or arguments.kwonlyargs:
        written.append(write(arguments.vararg, stars="*") if arguments.vararg else "*")
    written += map(write, arguments.kwonlyargs, arguments.kw_defaults)
    return written + ([write(arguments.kwarg, stars="**")] if arguments.kwarg else [])


def signature(node):
    decorators = "".join(f"@{ast.unparse(decorator)}\n" for decorator in node.decorator_list)
    if isinstance(node, ast.ClassDef):
        bases = ", ".join(map(ast.unparse, node.bases + node.keywords))
        return f"{decorators}class {node.name}" + (f"({bases})" if bases else "")
    start = ("async " if isinstance(node, ast.AsyncFunctionDef) else "") + f"def {node.name}("
    end = ")" + (f" -> {ast.unparse(node.returns)}" if node.returns else "")
    written = parameters(node.args)
    line = start + ", ".join(written) + end
    return decorators + (line if len(line) <= 72 else start + "".join(f"\n    {item}," for item in written) + "\n" + end)


def assigned(node):
    targets = node.targets if isinstance(node, ast.Assign) else [node.target]
    return [target.id for target in targets if isinstance(target, ast.Name)]


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def symbols(body):
    found = {}
    nodes = list(statements(body))
    for node, following in zip(nodes, nodes[1:] + [None]):
        if isinstance(node, (*FUNCTIONS, ast.ClassDef)):
            if any(ast.unparse(decorator).endswith((".setter", ".deleter")) for decorator in node.decorator_list):
                continue
            is_class = isinstance(node, ast.ClassDef)
            # After its overloads, a function's last definition is the one that runs.
            found[node.name] = {
                "kind": "class" if is_class else "function",
                "line": node.lineno,
                "signature": signature(node),
                "doc": ast.get_docstring(node) or "",
                "members": symbols(node.body) if is_class else [],
            }
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            doc = following.value.value if isinstance(following, ast.Expr) and is_text(following.value) else ""
            written = ast.unparse(node)
            for name in assigned(node):
                short = written if len(written) <= 200 else written[:200] + " ..."
                found.setdefault(name, {"kind": "variable", "line": node.lineno, "signature": short, "doc": doc, "members": []})
    return [{"name": name, **symbol} for name, symbol in found.items()]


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
