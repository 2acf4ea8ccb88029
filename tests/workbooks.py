"""Writes small Excel workbooks, laid out as Excel lays them out."""

import zipfile
from datetime import datetime, timedelta
from xml.sax.saxutils import escape

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def write_workbook(path, sheets, inline=False, doctype=""):
    strings = []

    def cell(reference, value):
        if isinstance(value, datetime):
            days = (value - datetime(1899, 12, 30)) / timedelta(1)
            return f'<c r="{reference}" s="1"><v>{days!r}</v></c>'
        if isinstance(value, timedelta):
            return f'<c r="{reference}" s="2"><v>{value / timedelta(1)!r}</v></c>'
        if not isinstance(value, str):
            return "" if value is None else f'<c r="{reference}" s="3"><v>{value!r}</v></c>'
        if inline:
            return f'<c r="{reference}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        strings.append(
            f"<si><r><t>{escape(value[:2])}</t></r><r><t>{escape(value[2:])}</t></r></si>"
        )
        return f'<c r="{reference}" t="s"><v>{len(strings) - 1}</v></c>'

    def row(line, values):
        cells = "".join(cell(f"{chr(65 + c)}{line}", value) for c, value in enumerate(values))
        return f'<row r="{line}">{cells}</row>'

    parts = {"sharedStrings": "sharedStrings.xml", "styles": "styles.xml"}
    links = [f'<Relationship Id="{k}" Type="{_KINDS}/{k}" Target="{p}"/>' for k, p in parts.items()]
    listed = ""
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for n, (name, rows) in enumerate(sheets.items()):
            data = "".join(row(line, values) for line, values in enumerate(rows, 1))
            sheet = f"{doctype}<worksheet {_MAIN}><sheetData>{data}</sheetData></worksheet>"
            book.writestr(f"xl/worksheets/{n}.xml", sheet)
            target = f'Target="worksheets/{n}.xml"'
            links.append(f'<Relationship Id="r{n}" Type="{_KINDS}/worksheet" {target}/>')
            listed += f'<sheet name="{name}" sheetId="{n + 1}" r:id="r{n}"/>'
        top = f'<workbook {_MAIN} xmlns:r="{_KINDS}"><sheets>{listed}</sheets></workbook>'
        book.writestr("xl/workbook.xml", top)
        book.writestr(
            "xl/_rels/workbook.xml.rels", f"<Relationships>{''.join(links)}</Relationships>"
        )
        book.writestr("xl/sharedStrings.xml", f"<sst {_MAIN}>{''.join(strings)}</sst>")
        money = (
            '<numFmts><numFmt numFmtId="164" formatCode="[$R$-416]\\ #,##0.00;[Red]0"/></numFmts>'
        )
        styles = "".join(f'<xf numFmtId="{n}"/>' for n in (0, 22, 20, 164))
        book.writestr(
            "xl/styles.xml", f"<styleSheet>{money}<cellXfs>{styles}</cellXfs></styleSheet>"
        )
    return path
