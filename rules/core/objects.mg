# Objects and their properties.
#
# A field holds everything that is ever stored in it, whatever the order of the stores. Fields are
# filled on demand: the value that a store gives is wanted only when something reads that key of
# that object. So a table of ten thousand constants costs only the entries that are read.
#
# The key "[]" stands for any item of a list, and for a key that is not known. Reading "{}" gives
# the keys themselves.

Decl field(Object, Key, Value)
  descr [doc("Something stores this value under this key of the object."), hook()].

Decl computed_field(Object, KeyValue, Value)
  descr [doc("Something stores this value under the key that another value gives."), hook()].

field(Object, Key, Value) :-
  value(Context, Base, Object), store(Base, Key, From),
  value(Context, From, Value), !basic(Object).

computed_field(Object, KeyValue, Value) :-
  value(Context, Base, Object), store_computed(Base, Index, From), !basic(Object),
  value(Context, Index, KeyValue), value(Context, From, Value).

want_key(KeyValue) :- computed_field(_, KeyValue, _).
field(Object, Key, Value) :- computed_field(Object, KeyValue, Value), key(KeyValue, Key).

# Reading

Decl property_read(Step, Object, Key)
  descr [
    doc("The step reads this key of the object, and has what it finds as its result."),
    hook()].

Decl computed_read(Step, Object, KeyValue)
  descr [doc("The step reads the key that a value gives."), hook()].

Decl want_property(Object, Key)
  descr [doc("Asks what the object has, or inherits, under this key."), hook()].

Decl property_value(Object, Key, How, Value)
  descr [
    doc("What the object has under the key. How is /own for a plain value, /getter for a function",
        "to call, and /unread for a member of Value, which is not looked into."),
    hook()].

want_value(Base) :- want_value(To), load(To, Base, _).

property_read(Step, Object, Key) :-
  value(Context, Base, Object), load(To, Base, Key), want_value(To), Object != /unknown,
  step(Step, To, Context).

# Many loads are of values that are not followed, so those take a short cut.
value(Context, To, /unknown) :- value(Context, Base, /unknown), load(To, Base, _), want_value(To).

want_value(Base) :- want_value(To), load_computed(To, Base, _).
want_value(Index) :- want_value(To), load_computed(To, _, Index).

computed_read(Step, Object, KeyValue) :-
  value(Context, Base, Object), load_computed(To, Base, Index), want_value(To),
  value(Context, Index, KeyValue),
  step(Step, To, Context).

want_property(Object, Key) :- property_read(_, Object, Key).

result(Step, Value) :-
  property_read(Step, Object, Key), !refined(/frugal),
  property_value(Object, Key, /own, Value).

# What an object has itself

Decl hidden_key(Key)
  descr [doc("The key is the language's own, so a key that is not known never means it."), hook()].

hidden_key("{}") :- subject(_).

Decl general_key(Key)
  descr [doc("The key stands for all the items or for all the keys.")].

general_key("[]").
general_key("{}").

property_value(Object, Key, /own, Value) :- want_property(Object, Key), field(Object, Key, Value).

property_value(Object, "[]", /own, Value) :-
  want_property(Object, "[]"),
  field(Object, Key, Value), !hidden_key(Key).

property_value(Object, Key, /own, Value) :-
  want_property(Object, Key), !hidden_key(Key), lacks_trait(Object, /unread),
  field(Object, "[]", Value).

# Run-time data has keys enough of its own, so a store under an unknown one can only be of an item.
property_value(Object, Key, /own, Value) :-
  want_property(Object, Key), item_key(Key),
  field(Object, "[]", Value).

property_value(Object, "{}", /own, Key) :-
  want_property(Object, "{}"),
  field(Object, Key, _), Key != "[]", !hidden_key(Key).

property_value(Object, "{}", /own, Key) :-
  want_property(Object, "{}"),
  slot(Object, Key, _), Key != "[]", !hidden_key(Key).

property_value(Object, "{}", /own, KeyValue) :-
  want_property(Object, "{}"),
  computed_field(Object, KeyValue, _), key(KeyValue, "[]").

property_value(Array, "{}", /own, /unknown) :- want_property(Array, "{}"), kind(Array, /array).

# What it may lack. Rules cannot ask whether a value is missing, so /undefined is a value too.

property_value(Object, Key, /own, /undefined) :-
  want_property(Object, Key), made_at(Object, /object, Point, _),
  !own_key(Point, Key), !inherit(Point, _), !general_key(Key).

property_value(Function, Key, /own, /undefined) :-
  want_property(Function, Key), made_at(Function, /function, Procedure, _),
  !own_key(Procedure, Key), !general_key(Key), !hidden_key(Key).

property_value(Array, Key, /own, /undefined) :-
  want_property(Array, Key), Array = {/array: Made}, !general_key(Key),
  role_of_step(Made, Role), Role != /split .

property_value(/undefined, Key, /own, /undefined) :- want_property(/undefined, Key), Key != "{}".

property_value(Constant, Key, /own, /unknown) :-
  want_property(Constant, Key),
  basic(Constant), Constant != /undefined .

# A value that is not looked into has members that are not either. Each is named by the step that
# reads it, so that a loop which walks a structure makes only one.

Decl member(Member, Base, Key)
  descr [doc("The value is what run-time data or a library's object has under this key."), hook()].

Decl transparent_key(Kind, Key)
  descr [doc("For values of this kind, the member under this key is the value itself."), hook()].

property_value(Object, Key, /unread, Object) :-
  want_property(Object, Key),
  kind(Object, Kind), kind_trait(Kind, /unread), !transparent_key(Kind, Key).

property_value(Object, Key, /own, Object) :-
  want_property(Object, Key),
  kind(Object, Kind), transparent_key(Kind, Key).

member({/data: Step}, Base, Key) :-
  property_read(Step, Object, Key),
  property_value(Object, Key, /unread, Base), kind(Base, /data).

member({/library: Step}, Base, Key) :-
  property_read(Step, Object, Key),
  property_value(Object, Key, /unread, Base), kind(Base, /library).

result(Step, Member) :- member(Member, _, _), Member = {/data: Step}.
result(Step, Member) :- member(Member, _, _), Member = {/library: Step}.
