format: 1
code: nsr10
