# Lists the SDK calls and SQL statements that are in a function's code but give no function an edge.
# A file gets one diagnostic for each cause, however many such calls it has.

Decl unreached_call(Words, Cause, File, Line)
  descr [
    doc("A call that gives no edge, because its code is /not_run by any function, or because it",
        "runs but its client or statement is /not_followed.")].

# A module that only unreached code imports is as much at stake as that code.

shipped_file(File) :- runs_file(_, File).

shipped_file(File) :-
  shipped_file(Importer), import(_, Variable, Module), position(Variable, Importer, _),
  module(Module, File, _).

unexplained(Point, Words, File, Line) :-
  apparent_call(_, Point, Words), !explained_for(_, Point),
  position(Point, File, Line), shipped_file(File),
  !ignore_comment("unreached-call", File, Line).

unreached_call(Words, /not_run, File, Line) :-
  unexplained(Point, Words, File, Line), !runs_apparent(_, Point).

unreached_call(Words, /not_followed, File, Line) :-
  unexplained(Point, Words, File, Line), runs_apparent(_, Point).

# Most of an installed package is unused in any one application, so it gets one diagnostic in all.

in_installed(Words, Cause, Dependency, File, Line) :-
  unreached_call(Words, Cause, File, Line),
  captured(File, "^(?:.*/)?node_modules/((?:@[^/]+/)?[^/]+)/", Dependency).

installed_count(Cause, Dependency, Count, First) :-
  in_installed(Words, Cause, Dependency, File, Line)
  |> do fn:group_by(Cause, Dependency), let Count = fn:count(), let First = fn:pick_any(File).

unreached_words(Cause, File, Line, Words) :-
  installed_count(Cause, Dependency, Count, File), Count > 1, unreached_count(Cause, File, _, Line),
  Words = fn:string:concat(Count, " SDK or SQL calls of ", Dependency, " (the JSON lists them)").

counted_by_package(Cause, File) :-
  in_installed(_, Cause, Dependency, File, _),
  installed_count(Cause, Dependency, Count, _), Count > 1.

unreached_count(Cause, File, Count, First) :-
  unreached_call(Words, Cause, File, Line)
  |> do fn:group_by(Cause, File), let Count = fn:count(), let First = fn:min(Line).

unreached_lines(Cause, File, Lines) :-
  unreached_call(_, Cause, File, Line)
  |> do fn:group_by(Cause, File), let Lines = fn:collect_distinct(Line).

# lines_so_far(Cause, File, Shown, Text, Rest): Text lists the first few lines, and Rest is left.

lines_so_far(Cause, File, 1, fn:string:concat(Line), Rest) :-
  unreached_lines(Cause, File, Lines), :match_cons(Lines, Line, Rest).

lines_so_far(Cause, File, fn:plus(Shown, 1), fn:string:concat(Text, ", ", Line), Rest) :-
  lines_so_far(Cause, File, Shown, Text, Lines), Shown < 6, :match_cons(Lines, Line, Rest).

lines_words(Cause, File, fn:string:concat("line ", Text)) :- lines_so_far(Cause, File, 1, Text, []).

lines_words(Cause, File, fn:string:concat("lines ", Text)) :-
  lines_so_far(Cause, File, Shown, Text, []), Shown > 1.

lines_words(Cause, File, fn:string:concat("lines ", Text, " and others, which the JSON lists")) :-
  lines_so_far(Cause, File, 6, Text, Rest), Rest != [].

unreached_words(Cause, File, Line, fn:string:concat("this ", Words, " call")) :-
  unreached_count(Cause, File, 1, Line), unreached_call(Words, Cause, File, Line),
  !counted_by_package(Cause, File).

unreached_words(Cause, File, Line, fn:string:concat(Count, " SDK or SQL calls (", Lines, ")")) :-
  unreached_count(Cause, File, Count, Line), Count > 1, lines_words(Cause, File, Lines),
  !counted_by_package(Cause, File).

diagnostic("unreached-call", Message, File, Line) :-
  unreached_words(/not_run, File, Line, Calls),
  Message = fn:string:concat(
    "no function reaches ", Calls, "; unless that is dead code, edges are missing: ",
    "read the calling package with --read-package, or state them in a rule").

diagnostic("unreached-call", Message, File, Line) :-
  unreached_words(/not_followed, File, Line, Calls),
  Message = fn:string:concat(
    "no known client sends ", Calls, ", though the code runs; edges may be missing: ",
    "read the client's package with --read-package, or state them in a rule").
