format: 1
code: cirsoc201_1982
