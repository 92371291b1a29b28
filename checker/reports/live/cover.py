"""The live workbook's first sheet: counts that follow the edits, how to use it, and what it rests on."""

from collections.abc import Sequence

import numpy as np
from xlsxwriter.utility import quote_sheetname

from checker.engine.verdicts import Verdict
from checker.language.model import Kind
from checker.reports import words
from checker.reports.live.layout import HEADER_ROWS, RANKS, RUN_AGAIN, rank_text
from checker.reports.live.package import LivePackage
from checker.reports.live.sheet import LiveSheet, colours
from checker.schedule.table import Schedule
from checker.text import Text
from checker.version import __version__

_COUNTED: tuple[Verdict | Text, ...] = (
    Verdict.FAIL,
    Verdict.ERROR,
    RUN_AGAIN,
    Verdict.INCOMPLETE,
    Verdict.WARN,
    Verdict.PASS,
)
_LAST_COLUMN = len(_COUNTED) + 1
_ROWS_WATCHED = 2000  # below a table's end
_CHARACTERS_A_LINE = 115
_INSTRUCTIONS = (
    Text(
        "Escriba en las celdas amarillas, una fila por sección y caso de carga. El veredicto, la utilización y la "
        "cláusula determinante cambian al instante; a la derecha de los datos está cada verificación.",
        "Type in the yellow cells, a row for each section and load case. Verdict, utilisation and governing clause "
        "change at once; each check stands to the right of the inputs.",
    ),
    Text(
        "Escriba números solos, en la unidad del encabezado. Una celda en blanco es un dato que falta, salvo que tenga "
        "un valor supuesto. Sin armadura, escriba 0 en n (o en Ø, si lleva separación).",
        "Type bare numbers, in the header's unit. A blank cell is a missing input, unless it has an assumed value. "
        "For no steel, type 0 under n (or under Ø, where there is a spacing).",
    ),
    Text(
        "Los signos + sobre las columnas despliegan los datos opcionales, la demanda y el límite, y el cálculo. Allí "
        "«?012» es un valor al que le falta un dato y «!012» uno con un dato imposible.",
        "The + signs above the columns unfold the optional inputs, demand and limit, and the workings. There '?012' is "
        "a value that lacks an input, and '!012' one with an impossible input.",
    ),
    Text(
        "Copie y pegue valores; no corte ni arrastre celdas, porque las fórmulas las seguirían. Antes de firmar, "
        "ejecute «checker check» sobre este archivo: lee los datos y calcula todo de nuevo.",
        "Copy and paste values; do not cut or drag cells, because the formulas would follow them. Before you sign, run "
        "'checker check' on this file: it reads the inputs and computes everything afresh.",
    ),
    Text(
        "{r}: la verificación usa un valor que no es fórmula, y cambió uno de sus datos. «checker workbook» sobre este "
        "archivo escribe un libro al día.",
        "{r}: the check uses a value that is no formula, and one of its inputs has changed. 'checker workbook' on this "
        "file writes a workbook that is up to date.",
    ).format(r=RUN_AGAIN),
    Text(
        "† La cláusula se cita sin verificar contra el texto del reglamento.",
        "† The clause is cited unverified against the code's text.",
    ),
)
_TEXT_AS_ZERO = Text(
    "LibreOffice toma el texto como cero, y no se muestra ningún veredicto: corríjalo en Opciones > Calc > Fórmula.",
    "LibreOffice is taking text for zero, so no verdict is shown: mend it in Options > Calc > Formula.",
)


class Cover:
    def __init__(self, package: LivePackage) -> None:
        self.package, self.language, self.row = package, package.language, 2
        self.sheet = package.sheet(Text("»Inicio", "»Start"), landscape=False)
        self.sheet.set_column(0, 0, 30)
        self.sheet.set_column(1, _LAST_COLUMN, 13)

    def write(self, sheets: Sequence[LiveSheet], schedule: Schedule) -> None:
        package, language = self.package, self.language
        title = Text("Verificación en la planilla", "Checks in the spreadsheet")
        self.sheet.set_row(0, 26)
        self.sheet.write_string(0, 0, title[language], package.style(bold=True, font_size=16))
        warning = f'=IF(ISERROR(A1+0),"","{_TEXT_AS_ZERO[language]}")'
        self.sheet.write_formula(1, 0, warning, package.style(bold=True, font_color="#9C0006"), "")
        self._counts(sheets)
        self._section(Text("Cómo se usa", "How to use it"), _INSTRUCTIONS)
        blocks = [sheet.table.model.block for sheet in sheets]
        packs = dict.fromkeys(block.pack for block in blocks if block.pack)
        origins = [
            Text.same(f"checker {__version__}"),
            *(Text.join(" · ", [pack.title, pack.name, f"SHA-256 {pack.sha256}"]) for pack in packs),
            *(Text.join(" · ", [words.ROLES[s.role], s.path.name, f"SHA-256 {s.sha256}"]) for s in schedule.sources),
        ]
        self._section(Text("Generado a partir de", "Made from"), origins)
        self._section(words.NOTICES, [Text.join(": ", filter(None, [n.where, n.message])) for n in schedule.notices])
        for sheet, block in zip(sheets, blocks, strict=True):
            if block.kind:
                self._section(Text.join(": ", [sheet.sheet.name, words.ASSUMPTIONS]), _assumptions(block.kind))
                self._section(Text.join(": ", [sheet.sheet.name, words.NOT_CHECKED]), block.kind.not_checked)

    def _counts(self, sheets: Sequence[LiveSheet]) -> None:
        package, language, top = self.package, self.language, self.row + 1
        headings = [
            Text("Filas de la hoja", "Rows of sheet"),
            *map(rank_text, _COUNTED),
            Text("Sin fórmulas", "No formulas"),
        ]
        for column, heading in enumerate(headings):
            self.sheet.write_string(self.row, column, heading[language], package.header(align="center"))
        count = package.ruled(align="center", num_format='0;-0;"–"')
        for row, live in enumerate(sheets, top):
            name, letters = quote_sheetname(live.sheet.name), live.table.formulas.letters
            last = HEADER_ROWS + live.table.height + _ROWS_WATCHED
            verdicts, members = (
                f"{name}!${letters[owner]}${HEADER_ROWS}:${letters[owner]}${last}"
                for owner in ("verdict", live.table.model.names[1])
            )
            self.sheet.write_url(row, 0, f"internal:{name}!A1", package.ruled(underline=1), live.sheet.name)
            for column, rank in enumerate(_COUNTED, 1):
                stored = int(np.count_nonzero(live.table.ranks == RANKS.index(rank)))
                self.sheet.write_formula(
                    row, column, f'=COUNTIF({verdicts},"{rank_text(rank)[language]}")', count, stored
                )
            unchecked = f"=SUMPRODUCT((LEN({members})>0)*(LEN({verdicts})=0))"
            self.sheet.write_formula(row, _LAST_COLUMN, unchecked, count, 0)
        self.row = top + len(sheets)
        for column, rank in enumerate((*_COUNTED, Verdict.ERROR), 1):
            fill, ink = colours(rank)
            look = package.book.add_format({"bg_color": fill, "font_color": ink, "bold": True})
            rule = {"type": "cell", "criteria": ">", "value": 0, "format": look}
            self.sheet.conditional_format(top, column, self.row - 1, column, rule)

    def _section(self, title: Text, lines: Sequence[Text]) -> None:
        if not lines:
            return
        self.row += 1
        for number, line in enumerate([title, *lines]):
            look = self.package.style(text_wrap=True) if number else self.package.style(bold=True, bottom=1)
            self.sheet.merge_range(self.row, 0, self.row, _LAST_COLUMN, "", look)
            self.sheet.write_string(self.row, 0, line[self.language], look)
            self.sheet.set_row(self.row, 2 + 13 * (1 + len(line[self.language]) // _CHARACTERS_A_LINE))
            self.row += 1


def _assumptions(kind: Kind) -> list[Text]:
    """All that can come into play, since the rows will change."""
    blank = Text("{t} en blanco: {d}", "{t} if blank: {d}")
    used = kind.needed_by(*(expression for check in kind.checks.values() for expression in check.expressions()))
    fields = [quantity.field for quantity in used if quantity.field and quantity.default is not None]
    defaults = dict.fromkeys(blank.format(t=field.title, d=field.default_text) for field in fields)
    assumed = dict.fromkeys(quantity.assumes for quantity in used if quantity.assumes)
    return [*([Text.join("; ", defaults)] if defaults else []), *assumed]
