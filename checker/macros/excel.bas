Attribute VB_Name = "Checker"
' Checks a copy of the active workbook and brings the results in as sheets. Written by "checker macros".
Option Explicit

Private Const TemporaryFolder = 2
Private Const ForReading = 1
Private Const AsUnicode = -1

Private Function PythonPath() As String
    PythonPath = {{python}}
End Function

' Sheets whose names start with this are ours: they are replaced at each run, and never read as a schedule.
Private Function ResultsPrefix() As String
    ResultsPrefix = {{prefix}}
End Function

Public Sub {{name}}()
    Static lastCode As String
    Dim book As Workbook, files As Object
    Dim folder As String, status As String, message As String, code As String
    Set book = ActiveWorkbook
    If book Is Nothing Then Exit Sub
    On Error GoTo Failed
    Set files = CreateObject("Scripting.FileSystemObject")
    folder = files.BuildPath(files.GetSpecialFolder(TemporaryFolder), files.GetTempName())
    files.CreateFolder folder
    Application.Cursor = xlWait
    RemoveResults book
    Application.Calculate
    RunChecker files, book, folder, "", status, message
    If status = "code" Then
        code = InputBox(message, "checker", lastCode)
        If Trim(code) = "" Then GoTo Finish
        lastCode = code
        RunChecker files, book, folder, code, status, message
    End If
    If status = "ok" Then BringResults book, folder & "\results\checker-results.xlsx"
    Application.Cursor = xlDefault
    MsgBox message, IIf(status = "ok", vbInformation, vbExclamation), "checker"
    GoTo Finish
Failed:
    MsgBox Err.Description, vbExclamation, "checker"
    Resume Finish
Finish:
    On Error Resume Next
    Application.Cursor = xlDefault
    Application.DisplayAlerts = True
    If folder <> "" Then files.DeleteFolder folder, True
End Sub

Private Sub RunChecker(files As Object, book As Workbook, folder As String, code As String, _
        status As String, message As String)
    Dim stream As Object, copyName As String, answer As String
    status = "error"
    message = {{no_python}} & vbCrLf & PythonPath()
    If Not files.FileExists(PythonPath()) Then Exit Sub
    copyName = book.Name
    If book.Path = "" Then copyName = copyName & ".xlsx"
    book.SaveCopyAs folder & "\" & copyName
    Set stream = files.CreateTextFile(folder & "\job.txt", True, True)
    stream.Write Join(Array({{format}}, {{language}}, copyName, IIf(book.Path = "", "", book.FullName), code), vbCrLf)
    stream.Close
    answer = folder & "\answer.txt"
    If files.FileExists(answer) Then files.DeleteFile answer
    CreateObject("WScript.Shell").Run _
        """" & PythonPath() & """ -E -P -m checker.macros.button """ & folder & """", 0, True
    If Not files.FileExists(answer) Then Exit Sub
    Set stream = files.OpenTextFile(answer, ForReading, False, AsUnicode)
    status = stream.ReadLine
    message = stream.ReadAll
    stream.Close
End Sub

Private Sub RemoveResults(book As Workbook)
    Dim index As Long
    Application.DisplayAlerts = False
    For index = book.Sheets.Count To 1 Step -1
        If Left(book.Sheets(index).Name, Len(ResultsPrefix())) = ResultsPrefix() Then book.Sheets(index).Delete
    Next index
    Application.DisplayAlerts = True
End Sub

Private Sub BringResults(book As Workbook, path As String)
    Dim results As Workbook, index As Long, first As Long
    first = book.Sheets.Count + 1
    Set results = Workbooks.Open(path, ReadOnly:=True)
    For index = 1 To results.Sheets.Count
        results.Sheets(index).Name = Trim(Left(ResultsPrefix() & index & " " & results.Sheets(index).Name, 31))
    Next index
    On Error GoTo CloseResults
    results.Sheets.Copy After:=book.Sheets(book.Sheets.Count)
    On Error GoTo 0
    results.Close SaveChanges:=False
    book.Activate
    book.Sheets(first).Select
    Exit Sub
CloseResults:
    results.Close SaveChanges:=False
    Err.Raise vbObjectError + 1, , {{cannot_add}}
End Sub
