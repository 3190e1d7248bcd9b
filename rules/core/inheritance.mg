# Inheritance and spread. A key that an object does not start with is also looked up in its parent:
# a base class, or the object that was spread into it.

Decl parent(Object, Parent)
  descr [doc("Keys that the object lacks are looked up in this one."), hook()].

other_store(Child, "[]", From) :- inherit(Child, From).

parent(Object, Parent) :-
  value(Context, Child, Object), inherit(Child, From),
  value(Context, From, Parent), !basic(Object).

# An instance starts with no keys, so its point is one that has none.
shape(Object, Point) :- parent(Object, _), made_at(Object, /object, Point, _).
shape(Object, Procedure) :- parent(Object, _), made_at(Object, /function, Procedure, _).
shape(Object, 0) :- parent(Object, _), kind(Object, /instance).

delegates(Object, Key, Point, Parent) :-
  want_property(Object, Key), shape(Object, Point), !own_key(Point, Key),
  parent(Object, Parent).

want_property(Parent, Key) :- delegates(_, Key, _, Parent).

property_value(Object, Key, How, Value) :-
  delegates(Object, Key, Point, Parent), !underlay(Point, _),
  property_value(Parent, Key, How, Value).

# In {...below, ...above}, what `above` is sure to have wins. What it only might have, because it is
# not known, counts where `below` has nothing certain.

Decl lies_over(Object, Below)
  descr [doc("Keys that both the object and its parent lack are looked up in this one.")].

other_store(Child, "[]", From) :- underlay(Child, From).

lies_over(Object, Below) :-
  value(Context, Child, Object), underlay(Child, From),
  value(Context, From, Below).

Decl spread_into(Object, Source)
  descr [doc("The object has the keys of this other one, as its parent or from below.")].

spread_into(Object, Parent) :- parent(Object, Parent), kind(Object, /object).
spread_into(Object, Below) :- lies_over(Object, Below).

above(Object, Key, How, Value) :-
  delegates(Object, Key, Point, Parent), underlay(Point, _),
  property_value(Parent, Key, How, Value).

unsure_above(Object, Key, /unread, Value) :- above(Object, Key, /unread, Value).
unsure_above(Object, Key, /own, Value) :- above(Object, Key, /own, Value), basic(Value).

unsure_above(Object, Key, /own, /undefined) :-
  delegates(Object, Key, Point, _),
  underlay(Point, _), general_key(Key).

looks_below(Object, Key, Below) :- unsure_above(Object, Key, _, _), lies_over(Object, Below).
want_property(Below, Key) :- looks_below(_, Key, Below).

below(Object, Key, How, Value) :-
  looks_below(Object, Key, Below),
  property_value(Below, Key, How, Value).

property_value(Object, Key, How, Value) :-
  above(Object, Key, How, Value),
  How != /unread, Value != /unknown, Value != /undefined .

property_value(Object, Key, How, Value) :- above(Object, Key, How, Value), general_key(Key).
property_value(Object, Key, How, Value) :- below(Object, Key, How, Value).

property_value(Object, Key, How, Value) :-
  unsure_above(Object, Key, How, Value),
  below(Object, Key, /unread, _).

property_value(Object, Key, How, Value) :-
  unsure_above(Object, Key, How, Value),
  below(Object, Key, /own, Gap), basic(Gap).

# Copying all the fields of one object into another, which keeps its own as well.

Decl copies_fields(Target, Source)
  descr [doc("The target gets every field of the source."), hook()].

want_slots(Source) :- copies_fields(_, Source).
slot(Target, Key, From) :- copies_fields(Target, Source), slot(Source, Key, From), !basic(Target).

field(Target, Key, Value) :-
  copies_fields(Target, Source),
  field(Source, Key, Value), !basic(Target).

getter(Target, Key, Getter) :- copies_fields(Target, Source), getter(Source, Key, Getter).
copies_fields(Target, Below) :- copies_fields(Target, Source), lies_over(Source, Below).

parent(Target, Inherited) :-
  copies_fields(Target, Source),
  parent(Source, Inherited), !basic(Inherited).

# The keys of the event or of the environment are not known, so they cannot be copied one by one.
parent(Target, Source) :- copies_fields(Target, Source), kind(Source, /data).
parent(Target, /environment) :- copies_fields(Target, /environment).
