"""The live workbook: a pack's rules as native cell formulas.

`inputs`, `lowering` and `tracing` turn a kind into one `graph`. `formulas` writes that graph as cells, and `values`
computes what each cell stores. `layout` orders the columns, and `sheet`, `cover` and `book` write the file.
"""
