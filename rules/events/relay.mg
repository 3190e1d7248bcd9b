# Names that travel: in a message, an event's detail, an invocation's payload or a machine's input.

# An actor's input is the body of whatever starts it.

reads_input(Scope, Symbol, Path) :- filling(Scope, Symbol), symbol_parts(Symbol, "input", Path).

input_part(Actor, Symbol, Happening, Part) :- reads_input(Actor, Symbol, Path), happens(Happening, Actor, /invoke), path_joined("body", Path, Part).
asks_part(Happening, Part) :- input_part(_, _, Happening, Part).
stands_for(Actor, Symbol, Text) :- input_part(Actor, Symbol, Happening, Part), part_says(Happening, Part, Text).

asks_record(Happening, Path) :- reads_input(Happening, _, Path), happens(Happening, _, _).
stands_for(Happening, Symbol, Text) :- reads_input(Happening, Symbol, Path), record_says(Happening, Path, Text).

# The response to an invocation is what the callee answers with.

reads_response(Actor, Symbol, Site, Path) :- filling(Actor, Symbol), symbol_parts(Symbol, "response", Name), path_split(Name, Site, Path), :string:matches(Site, "^[0-9]+$").

answer_key("Payload"). answer_key("Output"). answer_key("output").
answer_part(Actor, Symbol, Callee, Part) :-
  reads_response(Actor, Symbol, SiteText, Path), path_split(Path, Key, Rest), answer_key(Key),
  does(Actor, _, Site, /invoke, Callee), SiteText = fn:number:to_string(Site), path_joined("body", Rest, Part).
consults(Callee, fn:pair(Callee, /response), Part) :- answer_part(_, _, Callee, Part).
stands_for(Actor, Symbol, Text) :- answer_part(Actor, Symbol, Callee, Part), tells(Callee, fn:pair(Callee, /response), Part, Text).

# Code that polls a queue gets what was sent to it.

polled_part(Actor, Symbol, Happening, Part) :-
  reads_response(Actor, Symbol, SiteText, Path), :string:starts_with(Path, "Messages[].Body"), does(Actor, _, Site, /dequeue, Queue),
  SiteText = fn:number:to_string(Site), happens(Happening, Queue, /enqueue), Part = fn:string:replace(Path, "Messages[].Body", "body", 1).
asks_part(Happening, Part) :- polled_part(_, _, Happening, Part).
stands_for(Actor, Symbol, Text) :- polled_part(Actor, Symbol, Happening, Part), part_says(Happening, Part, Text).

# Some responses repeat a name from the request, or give the value of a parameter.

echoed(Actor, Symbol, fn:pair(Actor, Call), Kind) :-
  reads_response(Actor, Symbol, SiteText, Path), echo(Actor, Call, Site, Answer, Kind), SiteText = fn:number:to_string(Site), path_untyped(Answer, Path).
consults(Actor, Content, "body") :- echoed(Actor, _, Content, _).
stands_for(Actor, Symbol, Text) :- echoed(Actor, Symbol, Content, ""), tells(Actor, Content, "body", Text).
looked_up(Actor, Symbol, Entry) :-
  echoed(Actor, Symbol, Content, Kind), Kind != "", tells(Actor, Content, "body", Name), !:string:matches(Name, "«(unknown|maybe):"), symbol_of(Kind, Name, Entry).
closing(Actor, Entry) :- looked_up(Actor, _, Entry).
stands_for(Actor, Symbol, Text) :- looked_up(Actor, Symbol, Entry), closed(Actor, Entry, Text).
