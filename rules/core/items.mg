# Subscripts in a language that keeps items apart from attributes, so that d["get"] is not d.get.
#
# Lists, mappings and run-time data have their items as their fields; the language's methods are
# not stored among them. Only an instance has both, and keeps its items in an object of their own.

want_value(Base) :- want_value(To), load_item(To, Base, _).
want_value(Index) :- want_value(To), load_item(To, _, Index).

other_store(Base, "[]", From) :- store_item(Base, _, From).
other_store(Base, "[]", Index) :- store_item(Base, Index, _).

subscripted(Object) :- value(_, Base, Object), load_item(_, Base, _).
subscripted(Object) :- value(_, Base, Object), store_item(Base, _, _).

items_of(Object, Object) :- subscripted(Object), kind(Object, Kind), Kind != /instance .

items_of(Instance, {/object: Step}) :-
  subscripted(Instance), Instance = {/instance: Made},
  substep(Step, /items, Made).

slot(Items, "[]", From) :- items_of(Instance, Items), Items != Instance, slot(Instance, "[]", From).

computed_read(Step, Items, KeyValue) :-
  value(Context, Base, Object), load_item(To, Base, Index), want_value(To),
  items_of(Object, Items), value(Context, Index, KeyValue),
  step(Step, To, Context).

computed_field(Items, KeyValue, Value) :-
  value(Context, Base, Object), store_item(Base, Index, From),
  items_of(Object, Items), !basic(Items),
  value(Context, Index, KeyValue), value(Context, From, Value).
