format: 1
title: {es: CIRSOC 201 (1982), en: CIRSOC 201 (1982)}
extend: base
forces: service
symbols: {d: depth, h: effective_depth}
