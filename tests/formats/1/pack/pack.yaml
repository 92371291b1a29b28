format: 1
title: {es: Criterios del estudio, en: Office rules}
extend: cirsoc201_1982
