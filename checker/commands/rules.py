"""`checker rules list|show|test`."""

import click

from checker.commands.options import language_option, said
from checker.text import Language


@click.group("rules", help=said("Lista, muestra y prueba las reglas.", "Lists, shows and tests the rules."))
def command() -> None:
    pass


@command.command("list", help=said("Los reglamentos, o las cláusulas de uno.", "The packs, or one pack's clauses."))
@click.argument("pack", required=False)
@language_option
def list_rules(pack: str | None, language: Language) -> None:
    from checker.reports import rulebook

    rulebook.list_clauses(pack, language) if pack else rulebook.list_packs(language)


@command.command("show", help=said("Una verificación, con sus fórmulas.", "One check, with its formulas."))
@click.argument("check", metavar="ID")
@click.argument("pack", required=False)
@language_option
def show_rule(check: str, pack: str | None, language: Language) -> None:
    from checker.reports import rulebook

    rulebook.show_check(check, pack, language)


@command.command("test", help=said("Corre los ejemplos de las reglas.", "Runs the rules' examples."))
@click.argument("pack", required=False)
@click.option("--kind", "kinds", multiple=True, help=said("Solo este tipo de elemento.", "Only this kind of member."))
@language_option
def test_rules(pack: str | None, kinds: tuple[str, ...], language: Language) -> int:
    from checker.reports import rulebook

    return 0 if rulebook.test_packs(pack, kinds, language) else 1
