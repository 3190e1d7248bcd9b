# The relations through which every check reports, whether it is built in or a user's. A check adds
# rows to finding, and may add advice and evidence. "svcgraph check" prints the findings that are
# not silenced.

Decl finding(Check, Severity, Node, Message, File, Line)
  descr [
    doc("A check has found something about a node. Severity is /error, /warning or /note."),
    example('finding("loop", /error, "function:resize", "recursive loop", "src/resize.js", 12)'),
    extensible()]
  bound [/string, /name, /string, /string, /string, /number].

Decl advice(Check, Text)
  descr [
    doc("What to do about a check's findings."),
    example('advice("dead-end", "Subscribe a consumer, or stop writing to it.")'),
    extensible()]
  bound [/string, /string].

Decl evidence(Check, Node, File, Line, Text, AtFile, AtLine)
  descr [
    doc("A further line for the witness of the finding at File and Line."),
    example('evidence("loop", "function:resize", "resize.js", 9, "the call", "resize.js", 12)'),
    extensible()]
  bound [/string, /string, /string, /number, /string, /string, /number].

Decl silenced(Check, Node)
  descr [
    doc("Do not report this check's findings about a node."),
    example('silenced("dead-function", "function:migrate")'),
    extensible()]
  bound [/string, /string].

Decl silenced_at(Check, File, Line)
  descr [
    doc("Do not report this check's findings at a line."),
    example('silenced_at("loop", "src/resize.js", 12)'),
    extensible()]
  bound [/string, /string, /number].

silenced_at(Check, File, Line) :- ignore_comment(Check, File, Line).

# A finding is silenced where it points, or at any line of its evidence.
silenced_by_evidence(Check, Node, File, Line) :-
  evidence(Check, Node, File, Line, _, AtFile, AtLine),
  silenced_at(Check, AtFile, AtLine).

Decl reported(Check, Severity, Node, Message, File, Line)
  descr [doc("A finding that is not silenced.")].

reported(Check, Severity, Node, Message, File, Line) :-
  finding(Check, Severity, Node, Message, File, Line),
  !silenced(Check, Node),
  !silenced_at(Check, File, Line),
  !silenced_by_evidence(Check, Node, File, Line).
