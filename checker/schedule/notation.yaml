# How cells are spelt. Patterns are regular expressions over lower-case text without accents.
format: 1

# A cell that holds only this is blank; in a reinforcement cell it means no steel.
dashes: ["-", "--", "---", "–", "—", "−"]
no_steel: ["no", none, ninguno, ninguna, sin, no lleva, sin estribos, sin armadura, nil]
"yes": ["yes", si, "true", verdadero, "1"]
"no": ["no", "false", falso, "0"]

diameter_signs: ["ø", "φ", "ϕ", "∅", "⌀", "%%c", "phi", "fi"]
# Letters that stand for the diameter sign between a count and a size in mm: 4T16, 3 HA20, 3f16.
diameter_letters: [ha, db, d, f, t, "y", h, r]
number_signs: ["no.", "nro.", "nro", "num.", "no", "n°", "n."]
stirrup_words: [estribos, estribo, estr, est, flejes, fleje, fl, cercos, cerco, stirrups, stirrup, ties, links, e, "□"]
spacing_words: ["c/", cada, "a/", at, a, "@"]
leg_words: [ramas, rama, ram, r, legs, leg, l]
rest_words: [resto, rest, rto, r, todo, remainder, balance, bal]
each_end_words: ["c/extremo", "c/ext", "c/e", a cada extremo, en cada extremo, cada extremo, each end, e.e]

# Numbered bars that a pack does not tabulate: diameter in mm (ASTM A615).
numbered_bars:
  {2: 6.35, 3: 9.525, 4: 12.7, 5: 15.875, 6: 19.05, 7: 22.225, 8: 25.4, 9: 28.65, 10: 32.26, 11: 35.81, 14: 43.0, 18: 57.33}

# Square welded meshes, named by their mm²/m.
meshes:
  q92: Ø4.2 c/15
  q131: Ø5 c/15
  q188: Ø6 c/15
  q257: Ø7 c/15
  q335: Ø8 c/15
  q524: Ø10 c/15

# Words that may stand before a grade.
grade_prefix: "(?:(?:hormigon|concreto|concrete|acero|steel|tipo|clase|f['’´`]?c|fck|fyk|fyt|fy|as3600:\\d+)[\\s:=,-]*)*"
# What may follow a grade and says nothing of its strength: HA-25/B/20/IIa, "B 500 S, Ys=1.15".
grade_suffix: "(?:/[a-z]{1,2}/\\d+/[\\w+]+|,\\s*[yγ][cs]\\s*=\\s*[\\d.,]+)?"
# Names that a pack does not list: the pattern, whose group is the strength, and its unit.
grades:
  - ["h[- ]?(\\d{3})", kgf/cm2]
  - ["(?:h|ha|hp|hm|g)[- ]?(\\d{2})", MPa]
  - ["c[- ]?(\\d{2})(?:/\\d{2,3})?", MPa]
  - ["b[- ]?(\\d{3})[- ]?(?:sd|s|t|a|b|c)?", MPa]
  - ["(?:adn|adm|al|am|atr)[- ]?(\\d{3})[- ]?[sn]?", MPa]
  - ["aeh[- ]?(\\d{3})[- ]?[nsf]?", MPa]
  - ["a[- ]?\\d{3}[- ](\\d{3})[- ]?h", MPa]
  - ["(?:a[- ]?(?:615|706)[- ]?)?(?:grado|grade|gr\\.?|pdr)[- ]?(\\d{2})", ksi]
# Names that hold no yield strength.
grade_names: {a630: 420 MPa, a440: 280 MPa}
