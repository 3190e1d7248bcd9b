# Reports each trigger or destination that gives no edge, because its target is a type of resource
# that svcgraph does not draw, such as a container task.

has_end(Item) :- end(Item, _).

loose_end(Item, File, Line) :-
  trigger(Event, Item),
  !has_end(Item),
  event_position(Event, File, Line).

loose_end(Item, File, Line) :- destination(_, _, Item, File, Line), !has_end(Item).

loose_end_name(Item, fn:string:concat(Name, " (", Type, ")")) :-
  loose_end(Item, _, _),
  resource(Item, Type, Name, _).

loose_end_name(Item, Shown) :-
  loose_end(Item, _, _),
  reference(Item, _, Text, _),
  displayed(Text, Shown).

diagnostic("no-node", Message, File, Line) :-
  loose_end(Item, File, Line),
  loose_end_name(Item, Name),
  Message = fn:string:concat(
    "the target ", Name, " is a type of resource that svcgraph does not draw, ",
    "so there is no edge").
