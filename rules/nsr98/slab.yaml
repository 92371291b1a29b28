# Strength of a slab's metre strip.
kind: slab
include: [bending, axial_shear, anchorage]

not_checked:
  - es: las losas nervadas (cargue sus viguetas como vigas), el corte de las barras y el cálculo de las deflexiones
    en: ribbed slabs (enter their joists as beams), bar cut-offs, and the calculation of deflections
  - es: el punzonamiento, que se verifica en una hoja aparte (punching), y el trabajo como diafragma
    en: punching, which is checked on a sheet of its own (punching), and diaphragm action

samples:
  floor:
    {concrete: 21 MPa, steel: 420 MPa, depth: 18 cm, cover: 2.5 cm, bottom_bars: "#4 c/20", top_bars: "#3 c/25",
     distribution_bars: "#3 c/20", span: 3.4 m, partitions: "no", moment: 28 kN·m/m, shear: 70 kN/m}
  panel:
    {concrete: 28 MPa, steel: 420 MPa, depth: 18 cm, cover: 2.5 cm, bottom_bars: "#4 c/20", top_bars: "#4 c/15",
     spanning: two_way, panel: stiff_beams, span: 5 m, long_span: 6 m, moment: -30 kN·m/m, shear: 50 kN/m}

quantities:
  bending_moment:
    symbol: M_u
    title: {es: Momento mayorado en la franja, en: Factored moment on the strip}
    formula: strip_moment
    unit: kN·m
    scope:
      - require: holds_water == "no"
        else:
          es: los requisitos para tanques y piscinas no se verifican
          en: the requirements for tanks and pools are not checked
  bending_axial: {formula: strip_axial}
  gross_area: {formula: strip_width * depth}
  block_width:
    symbol: b
    title: {es: Ancho comprimido, en: Compressed width}
    formula: strip_width
    unit: cm
  block_depth:
    symbol: d
    title: {es: Altura efectiva, en: Effective depth}
    formula: tension_depth
    unit: cm
  block_compression_axis: {formula: compression_axis}
  counted_compression: {formula: "min(compression_area, tension_area) if two_layers else 0"}
  axial_stress:
    symbol: N_u/A_g
    title: {es: Compresión media, en: Mean compression}
    formula: axial / depth
    unit: MPa

  anchored_bar:
    symbol: d_b
    title: {es: Diámetro de la barra anclada, en: Diameter of the bar anchored}
    formula: tension_diameter
    unit: mm
  anchored_cover:
    symbol: c
    title: {es: Recubrimiento de la barra anclada, en: Cover of the bar anchored}
    formula: clear_cover
    unit: mm
  anchored_gap:
    symbol: s_l
    title: {es: Separación libre de las barras ancladas, en: Clear spacing of the bars anchored}
    formula: clear_spacing
    unit: mm
  anchored_top_bar:
    title: {es: Hay más de 300 mm de concreto bajo la barra, en: Over 300 mm of concrete lies below the bar}
    formula: not sagging and tension_depth - tension_diameter / 2 > 300 mm

checks:
  slab.flexure:
    clause: C.10.2, C.9.3.2
    title: {es: Resistencia a flexión, en: Bending strength}
    evidence: code
    source: Decreto 33 de 1998
    require: flexure_demand <= flexure_limit
    unit: kN·m
    examples:
      - {like: floor, expect: {verdict: PASS, utilisation: 0.7939}}
      - {like: floor, given: {depth: 15 cm}, expect: {verdict: FAIL, utilisation: 1.002}}
  slab.max_steel:
    clause: C.10.3.3
    title: {es: Refuerzo máximo, en: Most steel}
    evidence: code
    source: Decreto 33 de 1998
    require: tension_area <= max_tension_steel
    unit: cm2
    examples:
      - {like: floor, given: {bottom_bars: "#5 c/10"}, expect: {verdict: PASS, utilisation: 0.7669}}
      - {like: floor, given: {bottom_bars: "#11 c/20", depth: 34 cm}, expect: {verdict: FAIL, utilisation: 1.002}}
  slab.shear:
    clause: C.11.3.1, C.11.12.1.1
    title: {es: Cortante sin estribos, en: Shear without stirrups}
    evidence: unverified
    source: the clauses are in Decreto 33 de 1998; its public text lacks the equations of v_c
    require: abs(shear) <= phi_shear * concrete_shear * tension_depth
    unit: kN/m
    examples:
      - {like: floor, given: {axial: -100 kN/m}, expect: {verdict: PASS, utilisation: 0.8704}}
      - {like: panel, given: {top_bars: "#6 c/20", shear: -120 kN/m, bottom_bars: "#3 c/30", axial: 250 kN/m},
         expect: {verdict: FAIL, utilisation: 1.001}}
