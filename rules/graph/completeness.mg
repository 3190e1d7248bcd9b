# Says how much of the application was read, for the last line of `graph`.

Decl function_read(Id, Extent)
  descr [doc("A declared function's code was read /fully, /partly or /not_at_all.")].

Decl unread_configuration(File, Line)
  descr [doc("Configuration that may declare nodes or edges could not be read here.")].

function_id(Function, Id) :- declared_node(Function, /function, _, _), id(Function, Id).

has_code(Function) :- handler_found(Function).
has_code(Function) :- imprecise(Function).

has_hole(Function) :- imprecise(Function).
has_hole(Function) :- code_gap(Function, _, _).
has_hole(Function) :- runs_file(Function, File), flawed_file(File).

# Inline code shares its file with the configuration.
source_file(File) :- module(_, File, _), !stack(File, _, _).

# What is reported about a source file, and not about one function, holds for all that load it.
flawed_file(File) :-
  diagnostic(Code, _, File, Line), source_file(File), !actor_diagnostic(Code, _, _, File, Line),
  !:string:matches(Code,
    "^assumed-|^(bad-comment|empty-parameter|letter-case|local-copy|unreached-call)$").

function_read(Id, /fully) :- function_id(Function, Id), has_code(Function), !has_hole(Function).
function_read(Id, /partly) :- function_id(Function, Id), has_code(Function), has_hole(Function).
function_read(Id, /not_at_all) :- function_id(Function, Id), !has_code(Function).

unread_configuration(File, Line) :-
  diagnostic(Code, _, File, Line), !source_file(File),
  :list:member(Code, [
    "missing-template", "missing-include", "unreadable-include", "include-cycle",
    "invalid-configuration", "invalid-resource", "invalid-event", "invalid-machine",
    "unsupported-event", "unsupported-macro", "unsupported-construct", "syntax-error",
    "unreadable-file", "outside-root", "cdk-not-synthesized"]).
