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

Decl lacks_key(Object, Key, Point)
  descr [doc("The key is asked of the object, which was made at Point without it."), inline()].

lacks_key(Object, Key, Point) :-
  want_property(Object, Key), shape(Object, Point), !own_key(Point, Key).

Decl delegates(Object, Key, Source)
  descr [doc("The object has whatever the source has under the key.")].

delegates(Object, Key, Parent) :-
  lacks_key(Object, Key, Point), !underlay(Point, _), parent(Object, Parent).

want_property(Source, Key) :- delegates(_, Key, Source).

property_value(Object, Key, How, Value) :-
  delegates(Object, Key, Source), !refined(/frugal),
  property_value(Source, Key, How, Value).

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

Decl above(Object, Key, Parent)
  descr [doc("The key is looked up first in this parent, and then in what lies below.")].

above(Object, Key, Parent) :-
  lacks_key(Object, Key, Point), underlay(Point, _), parent(Object, Parent).

want_property(Parent, Key) :- above(_, Key, Parent).

Decl certain_above(Object, Key, How, Value)
  descr [doc("What was spread into the object last has this under the key."), inline()].

certain_above(Object, Key, How, Value) :-
  above(Object, Key, Parent), property_value(Parent, Key, How, Value),
  How != /unread, Value != /unknown, Value != /undefined .

property_value(Object, Key, How, Value) :-
  certain_above(Object, Key, How, Value), !refined(/frugal).

asks_whether(Parent, Key) :- above(_, Key, Parent).
asks_whether(Below, Key) :- looks_below(_, Key, Below).
may_lack(Object, Key) :- asks_whether(Object, Key), property_value(Object, Key, /unread, _).
may_lack(Object, Key) :- asks_whether(Object, Key), general_key(Key).

may_lack(Object, Key) :-
  asks_whether(Object, Key), property_value(Object, Key, /own, Gap), basic(Gap).

unsure_above(Object, Key) :- above(Object, Key, Parent), may_lack(Parent, Key).
looks_below(Object, Key, Below) :- unsure_above(Object, Key), lies_over(Object, Below).
delegates(Object, Key, Below) :- looks_below(Object, Key, Below).
unsure_below(Object, Key) :- looks_below(Object, Key, Below), may_lack(Below, Key).
delegates(Object, Key, Parent) :- unsure_below(Object, Key), above(Object, Key, Parent).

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
