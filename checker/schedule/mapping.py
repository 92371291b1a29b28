"""Settles what each column of a table is, where that takes its neighbours, its values or the code."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from checker.language.model import Kind, Pack
from checker.schedule.body import Body
from checker.schedule.compound import section_sizes
from checker.schedule.headers import DEPTH_SYMBOLS, SECTION, FieldWords, Header, Meaning, is_reinforcement
from checker.schedule.numerals import parse_amount
from checker.schedule.remarks import notice, quoted
from checker.schedule.spelling import UnreadableError, as_text, fold
from checker.schedule.table import Notice
from checker.text import Text

_SAMPLE_CELLS = 200


@dataclass
class Use:
    header: Header
    meaning: Meaning | None
    left_out: Text | None = None  # why a column that was understood is not read

    def leave_out(self, es: str, en: str, **values: object) -> None:
        self.meaning, self.left_out = None, Text(es, en).format(**values)


class Mapper:
    def __init__(self, body: Body, headers: list[Header], kind: Kind, pack: Pack, notices: list[Notice]) -> None:
        self.body, self.kind, self.pack, self.notices = body, kind, pack, notices
        words = FieldWords(kind)
        self.uses = [Use(header, None if header.ignored else words.meaning(header)) for header in headers]
        for use in self.uses:
            if use.meaning and use.meaning.field == "steel" and not use.header.mapped and self._holds_bars(use):
                # "Acero" heads grades in one office and bars in another.
                use.meaning = words.meaning(replace(use.header, texts=(*use.header.texts, "bars")))

    def _holds_bars(self, use: Use) -> bool:
        typed = list(filter(None, map(as_text, self.body.cells[:_SAMPLE_CELLS, use.header.column])))
        return sum(bool(re.search(r"[ø#φ] ?\d", fold(text))) for text in typed) > len(typed) / 2

    def settle(self, title_loading: str) -> list[Use]:
        self._attach_parts()
        self._settle_loadings(title_loading)
        self._prefer_named()
        self._settle_depths()
        return self.uses

    def _giving(self, name: str) -> list[Use]:
        return [use for use in self.uses if use.meaning and name in use.meaning.fields and self._has_cells(use)]

    def _has_cells(self, use: Use) -> bool:
        return bool((self.body.cells[:, use.header.column] != "").any())

    def _attach_parts(self) -> None:
        """A bare `Ø` or `Separación` belongs to the reinforcement on its left; a bare count, to that on its right."""
        for step, parts in ((1, ("size", "spacing")), (-1, ("count",))):
            for before, use in pairwise(self.uses[::step]):
                meaning, owner = use.meaning, before.meaning
                if not meaning or meaning.fields or meaning.part not in parts or not owner:
                    continue
                if is_reinforcement(self.kind.fields.get(owner.field)) and (step == 1 or owner.part == "size"):
                    use.meaning = replace(owner, part=meaning.part, exact=False, zones=meaning.zones or owner.zones)
        for use in self.uses:
            if use.meaning and not use.meaning.fields:
                use.meaning = None

    def _settle_loadings(self, title_loading: str) -> None:
        fields = self.kind.fields
        for use in self.uses:
            field = fields.get(use.meaning.field) if use.meaning else None
            if not use.meaning or not field or not field.force:
                continue
            by_title = title_loading if field.force == self.pack.forces and not use.header.mapped else ""
            loading = use.meaning.loading or by_title
            stem = field.name.removeprefix(f"{field.force}_")
            twins = [
                name
                for name in (field.name, f"{loading}_{stem}", stem)
                if name in fields and fields[name].force == loading
            ]
            use.meaning = replace(use.meaning, fields=tuple(twins[:1]) or use.meaning.fields, loading=loading)
        wrong = [use for use in self.uses if use.meaning and self.has_wrong_loading(use.meaning)]
        for use in wrong:
            assert use.meaning
            if right := [other for other in self._giving(use.meaning.field) if other not in wrong]:
                use.leave_out(
                    "el reglamento toma los esfuerzos de la columna {c}",
                    "the code takes the forces of the column {c}",
                    c=quoted(right[0].header.shown),
                )

    def has_wrong_loading(self, meaning: Meaning) -> bool:
        return bool(meaning.loading) and self.kind.fields[meaning.field].force != meaning.loading

    def _prefer_named(self) -> None:
        """Of two columns for one field, the one that checker.yaml maps wins, then the one with the field's name."""
        for field in self.kind.fields.values():
            # Dropping a force or some bars could flatter, so those must agree.
            if field.force or is_reinforcement(field):
                continue
            rivals = [
                (u, (u.header.mapped, u.meaning.exact))
                for u in self._giving(field.name)
                if u.meaning and not u.meaning.zones and len(u.meaning.fields) == 1
            ]
            for use, rank in rivals:
                best, best_rank = max(rivals, key=lambda rival: rival[1])
                if rank < best_rank:
                    use.leave_out("vale la columna {c}", "the column {c} counts", c=quoted(best.header.shown))

    def _typical(self, use: Use) -> float:
        """The column's median size in mm; good enough to tell the greater of two depths."""
        sizes = []
        for cell in self.body.cells[:_SAMPLE_CELLS, use.header.column]:
            try:
                if use.meaning and (use.meaning.field == SECTION or len(use.meaning.fields) > 1):
                    cell = section_sizes(as_text(cell))[-1]
                amount, unit = parse_amount(as_text(cell), ".")
            except UnreadableError:
                continue
            unit = unit or use.header.unit
            sizes.append(amount * (unit.factor if unit else 1000 if amount < 4 else 10 if amount < 150 else 1))
        return float(np.median(sizes)) if sizes else np.nan

    def _settle_depths(self) -> None:
        """`d` and `h` swap between codes, and offices mix them. The greater of two depths is the overall one."""
        letters = [use for use in self.uses if use.meaning and use.meaning.field in DEPTH_SYMBOLS]
        sections = self._giving(SECTION) if self.kind.name not in ("footing", "strap_footing") else []
        overall, effective = self._giving("depth") + sections, self._giving("effective_depth")
        sizes = {id(use): self._typical(use) for use in letters}
        for use in letters:
            assert use.meaning
            letter = use.meaning.field
            by_code = self.pack.symbols.get(letter, "depth")
            others = [sizes[id(o)] for o in letters if o.header.key != use.header.key and not np.isnan(sizes[id(o)])]
            name = by_code
            if "effective_depth" not in self.kind.fields:
                name = "depth" if by_code == "depth" or not (overall or others) else ""
            elif overall:
                # With the overall depth known, a letter is the effective depth or a repetition.
                repeats = sizes[id(use)] >= 0.999 * self._typical(overall[0]) and by_code == "depth"
                name = "depth" if repeats else "effective_depth"
            elif effective:
                name = "depth" if not sizes[id(use)] <= self._typical(effective[0]) else by_code
            elif others and abs(sizes[id(use)] - others[0]) > 0:
                name = "depth" if sizes[id(use)] > others[0] else "effective_depth"
            if name not in self.kind.fields:
                use.meaning = None
                continue
            use.meaning = replace(use.meaning, fields=(name,))
            if name != by_code or not (overall or effective or others):
                self.notices.append(
                    notice(
                        self.body.table.sheet.address(self.body.table.top, use.header.column),
                        "{h} se lee como «{f}», {why}",
                        "{h} is read as '{f}', {why}",
                        h=quoted(use.header.shown),
                        f=self.kind.fields[name].title,
                        why=Text("como en el reglamento", "as in the code")
                        if name == by_code
                        else Text(
                            "por las demás columnas, aunque el reglamento usa la letra al revés",
                            "from the other columns, though the code uses the letter the other way round",
                        ),
                    )
                )
