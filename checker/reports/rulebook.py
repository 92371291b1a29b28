"""The packs themselves in the terminal: their clauses, one check's formulas, the outcome of their examples."""

from collections.abc import Iterator, Sequence

from checker.errors import CheckerError
from checker.language.faults import CHECK, KIND, unknown
from checker.language.loader import SHIPPED, load_pack, shipped_packs
from checker.language.model import Check, Guard, Kind, Pack, Quantity
from checker.language.printing import formula_text
from checker.language.tree import Apply, Expression
from checker.reports import words
from checker.reports.terminal import Screen
from checker.rule_tests import run_examples
from checker.text import Language, Text

_ADVICE = Text(" (recomendación)", " (advice)")


def _packs(name: str | None) -> list[Pack]:
    return [load_pack(each) for each in ([name] if name else shipped_packs())]


def distinct_checks(kind: Kind) -> list[Check]:
    """An assembly repeats an id for each part; the first stands for all."""
    firsts: dict[str, Check] = {}
    for check in kind.checks.values():
        firsts.setdefault(check.id, check)
    return list(firsts.values())


def list_packs(language: Language) -> None:
    screen = Screen(language)
    for pack in _packs(None):
        screen.say(pack.name, " — ", pack.title, style="bold")
        screen.say(", ".join(pack.kinds), indent=2)


def list_clauses(name: str, language: Language) -> None:
    screen, pack = Screen(language), load_pack(name)
    screen.say(pack.name, " — ", pack.title, style="bold")
    for kind in pack.kinds.values():
        screen.heading(Text.join(" — ", [kind.name, kind.title]))
        for check in distinct_checks(kind):
            mark = words.UNVERIFIED_MARK if check.evidence == "unverified" else ""
            advice = _ADVICE if check.advice else ""
            screen.say(f"{check.id:34} [{check.clause}{mark}] ", check.title, advice, indent=2)
    screen.heading(Text.join(" ", [words.UNVERIFIED_MARK, words.EVIDENCE["unverified"]]), "dim")


def show_check(check_id: str, name: str | None, language: Language) -> None:
    screen, packs = Screen(language), _packs(name)
    offered = [(pack, kind, check) for pack in packs for kind in pack.kinds.values() for check in kind.checks.values()]
    # The kind that the id names comes before the assemblies that use it.
    offered.sort(key=lambda entry: entry[2].key != check_id)
    found = {pack: (kind, check) for pack, kind, check in reversed(offered) if check.id == check_id}
    if not found:
        raise CheckerError(unknown(CHECK, check_id, {check.id for _, _, check in offered}).text)
    for pack in (pack for pack in packs if pack in found):
        kind, check = found[pack]
        cited = f"{pack.name}: {check.id} [{check.clause}] "
        screen.heading(Text.join("", [cited, check.title, _ADVICE if check.advice else ""]))
        for line in _describe_check(kind, check):
            screen.say(line, indent=2)
        for quantity in reversed(kind.needed_by(*check.expressions())):
            screen.say(
                quantity.name,
                " — ",
                quantity.title,
                quantity.clause and f" [{quantity.clause}]",
                style="bold",
                indent=2,
            )
            for line in _describe_quantity(quantity):
                screen.say(line, indent=6)


def _formula(expression: Expression) -> Text:
    return Text(formula_text(expression, "es"), formula_text(expression, "en"))


def _describe_guards(guards: Sequence[Guard]) -> Iterator[Text]:
    for guard in guards:
        line = Text("requiere {c}; si no, {v}: {m}", "needs {c}; else {v}: {m}")
        verdict = Text.same("ERROR") if guard.impossible else Text("INCOMPLETO", "INCOMPLETE")
        yield line.format(c=_formula(guard.require), v=verdict, m=guard.message)


def _describe_check(kind: Kind, check: Check) -> Iterator[Text]:
    evidence = Text.join(": ", filter(None, [words.EVIDENCE[check.evidence], check.source]))
    yield Text("Cita: {e}", "Evidence: {e}").format(e=evidence)
    yield Text("Archivo: {f}", "File: {f}").format(f=check.location)
    if check.when:
        yield Text("Se aplica si: {f}", "Applies if: {f}").format(f=_formula(check.when))
    yield Text("Exige: {f}", "Requires: {f}").format(f=_formula(Apply("<=", (check.demand, check.limit))))
    for key in check.or_else:
        yield Text("O bien: {c}", "Or else: {c}").format(c=kind.checks[key].id)
    yield from _describe_guards(check.guards)


def _describe_quantity(quantity: Quantity) -> Iterator[Text]:
    if quantity.field is None or quantity.part:
        yield Text.join("", ["= ", _formula(quantity.formula)])
    if quantity.default:
        yield Text("si no se da: {f}", "if not given: {f}").format(f=_formula(quantity.default))
    yield from _describe_guards(quantity.guards)


def test_packs(name: str | None, kind_names: Sequence[str], language: Language) -> bool:
    screen, all_hold = Screen(language), True
    for pack in _packs(name):
        examples = failed = 0
        for kind in _kinds(pack, kind_names):
            mismatches = run_examples(pack, kind)
            examples += len(kind.examples)
            # A user's pack is free to change what the shipped examples expect.
            altered = [
                m
                for m in mismatches
                if pack.folder.parent != SHIPPED and pack.folder not in m.example.location.file.parents
            ]
            failed += len({m.example for m in mismatches if m not in altered})
            for mismatch in mismatches:
                mark = (
                    Text("heredado, cambia", "inherited, altered") if mismatch in altered else Text("FALLA", "FAILED")
                )
                message = Text.join(": ", [f"{kind.name}, {mismatch.example.name}", mismatch.message])
                screen.say(
                    mark, " ", mismatch.example.location.says(message), style="dim" if mismatch in altered else "red"
                )
        total = Text("{p}: {n} ejemplos, {f} fallan", "{p}: {n} examples, {f} failed")
        screen.say(total.format(p=pack.name, n=examples, f=failed), style="bold red" if failed else "bold green")
        all_hold &= not failed
    return all_hold


def _kinds(pack: Pack, names: Sequence[str]) -> Iterator[Kind]:
    for name in names or [*pack.kinds, *pack.parts]:
        if name not in pack.kinds and name not in pack.parts:
            raise CheckerError(unknown(KIND, name, pack.kinds).text)
        yield pack.kinds[name] if name in pack.kinds else pack.parts[name]
