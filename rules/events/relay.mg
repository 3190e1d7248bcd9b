# Finds the values of data that one actor receives from another: in a message, an event's detail, an
# invocation's payload or response, or a state machine's input.
#
# For example, one function sends {table: "Orders"} to a queue, and the queue's consumer writes to
# the table that the message names. The consumer's code gives only the symbol
# «input:Records[].body.table», and these rules find that it is "Orders".

# An actor's input is the body of whatever starts it.

Decl reads_input(Scope, Symbol, Path)
  descr [doc("The symbol's value is wanted, and it is at this path of the scope's input.")].

reads_input(Scope, Symbol, Path) :-
  want_symbol_value(Scope, Symbol),
  symbol_parts(Symbol, "input", Path).

input_part(Actor, Symbol, Message, Part) :-
  reads_input(Actor, Symbol, Path),
  happens(Message, Actor, /invoke),
  path_joined("body", Path, Part).

want_message_part(Message, Part) :- input_part(_, _, Message, Part).

symbol_value(Actor, Symbol, Text) :-
  input_part(Actor, Symbol, Message, Part),
  message_part(Message, Part, Text).

want_record_value(Message, Path) :- reads_input(Message, _, Path), happens(Message, _, _).

symbol_value(Message, Symbol, Text) :-
  reads_input(Message, Symbol, Path),
  record_value(Message, Path, Text).

# The response to an invocation is what the callee answers with.

Decl reads_response(Actor, Symbol, Site, Path)
  descr [
    doc("The symbol's value is wanted, and it is at this path of the response to the call at",
        "Site.")].

reads_response(Actor, Symbol, Site, Path) :-
  want_symbol_value(Actor, Symbol),
  symbol_parts(Symbol, "response", Name),
  path_split(Name, Site, Path),
  :string:matches(Site, "^[0-9]+$").

answer_key("Payload"). answer_key("Output"). answer_key("output").

answer_part(Actor, Symbol, Callee, Part) :-
  reads_response(Actor, Symbol, SiteText, Path),
  path_split(Path, Key, Rest),
  answer_key(Key),
  does(Actor, _, Site, /invoke, Callee),
  SiteText = fn:number:to_string(Site),
  path_joined("body", Rest, Part).

want_sent_value(Callee, fn:pair(Callee, /response), Part) :- answer_part(_, _, Callee, Part).

symbol_value(Actor, Symbol, Text) :-
  answer_part(Actor, Symbol, Callee, Part),
  sent_value(Callee, fn:pair(Callee, /response), Part, Text).

# Code that polls a queue gets what was sent to it.

polled_part(Actor, Symbol, Message, Part) :-
  reads_response(Actor, Symbol, SiteText, Path),
  :string:starts_with(Path, "Messages[].Body"),
  does(Actor, _, Site, /dequeue, Queue),
  SiteText = fn:number:to_string(Site),
  happens(Message, Queue, /enqueue),
  Part = fn:string:replace(Path, "Messages[].Body", "body", 1).

want_message_part(Message, Part) :- polled_part(_, _, Message, Part).

symbol_value(Actor, Symbol, Text) :-
  polled_part(Actor, Symbol, Message, Part),
  message_part(Message, Part, Text).

# Some responses repeat a name from the request, or give the value of a parameter.

echoed(Actor, Symbol, fn:pair(Actor, Call), Kind) :-
  reads_response(Actor, Symbol, SiteText, Path),
  echo(Actor, Call, Site, Answer, Kind),
  SiteText = fn:number:to_string(Site),
  path_untyped(Answer, Path).

want_sent_value(Actor, Content, "body") :- echoed(Actor, _, Content, _).

symbol_value(Actor, Symbol, Text) :-
  echoed(Actor, Symbol, Content, ""),
  sent_value(Actor, Content, "body", Text).

looked_up(Actor, Symbol, Entry) :-
  echoed(Actor, Symbol, Content, Kind), Kind != "", Kind != "secret",
  sent_value(Actor, Content, "body", Name),
  !:string:matches(Name, "«(unknown|maybe):"),
  symbol_of(Kind, Name, Entry).

want_expanded(Actor, Entry) :- looked_up(Actor, _, Entry).
symbol_value(Actor, Symbol, Text) :- looked_up(Actor, Symbol, Entry), expanded(Actor, Entry, Text).
