# Looks up one part of what was sent. For example, if code publishes {order: {table: "Orders"}},
# then the part "body.order.table" is "Orders", and "body.order.id" is «absent:».
#
# A Content is the pair of an actor and one of its calls, the pair of an actor and /response, or an
# event that has an input of its own.

Decl want_sent_value(Scope, Content, Part)
  descr [doc("Asks for the values of this part of the content."), hook()].

Decl sent_value(Scope, Content, Part, Text)
  descr [doc("The part can be this text, once its symbols are expanded in the scope.")].

content(fn:pair(Actor, Call), Part, Text) :- payload(Actor, Call, Part, Text).
content(Event, Part, Text) :- event_input(Event, Path, Text), path_joined("body", Path, Part).
describes(Content, Part) :- content(Content, Part, _).
describes_inside(Content, Prefix) :- content(Content, Part, _), path_split(Part, Prefix, _).

Decl want_content_part(Content, Part, Plain)
  descr [
    doc("Asks for a part in any scope. Plain is its path without type keys such as DynamoDB's S.")].

want_content_part(Content, Part, Plain) :-
  want_sent_value(_, Content, Part),
  path_untyped(Part, Plain).

# The part may be inside one that was sent whole, or an item of a list.
content_part(Content, Part, Text) :-
  want_content_part(Content, Part, Plain),
  path_split(Plain, Prefix, Rest),
  content(Content, Prefix, Whole),
  text_at(Whole, Rest, Text).

content_part(Content, Part, Text) :-
  want_content_part(Content, Part, Plain),
  content(Content, fn:string:concat(Plain, "[]"), Text).

# Otherwise the objects around it say where their other keys come from, or that they have none.
unlisted_part(Content, Part, Plain) :-
  want_content_part(Content, Part, Plain),
  !describes(Content, Plain),
  !describes(Content, fn:string:concat(Plain, "[]")).

content_part(Content, Part, Text) :-
  unlisted_part(Content, Part, Plain),
  path_split(Plain, Prefix, Rest), Rest != "",
  content(Content, fn:string:concat(Prefix, ".{}"), Whole), Whole != "«absent:»",
  text_at(Whole, Rest, Text).

has_only_listed_keys(Content, Object) :-
  content(Content, Part, "«absent:»"),
  path_last(Part, Object, Last), Last = "{}".

unlisted_key(Content, Part, Plain, Object) :-
  unlisted_part(Content, Part, Plain),
  !describes_inside(Content, Plain),
  path_last(Plain, Object, _).

content_part(Content, Part, "«absent:»") :-
  unlisted_key(Content, Part, _, Object),
  has_only_listed_keys(Content, Object).

content_part(Content, Part, "«absent:»") :-
  unlisted_key(Content, Part, Plain, _),
  :string:starts_with(Plain, "attributes.").

content_part(Content, Part, "«maybe:»") :-
  unlisted_key(Content, Part, Plain, Object),
  !has_only_listed_keys(Content, Object),
  !:string:starts_with(Plain, "attributes.").

content_part(Content, Part, "«maybe:»") :-
  unlisted_part(Content, Part, Plain),
  describes_inside(Content, Plain).

want_expanded(Scope, Text) :-
  want_sent_value(Scope, Content, Part),
  content_part(Content, Part, Text).

sent_value(Scope, Content, Part, Final) :-
  want_sent_value(Scope, Content, Part),
  content_part(Content, Part, Text),
  expanded(Scope, Text, Final).
