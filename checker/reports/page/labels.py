"""The page's own words."""

from checker.reports import words
from checker.sheets import wording
from checker.text import Text

LABELS = {
    **words.HEADERS,
    "report": words.REPORT_TITLE,
    "memorandum": Text("Memoria de revisión", "Review memorandum"),
    "summary": Text("Resumen", "Summary"),
    "grid": Text("Grilla", "Grid"),
    "basis": Text("Base y supuestos", "Basis and assumptions"),
    "overview": Text("Elementos por nivel y tipo", "Members by level and kind"),
    "no_level": Text("(sin nivel)", "(no level)"),
    "findings": words.FINDINGS,
    "no_findings": Text("No hay hallazgos.", "There are no findings."),
    "other_findings": Text("Errores, datos incompletos y avisos", "Errors, incomplete checks and advice"),
    "cause": Text("Causa", "Cause"),
    "accepted": words.ACCEPTED,
    "assumptions": words.ASSUMPTIONS,
    "missing_inputs": words.MISSING_INPUTS,
    "notices": words.NOTICES,
    "not_checked": words.NOT_CHECKED,
    "documents": Text("Documentos", "Documents"),
    "legend": Text("Veredictos", "Verdicts"),
    "ratio": Text("Utilización = demanda / límite", "Utilisation = demand / limit"),
    "search": Text("Buscar elemento o nivel", "Search by member or level"),
    "all_levels": Text("Todos los niveles", "All levels"),
    "all_kinds": Text("Todos los tipos", "All kinds"),
    "all_verdicts": Text("Todos los veredictos", "All verdicts"),
    "not_passing": Text("Todo salvo CUMPLE", "All but PASS"),
    "in_order": Text("En el orden de la planilla", "In the schedule's order"),
    "worst_first": Text("Los peores primero", "Worst first"),
    "order": Text("Orden", "Order"),
    "range": Text("{a}–{b} de {n} elementos", "{a}–{b} of {n} members"),
    "no_match": Text("Ningún elemento coincide.", "No member matches."),
    "previous": Text("Anterior", "Previous"),
    "next": Text("Siguiente", "Next"),
    "open_all": Text("Desplegar todo", "Open all"),
    "print_sheet": Text("Imprimir esta hoja", "Print this sheet"),
    "print_memorandum": Text("Imprimir la memoria", "Print the memorandum"),
    "printed_sheets": Text("Hojas de cálculo en la memoria", "Calculation sheets in the memorandum"),
    "sheets_worst": Text("con las hojas de los {n} peores", "with sheets of the worst {n}"),
    "sheets_all": Text("con las hojas de todo lo que no pasa", "with sheets of all that do not pass"),
    "sheets_none": Text("sin hojas de cálculo", "without calculation sheets"),
    "annex": Text("Anexo: hojas de cálculo", "Annex: calculation sheets"),
    "annex_holds": Text(
        "Se incluyen {a} de los {n} elementos que no pasan, los peores primero, con el cálculo de sus hallazgos.",
        "It holds {a} of the {n} members that do not pass, worst first, with the working of their findings.",
    ),
    "others_hold": Text(
        "Otras {n} verificaciones cumplen o no se aplican.", "Another {n} checks hold or do not apply."
    ),
    "steps_once": wording.ONCE,
    "data": wording.DATA,
    "derived": wording.DERIVED,
    "since": wording.SINCE,
    "depends_on": wording.DEPENDS_ON,
    "requires": wording.REQUIRES,
    "blank": wording.BLANK,
    "advice": wording.ADVICE,
    "more": Text(
        "… y {n} más; los informes .xlsx y .csv los traen todos.",
        "… and {n} more; the .xlsx and .csv reports have them all.",
    ),
    "no_working": Text(
        "Esta página no trae el cálculo de este elemento; `checker explain` lo muestra.",
        "This page does not hold this member's working; `checker explain` shows it.",
    ),
    "few_sheets": Text(
        "Solo los {a} peores de los {n} elementos traen cálculo y dibujos; `checker explain` muestra cualquiera.",
        "Only the worst {a} of the {n} members have their working and drawings here; `checker explain` shows any.",
    ),
    "few_listed": Text(
        "La grilla y la lista de lo que no cumple traen los {a} peores de los {n} elementos; el .csv, todos.",
        "The grid and the list of failures hold the worst {a} of the {n} members; the .csv report holds all.",
    ),
    "no_script": Text(
        "La lista de lo que no cumple, la grilla y las hojas de cálculo necesitan JavaScript: "
        "abra el archivo en un navegador.",
        "The list of failures, the grid and the calculation sheets need JavaScript: open the file in a browser.",
    ),
    "review": Text("Revisión", "Review"),
    "remarks": Text("Observaciones", "Remarks"),
    "licence": Text("Matrícula", "Licence no."),
    "signature": Text("Firma", "Signature"),
}
