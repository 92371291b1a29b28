format: 1
code: nsr98
