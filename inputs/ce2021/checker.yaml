format: 1
code: ce2021
