# What was sent, by code or by an event with an input of its own.
#
# Ask with consults(Scope, Content, Part); the texts are tells(Scope, Content, Part, Text).

content(fn:pair(Actor, Call), Part, Text) :- payload(Actor, Call, Part, Text).
content(Event, Part, Text) :- event_input(Event, Path, Text), path_joined("body", Path, Part).
describes(Content, Part) :- content(Content, Part, _).
describes_inside(Content, Prefix) :- content(Content, Part, _), path_split(Part, Prefix, _).

consulted(Content, Part, Plain) :- consults(_, Content, Part), path_untyped(Part, Plain).

# The part may be inside one that was sent whole, or an item of a list.
has_part(Content, Part, Text) :-
  consulted(Content, Part, Plain), path_split(Plain, Prefix, Rest), content(Content, Prefix, Whole), text_at(Whole, Rest, Text).
has_part(Content, Part, Text) :- consulted(Content, Part, Plain), content(Content, fn:string:concat(Plain, "[]"), Text).

# Otherwise the objects around it say where their other keys come from, or that they have none.
missing(Content, Part, Plain) :- consulted(Content, Part, Plain), !describes(Content, Plain), !describes(Content, fn:string:concat(Plain, "[]")).
has_part(Content, Part, Text) :-
  missing(Content, Part, Plain), path_split(Plain, Prefix, Rest), Rest != "", content(Content, fn:string:concat(Prefix, ".{}"), Whole),
  Whole != "«absent:»", text_at(Whole, Rest, Text).

is_closed(Content, Object) :- content(Content, Part, "«absent:»"), path_last(Part, Object, Last), Last = "{}".
lacks(Content, Part, Plain, Object) :- missing(Content, Part, Plain), !describes_inside(Content, Plain), path_last(Plain, Object, _).
has_part(Content, Part, "«absent:»") :- lacks(Content, Part, _, Object), is_closed(Content, Object).
has_part(Content, Part, "«absent:»") :- lacks(Content, Part, Plain, _), :string:starts_with(Plain, "attributes.").
has_part(Content, Part, "«maybe:»") :- lacks(Content, Part, Plain, Object), !is_closed(Content, Object), !:string:starts_with(Plain, "attributes.").
has_part(Content, Part, "«maybe:»") :- missing(Content, Part, Plain), describes_inside(Content, Plain).

closing(Scope, Text) :- consults(Scope, Content, Part), has_part(Content, Part, Text).
tells(Scope, Content, Part, Final) :- consults(Scope, Content, Part), has_part(Content, Part, Text), closed(Scope, Text, Final).
