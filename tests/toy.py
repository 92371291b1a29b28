"""A small pack whose results can be worked out in one's head, for the tests of everything but the shipped rules."""

from textwrap import dedent

import pandas as pd

import checker

MANIFEST = """
format: 1
title: {es: Juguete, en: Toy}
forces: service
"""
FIELDS = """
kind: beam
title: {es: Viga, en: Beam}
fields:
  width: {title: {es: Ancho, en: Width}, unit: cm, above: 0}
  depth: {title: {es: Altura, en: Depth}, unit: cm, above: 0}
  shear: {title: {es: Corte, en: Shear}, unit: kN, force: code}
  torsion: {title: {es: Torsión, en: Torsion}, unit: kN·m, force: code, default: 0}
  station: {title: {es: Abscisa, en: Station}, unit: m}
  stirrups: {title: {es: Estribos, en: Stirrups}, type: spaced}
  finish:
    title: {es: Acabado, en: Finish}
    type: choice
    default: plain
    choices: {plain: {es: liso, en: plain}, rough: {es: rugoso, en: rough}}
"""
STRESS = """
kind: beam
quantities:
  stress:
    title: {es: Tensión, en: Stress}
    formula: abs(shear) / (width * depth)
    unit: MPa
checks:
  beam.stress:
    clause: 17.10
    title: {es: Tensión de corte, en: Shear stress}
    evidence: unverified
    require: stress <= 1 MPa
    unit: MPa
    examples:
      - {given: {width: 20 cm, depth: 50 cm, shear: 50 kN}, expect: {verdict: PASS, stress: 0.5 MPa}}
"""
BEAM = {"member": "V1", "kind": "beam", "width [cm]": 20, "depth [cm]": 50, "shear [kN]": 50}


def write_pack(folder, *rule_files, manifest=MANIFEST):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pack.yaml").write_text(dedent(manifest), encoding="utf-8")
    for number, text in enumerate(rule_files):
        (folder / f"rules{number}.yaml").write_text(dedent(text), encoding="utf-8")
    return folder


def rule(require, name="beam.it", **keys):
    """A rule file with one check."""
    lines = {"clause": "1", "title": "{es: Regla, en: Rule}", "evidence": "code", "require": f"'{require}'", **keys}
    return f"kind: beam\nchecks:\n  {name}:\n" + "".join(f"    {key}: {value}\n" for key, value in lines.items())


def beams(*changes):
    """A row of `BEAM` for each dictionary of changes."""
    return pd.DataFrame([{**BEAM, **change} for change in changes or [{}]], dtype=object)


def checked(folder, rule_files, *changes, **options):
    return checker.check(beams(*changes), write_pack(folder / "toy", FIELDS, *rule_files), lang="en", **options)


def line(result, check="beam.it"):
    (found,) = result.checks[result.checks["check"] == check].itertuples()
    return found
