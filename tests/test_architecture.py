"""The rules of docs/architecture.md that the import linter cannot state."""

import ast
import re
from collections import defaultdict

from conftest import ROOT

FILES = [path for top in ("dsl", "interpreter", "gigagram") for path in (ROOT / top).rglob("*.py")]


def nodes(kind):
    return [(path, node) for path in FILES for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, kind)]


def test_a_folder_is_reached_from_outside_through_its_face():
    reaching_in = []
    for path, node in nodes(ast.ImportFrom):
        module = ROOT.joinpath(*node.module.split(".")).with_suffix(".py")
        if module in FILES and module.parent not in path.parents:
            reaching_in.append(f"{path.relative_to(ROOT)}: {node.module}")
    assert reaching_in == []


def test_our_own_imports_have_the_one_form_that_the_build_rewrites():
    names = [alias.name for _, node in nodes(ast.Import) for alias in node.names]
    assert [name for name in names if name.split(".")[0] in ("dsl", "interpreter")] == []


def test_no_face_gives_away_a_coded_column_name():
    coded = {
        (path.parent, name.id)
        for path, node in nodes(ast.Assign)
        if re.match(r"""\(?['"]#""", ast.unparse(node.value))
        for name in ast.walk(node.targets[0])
        if isinstance(name, ast.Name)
    }
    faces = {
        (path.parent, alias.name)
        for path, node in nodes(ast.ImportFrom)
        if path.stem == "__init__"
        for alias in node.names
    }
    # A table is read in order to be handed on, so this column is part of what reading gives.
    assert coded & faces == {(ROOT / "interpreter" / "reading", "LINE")}


def test_a_frozen_class_holds_no_mutable_collection():
    mutable = [
        f"{node.name}.{field.target.id}"
        for _, node in nodes(ast.ClassDef)
        if any("frozen=True" in ast.unparse(decorator) for decorator in node.decorator_list)
        for field in node.body
        if isinstance(field, ast.AnnAssign)
        and re.search(r"\b(list|dict|set|Findings)\b", ast.unparse(field.annotation))
    ]
    assert mutable == []


def test_a_folder_can_be_taken_in_at_a_glance():
    folders = {path.parent for path in FILES}
    assert [folder for folder in folders if len(list(folder.glob("[!_]*.py"))) > 17] == []


def test_no_two_classes_of_a_package_have_one_name():
    homes = defaultdict(list)
    for path, node in nodes(ast.ClassDef):
        file = path.relative_to(ROOT)
        homes[file.parts[0], node.name].append(str(file))
    assert {name: files for name, files in homes.items() if len(files) > 1} == {}
