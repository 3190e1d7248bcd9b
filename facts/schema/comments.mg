# What comments tell svcgraph.

Decl ignore_comment(Check, File, Line)
  descr [
    doc("A svcgraph-ignore comment covers this line: its own, and the next if it stands alone."),
    example('ignore_comment("loop", "src/resize.js", 12)')]
  bound [/string, /string, /number].
