"""Bring i18n/*.ts in line with the `tr("...")` calls in plugin/, keeping what is translated.

pylupdate would file each string under its class; ours share one context, since the core has no Qt.
"""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "PumpPlanner"
LANGUAGES = ("pt_BR", "es")


def source_texts() -> dict[str, str]:
    """Each translatable text, with the first file that uses it."""
    texts: dict[str, str] = {}
    for path in sorted((ROOT / "plugin").rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                raise ValueError(f"{path}, line {call.lineno}: tr() needs a string literal")
            texts.setdefault(str(call.args[0].value), path.relative_to(ROOT).as_posix())
    return texts


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"pump_planner_{language}.ts"


def translations(language: str) -> dict[str, str]:
    if not catalogue_path(language).exists():
        return {}
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(language: str, translated: dict[str, str]) -> int:
    """Write the language's file, and give the number of texts that are still to translate."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    texts = source_texts()
    for text, path in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{path}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translated.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translated.get(text)
    ElementTree.indent(root)
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    body = ElementTree.tostring(root, encoding="unicode")
    catalogue_path(language).write_bytes(f"{heading}{body}\n".encode())
    return sum(not translated.get(text) for text in texts)


if __name__ == "__main__":
    for name in LANGUAGES:
        print(f"{name}: {write(name, translations(name))} to translate")
