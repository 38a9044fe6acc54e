"""A short Markdown draft as Word, PDF and text, written with the standard library alone.

The draft has one paragraph a line, `#` headings, and pipe tables in which a cell `<` joins the cell to its left and
`^` the cell above. `formats(draft)` gives the bytes of each by suffix, and `write_all` puts them in a folder.
"""

import io
import re
import zipfile
from itertools import groupby
from xml.sax.saxutils import escape

SUFFIXES = (".md", ".txt", ".docx", ".pdf")
_OFFICE = "http://schemas.openxmlformats.org"
NAMESPACES = (
    f'xmlns:w="{_OFFICE}/wordprocessingml/2006/main" xmlns:m="{_OFFICE}/officeDocument/2006/math" '
    f'xmlns:mc="{_OFFICE}/markup-compatibility/2006" xmlns:r="{_OFFICE}/officeDocument/2006/relationships"'
)


def _blocks(draft):
    """Each paragraph as a string, and each table as its rows."""
    for tabular, lines in groupby(map(str.strip, draft.splitlines()), lambda line: line.startswith("|")):
        if tabular:
            rows = [line for line in lines if not re.fullmatch(r"[-|: ]+", line)]
            yield [[cell.strip() for cell in row[1:-1].split("|")] for row in rows]
        else:
            yield from (line.lstrip("# ") for line in lines if line)


def _span(cells, mark):
    return 1 + next((count for count, cell in enumerate(cells) if cell != mark), len(cells))


def _cells(rows, top):
    """The column, words, width and height of each cell that begins in a row or comes down into it."""
    for left, words in enumerate(rows[top]):
        if words != "<":
            below = [row[left] for row in rows[top + 1 :]]
            yield left, words, _span(rows[top][left + 1 :], "<"), _span(below, "^")


def as_markdown(draft):
    """With HTML tables, as converters write them."""

    def row(rows, top):
        cells = (cell for cell in _cells(rows, top) if cell[1] != "^")
        return "".join(f'<td colspan="{wide}" rowspan="{high}">{escape(words)}</td>' for _, words, wide, high in cells)

    def table(rows):
        return "<table>" + "".join(f"<tr>{row(rows, top)}</tr>" for top in range(len(rows))) + "</table>"

    return "\n\n".join(block if isinstance(block, str) else table(block) for block in _blocks(draft)).encode()


def as_text(draft):
    def table(rows):
        return "\n".join("\t".join("" if cell in ("<", "^") else cell for cell in row) for row in rows)

    return "\n\n".join(block if isinstance(block, str) else table(block) for block in _blocks(draft)).encode()


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def paragraph(content, properties=""):
    """`content` is plain words, or XML if it begins with a tag."""
    return f"<w:p><w:pPr>{properties}</w:pPr>{content if content.startswith(('<w:', '<m:')) else run(content)}</w:p>"


def zipped(files):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def word_parts(body, **parts):
    """The files of a Word package. Further parts go by kind: `styles`, `numbering`, `header`, `comments`..."""

    def relations(targets):
        listed = "".join(
            f'<Relationship Id="rId{at}" Type="{_OFFICE}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
            for at, (kind, target) in enumerate(targets.items(), 1)
        )
        return f'<Relationships xmlns="{_OFFICE}/package/2006/relationships">{listed}</Relationships>'

    kinds = {"document": "document.main", **{kind: kind for kind in parts}}
    types = "".join(
        f'<Override PartName="/word/{name}.xml" '
        f'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"/>'
        for name, kind in kinds.items()
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{types}</Types>',
        "_rels/.rels": relations({"officeDocument": "word/document.xml"}),
        "word/_rels/document.xml.rels": relations({kind: f"{kind}.xml" for kind in parts}),
    }
    margins = [
        f'<w:{kind}Reference r:id="rId{at}"/>' for at, kind in enumerate(parts, 1) if kind in ("header", "footer")
    ]
    if margins and "<w:sectPr" not in body:
        body += f"<w:sectPr>{''.join(margins)}</w:sectPr>"
    for kind, content in {"document": f"<w:body>{body}</w:body>", **parts}.items():
        root = {"header": "hdr", "footer": "ftr"}.get(kind, kind)
        files[f"word/{kind}.xml"] = f"<w:{root} {NAMESPACES}>{content}</w:{root}>"
    return files


def word_file(body, **parts):
    return zipped(word_parts(body, **parts))


def word_table(rows):
    def cell(words, wide, high):
        merge = "<w:vMerge/>" if words == "^" else '<w:vMerge w:val="restart"/>' * (high > 1)
        return f'<w:tc><w:tcPr><w:gridSpan w:val="{wide}"/>{merge}</w:tcPr>{paragraph(words * (words != "^"))}</w:tc>'

    lines = ("".join(cell(*parts) for _, *parts in _cells(rows, top)) for top in range(len(rows)))
    return "<w:tbl>" + "".join(f"<w:tr>{line}</w:tr>" for line in lines) + "</w:tbl>"


def as_docx(draft):
    return word_file("".join(paragraph(b) if isinstance(b, str) else word_table(b) for b in _blocks(draft)))


def text_at(words, x, y, size=10):
    """PDF operators for words whose baseline starts `y` points below the top of an A4 page."""
    words = words.ljust(2)  # PDFium passes over a lone character that has no glyph.
    return f"BT /F {size} Tf {x} {842 - y} Td <{words.encode('utf-16-be').hex()}> Tj ET\n"


def line_from(x, y, far_x, far_y):
    return f"{x} {842 - y} m {far_x} {842 - far_y} l S\n"


def pdf_file(pages, trailer=""):
    """A PDF from each page's operators. Its font has no glyphs; ASCII is half as wide as the rest."""

    def stream(content):
        return f"<< /Length {len(content)} >>\nstream\n{content}\nendstream"

    ranges = "".join(f"1 beginbfrange <{high:02x}00> <{high:02x}ff> <{high:02x}00> endbfrange\n" for high in range(256))
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Count {len(pages)} /Kids [{' '.join(f'{6 + 2 * at} 0 R' for at in range(len(pages)))}] >>",
        "<< /Type /Font /Subtype /Type0 /BaseFont /Song /Encoding /Identity-H /DescendantFonts [4 0 R] "
        "/ToUnicode 5 0 R >>",
        "<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Song /DW 1000 /W [32 126 500] "
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> /FontDescriptor << /FontName /Song "
        "/Type /FontDescriptor /Flags 4 /Ascent 860 /Descent -140 /FontBBox [0 -140 1000 860] >> >>",
        stream(f"begincmap\n1 begincodespacerange <0000> <ffff> endcodespacerange\n{ranges}endcmap"),
    ]
    for content in pages:
        resources = "/MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >>"
        objects += [f"<< /Type /Page /Parent 2 0 R {resources} /Contents {len(objects) + 2} 0 R >>", stream(content)]
    text, offsets = "%PDF-1.4\n", ""
    for number, content in enumerate(objects, 1):
        offsets += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{content}\nendobj\n"
    size = len(objects) + 1
    ending = f"trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{len(text)}\n%%EOF\n"
    return f"{text}xref\n0 {size}\n0000000000 65535 f \n{offsets}{ending}".encode()


def _wrapped(words, room, indent=0):
    """Lines of at most `room` points, never broken within a number or a Latin word."""
    lines, used = [""], indent
    for token in re.findall(r"[!-~]{1,12}|.", words):
        width = 5 * len(token) if token.isascii() else 10
        if used + width > room and lines[-1]:
            lines, used = [*lines, ""], 0
        lines[-1] += token
        used += width
    return lines


def _pdf_row(rows, top, y, ruled):
    """A row's operators and its height."""
    column = 450 / len(rows[0])
    cells = [(72 + left * column, wide * column, words, high) for left, words, wide, high in _cells(rows, top)]
    wrapped = [_wrapped(words * (words != "^"), width - 12) for _, width, words, _ in cells]
    bottom = y + 14 * max(map(len, wrapped)) + 8
    content = ""
    for (x, width, words, high), lines in zip(cells, wrapped, strict=True):
        content += "".join(text_at(line, x + 6, y + 15 + 14 * at) for at, line in enumerate(lines) if line)
        if ruled:
            content += line_from(x, y, x, bottom) + line_from(x + width, y, x + width, bottom)
            content += line_from(x, y, x + width, y) * (words != "^")
            content += line_from(x, bottom, x + width, bottom) * (high == 1)
    return content, bottom - y


def as_pdf(draft, header="", depth=640, ruled=True):
    """`depth` is the room for text on a page: a small one makes paragraphs and tables cross pages."""
    pages, y = [""], 120
    for block in _blocks(draft):
        lines = _wrapped(block, 450, 20) if isinstance(block, str) else block
        for at, line in enumerate(lines):
            if y > 120 + depth:
                pages, y = [*pages, ""], 120
            if isinstance(line, str):
                content, height = text_at(line, 72 if at else 92, y + 14), 22
            else:
                content, height = _pdf_row(block, at, y, ruled)
            pages[-1] += content
            y += height
    top = text_at(header, 72, 50, 9) if header else ""
    return pdf_file([top + page + text_at(str(number), 295, 820, 9) for number, page in enumerate(pages, 1)])


def formats(draft):
    return {".md": as_markdown(draft), ".txt": as_text(draft), ".docx": as_docx(draft), ".pdf": as_pdf(draft)}


def write_all(draft, folder, stem="草案"):
    """The path of each format, by suffix."""
    paths = {suffix: folder / f"{stem}{suffix}" for suffix in SUFFIXES}
    for suffix, data in formats(draft).items():
        paths[suffix].write_bytes(data)
    return paths
