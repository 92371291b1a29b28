# Holds only what NSR-10 changed: values, clause numbers and where each was read.
format: 1
title: {es: "NSR-10, Título C (Colombia)", en: "NSR-10, Title C (Colombia)"}
extend: nsr98
