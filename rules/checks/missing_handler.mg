# The check missing-handler reports a function whose Handler names a file or an export that does not
# exist, such as "save.handler" where save.js exports only "main".

advice("missing-handler", "Correct the handler or the code's folder.").

has_module(Function) :- handler(Function, _, _).

lacks_file(
    Function, fn:string:concat("there is no source file for ", Handler, ", the handler of ", Id),
    Id, File, Line) :-
  missing_code(Function, File, Line),
  !has_module(Function),
  id(Function, Id),
  property(Function, "Handler", Handler).

# A build may make the file, from source in a language that is not read.
names_build_output(Function) :-
  lacks_file(Function, _, _, _, _),
  :list:member(Path, ["Handler", "Code", "CodeUri"]),
  property(Function, Path, Text),
  :string:matches(Text, "(^|/)\\.?(build|dist|out|target|bundle)(/|$)|\\.zip$").

finding("missing-handler", /error, Id, Message, File, Line) :-
  lacks_file(Function, Message, Id, File, Line),
  !names_build_output(Function).

finding(
    "missing-handler", /note, Id, fn:string:concat(Message, ", unless a build makes it"), File,
    Line) :-
  lacks_file(Function, Message, Id, File, Line),
  names_build_output(Function).

broken_file(File) :- diagnostic("syntax-error", _, File, _).

finding(
    "missing-handler", /error, Id,
    fn:string:concat(Source, " does not export ", Export, ", the handler of ", Id), File, Line) :-
  handler_absent(Function),
  !handler_found(Function),
  !imprecise(Function),
  handler(Function, Module, Export),
  module(Module, Source, _),
  !broken_file(Source),
  id(Function, Id),
  declared_at(Function, File, Line).

# The graph reports it too, since such a function has no edges.
diagnostic(
    "missing-export",
    fn:string:concat(
      Id, " has no handler: ", Source, " gives no value for its export ", Export,
      "; correct the handler, or the export"),
    File, Line) :-
  handler(Function, Module, Export),
  !handler_found(Function),
  !imprecise(Function),
  module(Module, Source, _),
  id(Function, Id),
  declared_at(Function, File, Line).
