# The words of headers, titles and analysis exports. Case, accents, dots and spacing do not matter.
# A field is also known by the name, titles and aliases that its pack gives it.
format: 1

# Columns that say which member a row is. Of several, the one earliest in its list is taken.
identity:
  member: [member, miembro, marca, mark, label, etiqueta, rótulo, nombre, name, designación, denominación, id, etabs id,
           frame, identificación]
  weak_member: [elemento, element, pieza, referencia, ref, pos, tipo, type, código, n°, nro, "no", ítem]
  level: [level, nivel, piso, planta, story, storey, floor, entrepiso, pórtico, eje]
  kind: [kind, tipo de elemento, member type, element type, clase, tipo, type, elemento, element]
  code: [code, reglamento, norma, normativa, design code, código]
  case: [case, caso, combinación, combination, combo, comb, load case, load combination, output case, load case/combo,
         caso de carga, combinación de carga, estado de carga, estado, hipótesis]
# Words that may go with a kind's name in the member's header: "Beam mark", "Viga N°".
member_words: [n°, "no", nro, num, número, id, mark, marca, name, nombre, label, tipo, type, ref]
# Columns that tell apart the rows of one member, as the case does.
places: [position, posición, zona, zone, ubicación, location, station, abscisa, estación]
# Columns that are left out without a remark.
remarks: [observaciones, observación, obs, notas, nota, comentarios, comentario, remarks, remark, notes, note, comments,
          comment, n°, ítem]
# Kinds as they head a column of marks. Packs add their own words; the last two are kinds that no pack covers.
kinds:
  beam: [viga, vigas, beam, beams, trabe, trabes]
  column: [columna, columnas, col, pilar, pilares, column, columns]
  slab: [losa, losas, slab, slabs]
  footing: [zapata, zapatas, footing, footings]
  tie: [tensor, tensores, tirante, tirantes]
  stair: [escalera, escaleras, stair, stairs]
  wall: [muro, muros, tabique, tabiques, wall, walls, shear wall]
  pile: [pilote, pilotes, pile, piles]

# Headers that mean a field in any pack. They also show which row of a sheet is the header.
fields:
  section: [sección, section, sección transversal, escuadría, dimensiones, dimensions, dimensión, size, tamaño, medidas,
            bxh, bxd, b/h, b/d, b0xd0, bwxh, section size]
  width: [b, b0, bo, bw, ancho, width, w]
  depth: [d0, do, ht, altura, alto, peralte, canto, espesor, depth, thickness, height]
  effective_depth: [altura útil, effective depth]
  length: [l, largo, longitud, length]
  span: [luz, span]
  buckling_length: [longitud de pandeo, luz de pandeo, sk, klu]
  cover: [recubrimiento, cover]
  concrete: [hormigón, concreto, concrete, "f'c", fc, fpc, h°, clase de hormigón, tipo de hormigón, concrete class]
  steel: [acero, steel, fy]
  bars: [barras, bars, armadura, armado, refuerzo, rebar, reinforcement, long, longitudinal, longitudinales, vertical]
  bottom_bars: [inferior, inferiores, inf, abajo, bottom, bot, positivo, positiva, as+]
  top_bars: [superior, superiores, sup, arriba, top, negativo, negativa, as-, perchas]
  side_bars: [lateral, laterales, piel, side, side face, skin]
  bars_x: [x, long]
  bars_y: ["y", short]
  stirrups: [estribos, estribo, estr, flejes, cercos, stirrups, stirrup, links, ties, transverse, transversal]
  ties: [estribos, estribo, flejes, cercos, stirrups, links, ties, transverse, transversal]
  moment: [m, m3, m33, momento, moment, bending]
  moment_y: [m2, m22]
  shear: [v, q, v2, v22, vz, corte, cortante, shear]
  shear_y: [v3, v33]
  torsion: [t, mt, torsión]
  axial: ["n", p, nx, axial, axil]
  tension: [t, z, tracción]
  load: [p, "n", carga, load]
  position: [posición, position, zona]
  station: [station]
# Fields that these words mean only beside a word for reinforcement: "Armadura X", "Bottom reinforcing / Long".
only_with_steel_words: [bars_x, bars_y]
# Headers of a cell with two sizes, as `40x50`, if they carry a unit and the kind has both fields.
pairs:
  column_x/column_y: [columna, column, pilar, sección columna, column size]
  pedestal_x/pedestal_y: [pedestal, tronco]
# What the numbers of a section's cell are, in order.
sections:
  usual: [width, depth]
  footing: [length, width, depth]
  strap_footing: [length, width]

# Words that say something about a field without naming it.
joiners: [de, del, la, el, los, las, of, the, en, in, at, por]
steel_words: [armadura, armaduras, armado, arm, aa, as, ref, refuerzo, acero, hierro, hierros, barras, barra, varillas,
              bars, bar, rebar, reinforcement, reinforcing, reinf, steel, longitudinal, longitudinales, long, colocado,
              colocada, adoptada, adoptado, provided, principal, main, corrida, corridas, corrido, continuous, malla]
group_words: [dimensiones, dimensions, geometría, geometry, sección, section, solicitaciones, solicitación, esfuerzos,
              fuerzas, forces, acciones, cargas, loads, materiales, materials, diseño, design, datos, req, requerido]
zones:
  left: [izquierda, izquierdo, izq, left, inicio, inicial, start, i]
  middle: [centro, central, medio, tramo, vano, middle, mid, midspan, center, centre, span]
  right: [derecha, derecho, der, dcha, right, fin, final, j]
  ends: [apoyo, apoyos, extremo, extremos, support, supports, ends, end, confinada, confinamiento]
# The same for upright members, whose stations run from the foot.
upright_zones:
  left: [pie, inferior, inf, bottom, arranque, abajo]
  right: [cabeza, superior, sup, top, arriba]
signs:
  "+": ["+", pos, positivo, positive, sagging]
  "-": ["-", neg, negativo, negative, hogging]
  max: [max, máximo, máxima, maximum]
  min: [min, mínimo, mínima, minimum]
loadings:
  factored: [u, d, ed, sd, ult, último, última, últimos, últimas, mayorado, mayorada, mayorados, mayoradas, factorizado,
             factorizada, factorizados, factorizadas, factored, ultimate, elu, uls]
  service: [s, k, ser, serv, servicio, service, unfactored, els, sls]
# Symbols that take a loading's letters directly: Mu, Vd, Ps.
force_symbols: [m, v, q, "n", p, t, mt]
parts:
  count: ["n", n°, "no", nro, num, número, cantidad, cant, number, qty, count]
  size: [ø, φ, fi, phi, diam, diámetro, dia, diameter, db, size, calibre]
  spacing: [s, sep, separación, paso, espaciamiento, spacing, cada, "@"]
layers: [capa, fila, layer]
ordinals: {primera: 1, segunda: 2, tercera: 3, first: 1, second: 2, third: 3}
extras: [adicional, adicionales, adic, bastón, bastones, suplemento, extra, additional]
# Whole headers that are a part of a field. `sets` counts closed stirrups of two legs each.
part_headers:
  ns: [stirrups, sets]
  dbs: [stirrups, size]
  sl: [stirrups, spacing]

# A header with one of these holds a result, such as a capacity, and is neither a force nor the steel placed.
result_words: [capacidad, capacity, resistente, resistencia, admisible, adm, allowable, mn, vn, pn, tn, mr, vr, mrd, vrd,
               nrd, vc, vs, peso, weight, ratio, utilisation]
needed_steel_words: [req, requerido, requerida, required, necesaria, necesario, nec, min, mínima]
# An unread column with such a header, or with a force's unit, stops its members from passing.
force_pattern: "(?:[mvqnpt]|f(?=[xz123]))(?:u|d|ed|sd|s|t|x|y|z|[123]{1,2}|max|min)+|[mvqp]"
force_words: [momento, momentos, moment, moments, corte, cortante, shear, torsión, torsor, torque, axial, axil, carga,
              cargas, sobrecarga, load, loads, fuerza, force, tracción, tension, empuje, thrust, reacción, reaction]

# Rows that hold no member; patterns over lower-case text without accents.
rows:
  total: "(?:sub ?-?|grand )?(?:total|totales|totals|suma|sum)\\b.*"
  note: "(?:notas?|notes?|obs|observacion(?:es)?|fecha|date|engineer|calculo|reviso|firma)\\b.*|\\(?\\*.*"
  labelled: "[^\\d]*:.*"
  mark: "[^ :=]{1,12}(?<=[\\da-z)'])|[a-z.]{1,8} [a-z-]{0,3}\\d\\S{0,5}"
  level: "(?:.*\\b)?(?:nivel|piso|planta|story|storey|floor|level|entrepiso|subsuelo|sotano|azotea|cubierta|roof|portico|eje|pb|n ?\\+)(?![a-z]).*"
  ditto: "\"|''|idem\\.?|id\\.|ditto"

# What a title or a note may state for the whole table.
stated_grades:
  concrete: "\\b(?:h-?\\d{2,3}|h \\d\\d|ha-?\\d\\d|c\\d\\d/\\d\\d)\\b"
  steel: "\\b(?:(?:adn|adm|al|am)[- ]?(?:220|420|500)|b[- ]?[45]00[- ]?(?:sd|s|b|c)|(?:grado|grade) ?[46]0)\\b"
stated_values: [cover, axis_distance, allowable_pressure]
stated_units: "\\b(?:unidades|units|(?:medidas|cotas|dimensiones|dimensions|esfuerzos|fuerzas|forces|momentos|moments) (?:en|in))\\b:? ?([^;()]*)"
stated_loading: "\\b(?:solicitaciones|esfuerzos|fuerzas|cargas|momentos) (?:de )?(\\w+)|\\b(\\w+) (?:forces|loads|moments)\\b"
codes:
  cirsoc201_1982: "cirsoc[ _-]?201[ _/(-]*(?:19)?82"
  nsr98: "nsr[ _-]?98"
  nsr10: "nsr[ _-]?10"
  ce2021: "codigo estructural|\\bce[ _-]?202[12]"

# Tables exported by ETABS and SAP2000.
exports:
  columns:
    level: [Story]
    beam: [Beam]
    column: [Column]
    frame: [Frame, Brace]
    pier: [Pier, Spandrel, SectionCut]
    label: [Label, Joint Label, Point, Joint, Line]
    unique: [Unique Name]
    case: [Output Case, Load Case/Combo, Load]
    case_type: [Case Type]
    step: [Step Type]
    station: [Station, Loc]
    section: [Section Property, Design Section, DesignSect, Analysis Section, AnalSect, AnalysisSect]
    name: [Name, SectionName]
    material: [Material]
    depth: [Depth, t3]
    width: [Width, t2]
    P: [P]
    V2: [V2]
    V3: [V3]
    T: [T]
    M1: [M1]
    M2: [M2]
    M3: [M3]
    FX: [FX, F1]
    FY: [FY, F2]
    FZ: [FZ, F3]
    MX: [MX]
    MY: [MY]
    MZ: [MZ]
  unit_row_words: [Text, Unitless, Yes/No]
  # The tables that serve each kind, and the field that each component fills; "-" turns the sign.
  kinds:
    beam: {tables: [beam, frame], P: -axial, V2: shear, V3: shear_y, T: torsion, M2: moment_y, M3: moment}
    column: {tables: [column, frame], P: -axial, V2: shear, V3: shear_y, T: torsion, M2: moment_y, M3: moment}
    tie: {tables: [beam, column, frame], P: tension, V2: shear, V3: shear_y, T: torsion, M2: moment_y, M3: moment}
    # A moment about Y tilts the pressure along x.
    footing: {tables: [reaction], FZ: load, FX: shear_x, FY: shear_y, MY: moment_x, MX: moment_y, MZ: torsion}
  other_materials: ".*(?:madera|timber|wood|acero|steel|a36|a992|alumin|mampost|masonry).*"
  # Load cases by name, where a table has no Case Type.
  bare_cases: "(?:dead|live|sdead|sdl|dl|ll|d|l|lr|g|q|cm|cv|pp|sc|(?:carga )?(?:muerta|viva)|peso propio|wind|viento|w|e|eq|s|sis|sismo|spec|fhe|quake)[ _-]?[xy]?"
  modal_cases: "(?:modal|modo|mode|buckling)(?![a-z]).*|.*(?:modal|mod(?:eigen|ritz)|buckling)"
  factored_names: "(?:s?u|cu|udcon|dcon)[ _-]?\\d.*|.*(?<![a-z])(?:elu|uls|ult|ultim[oa]|ultimate|mayorad[oa]|factored|strength|resistencia)(?![a-z]).*"
  service_names: "ss[ _-]?\\d.*|.*(?<![a-z])(?:els|sls|serv|servicio|service|asd)(?![a-z]).*|(?:1(?:\\.0+)? ?)?(?:d|dl|g|cm|pp|dead)(?: ?\\+ ?(?:1(?:\\.0+)? ?|psi)?(?:l|ll|lr|q|cv|cm|sc|sd|live))+"
