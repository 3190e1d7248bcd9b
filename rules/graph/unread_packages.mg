# Reports the packages whose calls may hide edges: at the import where the package itself gives
# reason to think so, and otherwise at the call that gives it the name of a resource.

hiding_package(Actor, Variable, Dependency, Reason, Remedy) :-
  calls_unread_package(Actor, Variable), unread_package(Variable, Dependency, Cause, Client),
  unread_because(Cause, State, Remedy), client_words(Client, Words),
  Reason = fn:string:concat(Words, " and ", State).

client_words("", "may be your own").

client_words(Client, fn:string:concat("depends on ", Client)) :-
  unread_package(_, _, _, Client), Client != "".

unread_because(Cause, "is not installed", "install it so that it is read") :-
  :list:member(Cause, [/locked, /private]).

unread_because(/workspace, "is in no workspace under the root", "widen --root so that it is read").
unread_because(/large, "has more than 2 MiB of code", "read it with --read-package").
unread_because(/no_entry, "has no file for this import", "build it so that it is read").

hiding_package(Actor, Site, Dependency, Reason, "install it so that it is read") :-
  gives_absent_package(Actor, Site, Dependency, Key, Text), names_some_resource(Actor, Key, Text),
  position(Site, File, Line), !unreached_call(_, _, File, Line),
  Reason = "is given the name of a resource here and is not installed".

text_given(Actor, Key, Text) :- gives_absent_package(Actor, _, _, Key, Text).

names_some_resource(Actor, Key, Text) :-
  text_given(Actor, Key, Text), symbol_parts(Text, "ref", Resource), is_reached_by_name(Resource).

names_some_resource(Actor, Key, Text) :-
  text_given(Actor, Key, Text), physical(Resource, Text), is_reached_by_name(Resource).

names_some_resource(Actor, Key, Text) :-
  text_given(Actor, Key, Text),
  :string:matches(Text,
    "^https://sqs\\.|^arn:[^:]*:(dynamodb|events|firehose|kinesis|lambda|s3|sns|sqs|states):").

# A resource that another stack declares shows only in what its option or variable is called.

called_a_resource(Label) :-
  label_of_text(_, _, _, Label),
  :string:matches(Label,
    "(?i)(table|bucket|queue|topic|event_?bus|state_?machine)_?(name|url|arn)?$").

label_of_text(Actor, Key, Text, Key) :- text_given(Actor, Key, Text).

label_of_text(Actor, Key, Text, Variable) :-
  text_given(Actor, Key, Text), function_variable(Actor, Variable, Text).

# A package may be given the name of the variable, and read it itself.
label_of_text(Actor, Key, Text, Text) :-
  text_given(Actor, Key, Text), function_variable(Actor, Text, _).

names_some_resource(Actor, Key, Text) :-
  label_of_text(Actor, Key, Text, Label), called_a_resource(Label).

is_reached_by_name(Resource) :-
  :list:member(Kind, [/table, /bucket, /queue, /topic, /stream, /bus, /machine]),
  declared(Resource, Kind).

diagnostic("unread-library", Message, File, Line) :-
  hiding_package(_, Point, Dependency, Reason, Remedy), position(Point, File, Line),
  Message = fn:string:concat(
    Dependency, " ", Reason, ", so calls into it may hide edges; ", Remedy,
    ", or describe it with a library_operation rule").
