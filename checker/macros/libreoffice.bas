' Checks a copy of the open spreadsheet and brings the results in as sheets. Written by "checker macros".
Option Explicit

Global CheckerLastCode As String

Sub {{name}}
    Dim status As String, message As String, code As String
    If Not HasUnoInterfaces(ThisComponent, "com.sun.star.sheet.XSpreadsheetDocument") Then Exit Sub
    CheckerRun(ThisComponent, "", status, message)
    If status = "code" Then
        code = InputBox(message, "checker", CheckerLastCode)
        If Trim(code) = "" Then Exit Sub
        CheckerLastCode = code
        CheckerRun(ThisComponent, code, status, message)
    End If
    MsgBox message, IIf(status = "ok", MB_ICONINFORMATION, MB_ICONEXCLAMATION), "checker"
End Sub

Function CheckerPython As String
    CheckerPython = {{python}}
End Function

' Sheets whose names start with this are ours: they are replaced at each run, and never read as a schedule.
Function CheckerPrefix As String
    CheckerPrefix = {{prefix}}
End Function

Sub CheckerRun(book As Object, code As String, status As String, message As String)
    Dim files As Object, marker As Object, folder As String, original As String, copyName As String
    status = "error"
    message = {{no_python}} & Chr(10) & CheckerPython()
    files = CreateUnoService("com.sun.star.ucb.SimpleFileAccess")
    If Not files.exists(ConvertToURL(CheckerPython())) Then Exit Sub
    marker = CreateUnoService("com.sun.star.io.TempFile")
    folder = marker.Uri & ".checker"
    On Error GoTo Failed
    files.createFolder(folder)
    CheckerRemoveResults(book)
    copyName = "book.xlsx"
    If book.hasLocation() Then
        original = ConvertFromURL(book.getLocation())
        copyName = CheckerStem(original) & ".xlsx"
    End If
    book.calculate()
    book.storeToURL(ConvertToURL(ConvertFromURL(folder) & GetPathSeparator() & copyName), _
        Array(CheckerOption("FilterName", "Calc MS Excel 2007 XML")))
    CheckerWrite(files, folder & "/job.txt", Join(Array({{format}}, {{language}}, copyName, original, code), Chr(10)))
    Shell(ConvertToURL(CheckerPython()), 0, "-E -P -m checker.macros.button """ & ConvertFromURL(folder) & """", True)
    If files.exists(folder & "/answer.txt") Then CheckerRead(files, folder & "/answer.txt", status, message)
    If status = "ok" Then CheckerBringResults(book, folder & "/results/checker-results.xlsx")
    files.kill(folder)
    Exit Sub
Failed:
    message = IIf(status = "ok", {{cannot_add}}, Error$)
    status = "error"
    If files.exists(folder) Then files.kill(folder)
End Sub

Function CheckerOption(name As String, value) As Object
    Dim setting As New com.sun.star.beans.PropertyValue
    setting.Name = name
    setting.Value = value
    CheckerOption = setting
End Function

Function CheckerStem(path As String) As String
    Dim parts
    parts = Split(path, GetPathSeparator())
    parts = Split(parts(UBound(parts)), ".")
    If UBound(parts) > 0 Then ReDim Preserve parts(UBound(parts) - 1)
    CheckerStem = Join(parts, ".")
End Function

Sub CheckerWrite(files As Object, url As String, text As String)
    Dim stream As Object
    stream = CreateUnoService("com.sun.star.io.TextOutputStream")
    stream.setEncoding("UTF-8")
    stream.setOutputStream(files.openFileWrite(url))
    stream.writeString(text)
    stream.closeOutput()
End Sub

Sub CheckerRead(files As Object, url As String, status As String, message As String)
    Dim stream As Object
    stream = CreateUnoService("com.sun.star.io.TextInputStream")
    stream.setEncoding("UTF-8")
    stream.setInputStream(files.openFileRead(url))
    status = stream.readLine()
    message = stream.readString(Array(), False)
    stream.closeInput()
End Sub

Sub CheckerRemoveResults(book As Object)
    Dim name
    For Each name In book.Sheets.getElementNames()
        If Left(name, Len(CheckerPrefix())) = CheckerPrefix() Then book.Sheets.removeByName(name)
    Next name
End Sub

Sub CheckerBringResults(book As Object, url As String)
    Dim results As Object, sheet As Object, index As Long, first As Long
    first = book.Sheets.getCount()
    results = StarDesktop.loadComponentFromURL(url, "_blank", 0, Array(CheckerOption("Hidden", True)))
    On Error GoTo CloseResults
    For index = 0 To results.Sheets.getCount() - 1
        sheet = results.Sheets.getByIndex(index)
        sheet.setName(Trim(Left(CheckerPrefix() & (index + 1) & " " & sheet.getName(), 31)))
        book.Sheets.importSheet(results, sheet.getName(), first + index)
    Next index
CloseResults:
    On Error GoTo 0
    results.close(True)
    book.getCurrentController().setActiveSheet(book.Sheets.getByIndex(first))
End Sub
