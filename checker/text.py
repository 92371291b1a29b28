"""Text that an engineer reads, in both languages."""

import locale
import os
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Language = Literal["es", "en"]
LANGUAGES: tuple[Language, ...] = ("es", "en")

_WINDOWS_SPANISH = 0x0A


@dataclass(frozen=True, slots=True)
class Text:
    es: str
    en: str

    def __getitem__(self, language: Language) -> str:
        return self.es if language == "es" else self.en

    def format(self, **values: object) -> "Text":
        """Fill `{name}` places; a value that is itself a Text goes in in the same language."""
        es, en = (
            self[language].format(**{k: v[language] if isinstance(v, Text) else v for k, v in values.items()})
            for language in LANGUAGES
        )
        return Text(es, en)

    @staticmethod
    def same(words: str) -> "Text":
        return Text(words, words)

    @staticmethod
    def join(separator: str, parts: "Iterable[Text | str]") -> "Text":
        texts = [Text.same(part) if isinstance(part, str) else part for part in parts]
        return Text(separator.join(t.es for t in texts), separator.join(t.en for t in texts))


def system_language() -> Language:
    """Spanish where the user's locale is Spanish, else English."""
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return "es" if name.lower().startswith("es") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_SPANISH:
            return "es"
    try:
        name = locale.getlocale()[0] or ""
    except ValueError:
        return "en"
    return "es" if name.lower().startswith(("es_", "es-", "spanish")) else "en"
