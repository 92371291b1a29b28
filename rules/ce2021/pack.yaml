format: 1
title: {es: "Código Estructural (España, 2021), Anejo 19", en: "Código Estructural (Spain, 2021), Annex 19"}
extend: base
forces: factored
symbols: {d: effective_depth, h: depth}
