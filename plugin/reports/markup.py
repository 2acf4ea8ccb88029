"""Pieces of a page that needs no other file. All text is escaped here, and nowhere else.

Only what Qt's rich text can lay out is used, so that the same page prints as a PDF.
"""

from __future__ import annotations

import base64
from collections.abc import Iterable
from html import escape

from .subject import Grid

IMAGE_WIDTH_PX = 660
_FILLS = {"good": "#e0f3ec", "warning": "#fdf1d6", "bad": "#fbe4d5"}
_STYLE = """
body { font-family: 'Segoe UI', 'DejaVu Sans', sans-serif; font-size: 10pt; color: #1a1a1a }
h1, h2, h3 { color: #16324a; break-after: avoid }
table { border-collapse: collapse }
.grid td, .grid th { border: 1px solid #c8c8c8 }
th { background-color: #e9eef3 }
tr { break-inside: avoid }
"""
SCREEN_STYLE = """@media screen {
body { max-width: 720px; margin: 2em auto; padding: 0 1em; background: white }
img { max-width: 100%; height: auto }
}"""


def page(title: str, parts: Iterable[str]) -> str:
    return "\n".join(
        [
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title><style>{_STYLE}{SCREEN_STYLE}</style></head><body>",
            heading(title, 1),
            *filter(None, parts),
            "</body></html>\n",
        ]
    )


def heading(text: str, level: int = 2, new_page: bool = False) -> str:
    style = ' style="page-break-before: always"' * new_page
    return f"<h{level}{style}>{escape(text)}</h{level}>"


def paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>" if text else ""


def is_among(text: str, parts: Iterable[str]) -> bool:
    return any(escape(text) in part for part in parts)


def banner(text: str, tone: str) -> str:
    first, *others = escape(text).split("\n")
    lines = "<br>\n".join([f"<b>{first}</b>", *others])
    cell = f'<td bgcolor="{_FILLS[tone]}">{lines}</td>'
    return f'<table width="100%" cellpadding="8"><tr>{cell}</tr></table>' if text else ""


def bullets(lines: Iterable[str]) -> str:
    items = "".join(f"<li>{escape(line)}</li>" for line in lines)
    return f"<ul>{items}</ul>" if items else ""


def table(grid: Grid) -> str:
    def row(tag: str, cells: Iterable[str]) -> str:
        sides = ("left", "right")
        inner = (
            f'<{tag} align="{sides[place >= grid.text_columns]}">{escape(cell)}</{tag}>'
            for place, cell in enumerate(cells)
        )
        return f"<tr>{''.join(inner)}</tr>"

    head = f"<thead>{row('th', grid.header)}</thead>" if any(grid.header) else ""
    body = "\n".join(row("td", cells) for cells in grid.rows)
    opening = '<table class="grid" width="100%" cellspacing="0" cellpadding="3">'
    return f"{opening}{head}\n{body}</table>" if body else ""


def image(png: bytes, description: str) -> str:
    source = "data:image/png;base64," + base64.b64encode(png).decode()
    return f'<p><img width="{IMAGE_WIDTH_PX}" alt="{escape(description)}" src="{source}"></p>'
