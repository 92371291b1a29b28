"""One row of a sheet as several sections and cases: left, middle and right; sagging and hogging."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import count, product

import numpy as np
from numpy.typing import NDArray

from checker.language.model import Kind, word_code
from checker.schedule.body import mapped
from checker.schedule.cells import zone_attributes
from checker.schedule.slots import Slot
from checker.schedule.spelling import as_text
from checker.schedule.stacking import constant_column, filled, stack_blocks
from checker.schedule.table import Block, Column, Place
from checker.schedule.words import indexed, key_of

# A case is named in the header's own words; a zone that no header names, by where it lies along the span.
_UNNAMED_ZONES = {"left": "0", "middle": "L/2", "right": "L", "ends": "0, L"}


def _zones(kind: Kind, slots: Mapping[Slot, Column]) -> list[str]:
    named = {slot.zone for slot in slots} - {""}
    if named <= {"middle"}:
        return list(named) or [""]
    zones = ["left", "middle", "right"] if named & {"left", "right"} else ["ends", "middle"]
    # A beam's span must be checked whether or not a column speaks of it; a column's ends govern.
    return [zone for zone in zones if zone != "middle" or "middle" in named or "top_bars" in kind.fields]


def _in_zone(name: str, zone: str, slots: Mapping[Slot, Column], lying: bool) -> dict[str, Column]:
    """The field's columns that hold in the zone, by sign."""
    own = {slot: column for slot, column in slots.items() if slot.field == name}
    found = {slot.sign: column for slot, column in own.items() if not slot.zone}
    if name == "moment" and zone and lying:
        # With zones, a lone M+ is the span's and a lone M- the supports'.
        elsewhere = "-" if zone == "middle" else "+"
        here = (zone,) if zone == "middle" else (zone, "ends")
        if any(slot.zone in here for slot in own) or set(found) - {elsewhere}:
            found.pop(elsewhere, None)
    for wanted in ("ends", zone) if zone in ("left", "right") else (zone,):
        found |= {slot.sign: column for slot, column in own.items() if slot.zone == wanted}
    return found


def expand(block: Block, slots: Mapping[Slot, Column], zone_words: Mapping[str, str]) -> Block:
    """The block, which has no columns yet, with a row for each zone and sign. `rows` gains `zone`."""
    kind = block.kind
    assert kind is not None
    variants = []
    for zone in _zones(kind, slots):
        options = {
            name: _in_zone(name, zone, slots, "top_bars" in kind.fields)
            for name in dict.fromkeys(s.field for s in slots)
        }
        options = {name: signs for name, signs in options.items() if signs}
        for signs in product(*options.values()):
            chosen = dict(zip(options, signs, strict=True))
            labels = [zone_words.get(zone, _UNNAMED_ZONES.get(zone, ""))]
            labels += [
                kind.fields[name].symbol + sign for name, sign in chosen.items() if sign and len(options[name]) > 1
            ]
            label = " ".join(filter(None, labels))
            cases = (block.rows["case"] + " " + label).str.strip() if label else block.rows["case"]
            columns = {name: options[name][sign] for name, sign in chosen.items()}
            variants.append(replace(block, rows=block.rows.assign(case=cases, zone=zone), columns=columns))
    if len(variants) == 1:
        return _with_stated_zones(variants[0])
    by_sheet_row = np.arange(len(variants) * len(block)).reshape(len(variants), -1).T.ravel()
    return _with_stated_zones(stack_blocks(variants).take(by_sheet_row))


def has_positions(kind: Kind) -> bool:
    return "position" in kind.fields and {"span", "support"} <= set(kind.fields["position"].choices)


def _with_stated_zones(block: Block) -> Block:
    """A `position` cell names a zone too."""
    position = block.columns.get("position")
    if not position or not block.kind or not has_positions(block.kind):
        return block
    code = position.values[""]
    by_choice = np.where(np.isnan(code), "", np.where(code == word_code("span"), "middle", "ends"))
    by_word = mapped(position.raw, lambda cell: indexed("zones").get(key_of(as_text(cell)), ""))
    zones = block.rows["zone"].to_numpy(dtype=object)
    return replace(
        block, rows=block.rows.assign(zone=np.where(zones != "", zones, np.where(by_word != "", by_word, by_choice)))
    )


def place_sections(block: Block, from_end: NDArray[np.float64]) -> Block:
    """Fills `position`, and picks the spacing of zoned stirrups, from each row's distance to the nearest support.

    The distance is 0 at a support, infinite somewhere in the span and NaN if unknown.
    """
    kind, pack, columns = block.kind, block.pack, dict(block.columns)
    if kind is None or pack is None:
        return block
    if has_positions(kind) and not np.isnan(from_end).all():
        place = Place(block.rows["file"].iloc[0], block.rows["sheet"].iloc[0])
        for word, where in (("support", from_end == 0), ("span", from_end > 0)):
            constant = constant_column(kind.fields["position"], word, pack, place, len(block))
            constant = replace(constant, given=where, values={"": np.where(where, constant.values[""], np.nan)})
            columns["position"] = filled(columns.get("position"), constant)
    for name, column in columns.items():
        if zone_attributes(0)[0] in column.values:
            spacing, settled = column.values["spacing"], np.zeros(len(block), dtype=bool)
            for reach, closer in map(zone_attributes, count()):
                if reach not in column.values:
                    break
                within = ~settled & (from_end <= column.values[reach])
                spacing, settled = np.where(within, column.values[closer], spacing), settled | within
            values = {attribute: column.values[attribute] for attribute in kind.fields[name].attributes}
            per_length = np.divide(values["area"], spacing, out=values["per_length"].copy(), where=settled)
            columns[name] = replace(column, values={**values, "spacing": spacing, "per_length": per_length})
    return replace(block, columns=columns)


def distance_by_zone(block: Block) -> NDArray[np.float64]:
    zones = block.rows["zone"].to_numpy(dtype=object)
    return np.where(zones == "", np.nan, np.where(zones == "middle", np.inf, 0.0))
