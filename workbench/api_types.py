"""Prints the TypeScript types of what the page asks and is told, from the server's own."""

from __future__ import annotations

import json

from msgspec import inspect

from gigagram.editor.workbench.handlers import QUESTIONS

_PLAIN = {
    inspect.StrType: "string",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.BoolType: "boolean",
    inspect.NoneType: "null",
    inspect.BytesType: "string",
}
_interfaces: dict[str, str] = {}


def spelt(kind: inspect.Type) -> str:
    match kind:
        case inspect.StructType():
            return declared(kind)
        case inspect.UnionType():
            return " | ".join(map(spelt, kind.types))
        case inspect.LiteralType():
            return " | ".join(map(json.dumps, kind.values))
        case inspect.ListType() | inspect.VarTupleType():
            return f"Array<{spelt(kind.item_type)}>"
        case inspect.TupleType():
            return f"[{', '.join(map(spelt, kind.item_types))}]"
        case inspect.DictType():
            return f"Record<string, {spelt(kind.value_type)}>"
    return _PLAIN[type(kind)]


def declared(struct: inspect.StructType) -> str:
    name = struct.cls.__name__
    if name not in _interfaces:
        fields = [f"{struct.tag_field}: {json.dumps(struct.tag)}"] if struct.tag else []
        fields += [f"{each.encode_name}{'' if each.required else '?'}: {spelt(each.type)}" for each in struct.fields]
        _interfaces[name] = interface(name, fields)
    return name


def interface(name: str, fields: list[str]) -> str:
    return "\n".join([f"export interface {name} {{", *(f"  {field};" for field in fields), "}"])


def main() -> None:
    asked, answered = [], []
    for name, question in sorted(QUESTIONS.items()):
        answer = "Blob" if question.answer is bytes else spelt(inspect.type_info(question.answer))
        asked.append(f"{name}: {spelt(inspect.type_info(question.asked))}")
        answered.append(f"{name}: {answer}")
    print(
        "// Written by `make workbench` from gigagram/editor/workbench/protocol, which explains each type.", end="\n\n"
    )
    print(*_interfaces.values(), interface("Questions", asked), interface("Answers", answered), sep="\n\n")


if __name__ == "__main__":
    main()
