"""Words and colours that the reports share."""

from checker.engine.verdicts import Verdict
from checker.text import Text

VERDICTS = {
    Verdict.FAIL: Text("NO CUMPLE", "FAIL"),
    Verdict.ERROR: Text("ERROR", "ERROR"),
    Verdict.INCOMPLETE: Text("INCOMPLETO", "INCOMPLETE"),
    Verdict.WARN: Text("AVISO", "WARN"),
    Verdict.PASS: Text("CUMPLE", "PASS"),
    Verdict.NOT_APPLICABLE: Text("NO APLICA", "N/A"),
}
VERDICT_OF_WORD = {verdict.word: text for verdict, text in VERDICTS.items()}
MEANINGS = {
    Verdict.FAIL: Text("la cláusula no se cumple", "the clause does not hold"),
    Verdict.ERROR: Text("un dato es ilegible o imposible", "an input is unreadable or impossible"),
    Verdict.INCOMPLETE: Text(
        "falta un dato, o el caso queda fuera del método", "an input is missing, or the case is outside the method"
    ),
    Verdict.WARN: Text("no se sigue una recomendación", "advice is not followed"),
    Verdict.PASS: Text("la cláusula se cumple", "the clause holds"),
    Verdict.NOT_APPLICABLE: Text("la cláusula no corresponde", "the clause does not apply"),
}
# A verdict shows in its sign as well as its colour.
SIGNS = {
    Verdict.NOT_APPLICABLE: "–",
    Verdict.PASS: "✓",
    Verdict.WARN: "!",
    Verdict.INCOMPLETE: "?",
    Verdict.ERROR: "E",
    Verdict.FAIL: "✗",
}
# Fill and ink.
COLOURS = {
    Verdict.FAIL: ("#F8CBCB", "#9C0006"),
    Verdict.ERROR: ("#E6D3F0", "#5B2A86"),
    Verdict.INCOMPLETE: ("#DCE6F5", "#1F4E79"),
    Verdict.WARN: ("#FFEFB8", "#7F5F00"),
    Verdict.PASS: ("#DDF0DD", "#1B5E20"),
    Verdict.NOT_APPLICABLE: ("#FFFFFF", "#808080"),
}
EVIDENCE = {
    "code": Text("texto del reglamento", "the code's text"),
    "secondary": Text("fuente secundaria", "secondary source"),
    "unverified": Text("sin verificar", "unverified"),
    "": Text.same(""),
}
HEADERS = {
    "file": Text("Archivo", "File"),
    "sheet": Text("Hoja", "Sheet"),
    "row": Text("Fila", "Row"),
    "level": Text("Nivel", "Level"),
    "member": Text("Elemento", "Member"),
    "kind": Text("Tipo", "Kind"),
    "case": Text("Caso", "Case"),
    "code": Text("Reglamento", "Code"),
    "check": Text("Identificador", "Check id"),
    "clause": Text("Cláusula", "Clause"),
    "evidence": Text("Cita", "Evidence"),
    "title": Text("Verificación", "Check"),
    "verdict": Text("Veredicto", "Verdict"),
    "demand": Text("Demanda", "Demand"),
    "limit": Text("Límite", "Limit"),
    "unit": Text("Unidad", "Unit"),
    "utilisation": Text("Utilización", "Utilisation"),
    "note": Text("Nota", "Note"),
    "decision": Text("Decisión", "Decision"),
    "reviewer": Text("Revisor", "Reviewer"),
    "reason": Text("Motivo", "Reason"),
    "date": Text("Fecha", "Date"),
    "fingerprint": Text("Huella", "Fingerprint"),
    "would_pass": Text("Cumpliría con", "Would pass with"),
    "symbol": Text("Símbolo", "Symbol"),
    "value": Text("Valor", "Value"),
    "remark": Text("Observación", "Remark"),
    "members": Text("Elementos", "Members"),
    "checks": Text("Verificaciones", "Checks"),
    "buildings": Text("Edificios", "Buildings"),
    "change": Text("Cambio", "Change"),
    "old": Text("Antes", "Before"),
    "new": Text("Ahora", "Now"),
    "old_utilisation": Text("Utilización antes", "Utilisation before"),
    "new_utilisation": Text("Utilización ahora", "Utilisation now"),
    **VERDICT_OF_WORD,
}
ROLES = {
    "schedule": Text("Planilla", "Schedule"),
    "forces": Text("Esfuerzos", "Forces"),
    "settings": Text("Ajustes", "Settings"),
    "review": Text("Revisión", "Review"),
}
ACCEPTED = Text("ACEPTADO", "ACCEPTED")
WOULD_PASS = HEADERS["would_pass"]
REPORT_TITLE = Text("Informe de verificación", "Compliance report")
BASIS = Text("Base", "Basis")
CAUTION = Text("Atención", "Caution")
FINDINGS = Text("Hallazgos", "Findings")
ASSUMPTIONS = Text("Supuestos", "Assumptions")
LEFT_BLANK = Text("Sin dato, y tomados por ausentes o deducidos: {f}", "Blank, and taken as absent or derived: {f}")
MISSING_INPUTS = Text("Datos que faltan", "Missing inputs")
NOTICES = Text("Observaciones de la lectura", "Remarks on the reading")
NOT_CHECKED = Text("Lo que no se verifica", "What is not checked")
UNVERIFIED_MARK = "†"
UNVERIFIED_COUNT = Text(
    "† {n} de las {total} cláusulas aplicadas se citan sin verificar contra el texto del reglamento.",
    "† {n} of the {total} clauses applied are cited unverified against the code's text.",
)
