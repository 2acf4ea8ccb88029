"""The Markdown that the manual uses, as HTML for Qt. Qt's own reader makes no anchors."""

from __future__ import annotations

import re
import textwrap
from html import escape

_ITEM = r"(?:-|\d+\.) "
_BLOCK = re.compile(
    r"^```\w*\n(?P<fenced>(?s:.*?))^```$"
    r"|^(?P<heading>#+ .*)"
    r"|^(?P<code>(?: {4}.*\n)+)"
    r"|^(?P<table>(?:\|.*\n)+)"
    rf"|^(?P<items>(?:{_ITEM}.*\n(?: +\S.*\n)*)+)"
    r"|^(?P<paragraph>(?:.+\n)+)",
    re.MULTILINE,
)
_INLINE = re.compile(
    r"`(?P<code>[^`]+)`"
    r"|(?P<picture>!?)\[(?P<text>[^\]]+)\]\((?P<target>[^)\s]+)\)"
    r"|\*\*(?P<b>.+?)\*\*"
    r"|(?<![\w*])\*(?P<i>\w[^*]*)\*"
)


def anchor_of(heading: str) -> str:
    """As GitHub makes it, so that one link serves both."""
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")


def to_html(markdown: str) -> str:
    return "\n".join(map(_block, _BLOCK.finditer(markdown + "\n")))


def _block(found: re.Match[str]) -> str:
    kind = found.lastgroup or ""
    text = found[kind]
    if kind in ("fenced", "code"):
        return f"<pre>{escape(textwrap.dedent(text).rstrip())}</pre>"
    if kind == "heading":
        marks, title = text.split(" ", 1)
        return f'<h{len(marks)}><a name="{anchor_of(title)}"></a>{_inline(title)}</h{len(marks)}>'
    if kind == "table":
        header, _, *rows = text.splitlines()
        cells = _row(header, "th") + "".join(_row(line, "td") for line in rows)
        return f'<table border="1" cellspacing="0" cellpadding="4">{cells}</table>'
    if kind == "items":
        items = re.split(f"^{_ITEM}", text, flags=re.MULTILINE)[1:]
        body = "".join(f"<li>{_inline(item)}</li>" for item in items)
        return f"<ul>{body}</ul>" if text[0] == "-" else _numbered(text, items)
    return f"<p>{_inline(text)}</p>"


def _numbered(text: str, items: list[str]) -> str:
    """Qt 5 starts every <ol> at 1, but steps go on after a picture."""
    steps = enumerate(items, int(text.partition(".")[0]))
    rows = "".join(f"<tr><td>{n}.</td><td>{_inline(item)}</td></tr>" for n, item in steps)
    return f'<table cellpadding="3">{rows}</table>'


def _row(line: str, tag: str) -> str:
    cells = [cell.replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
    return "<tr>" + "".join(f'<{tag} align="left">{_inline(c)}</{tag}>' for c in cells) + "</tr>"


def _inline(text: str) -> str:
    return _INLINE.sub(_mark_up, escape(" ".join(text.split())))


def _mark_up(found: re.Match[str]) -> str:
    if found["code"]:
        return f"<code>{found['code']}</code>"
    if found["picture"]:
        return f'<img src="{found["target"]}" alt="{found["text"]}">'
    inner = _INLINE.sub(_mark_up, found["text"] or found["b"] or found["i"])
    if found["target"]:
        return f'<a href="{found["target"]}">{inner}</a>'
    return f"<b>{inner}</b>" if found["b"] else f"<i>{inner}</i>"
