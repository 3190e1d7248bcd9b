# Objects: fields, inheritance and spread.
#
#   field(Object, Key, Value)        something stores this
#   reads(Step, Object, Key)         a step asks for a key, and yields what is found
#   found(Object, Key, How, Value)   the answer to a lookup. How is /own for a plain value, /getter
#                                    for a function to call, /unread where Value is not looked into.

field(Object, Key, Value) :-
  value(Context, Base, Object), store(Base, Key, From), value(Context, From, Value), !immutable(Object).
keyed_field(Object, KeyValue, Value) :-
  value(Context, Base, Object), store_computed(Base, Index, From), !immutable(Object),
  value(Context, Index, KeyValue), value(Context, From, Value).
field(Object, Key, Value) :- keyed_field(Object, KeyValue, Value), key(KeyValue, Key).

immutable(/unknown).
immutable(/undefined).
immutable(/true).
immutable(/false).

# Most loads are of values that are not followed, so those take a short cut.
value(Context, To, /unknown) :- value(Context, Base, /unknown), load(To, Base, Key), !echoing_key(Key).
value(Context, To, /leftovers) :- value(Context, Base, /unknown), load(To, Base, Key), echoing_key(Key).
reads(fn:list:cons(To, Context), Object, Key) :- value(Context, Base, Object), load(To, Base, Key), Object != /unknown .
reads_by(fn:list:cons(To, Context), Object, KeyValue) :-
  value(Context, Base, Object), load_computed(To, Base, Index), value(Context, Index, KeyValue).

lookup(Object, Key) :- reads(_, Object, Key).
yields(Step, Value) :- reads(Step, Object, Key), found(Object, Key, /own, Value).

# Computed keys. One that is not known stands for every key, "[]".

keying(KeyValue) :- keyed_field(_, KeyValue, _).
keying(KeyValue) :- reads_by(_, _, KeyValue).
wanted(KeyValue) :- keying(KeyValue), :match_field(KeyValue, /text, _).

key(Text, Text) :- keying(Text), is_text(Text).
key(KeyValue, Text) :- keying(KeyValue), :match_field(KeyValue, /text, _), spelled(KeyValue, Text), !:string:matches(Text, "«(unknown|maybe|input|response):").
key(KeyValue, "[]") :- keying(KeyValue), :match_field(KeyValue, /text, _), spelled(KeyValue, Text), :string:matches(Text, "«(unknown|maybe|input|response):").
key(KeyValue, "[]") :- keying(KeyValue), keyless_kind(Kind), :match_field(KeyValue, Kind, _).
key(KeyValue, "[]") :- keying(KeyValue), immutable(KeyValue), KeyValue != /undefined .

keyless_kind(/object).
keyless_kind(/instance).
keyless_kind(/function).
keyless_kind(Kind) :- unread_kind(Kind).

# read_key(KeyValue, Key): a key that is only known at deployment may equal any other.
read_key(KeyValue, Key) :- key(KeyValue, Key).
read_key(KeyValue, "[]") :- key(KeyValue, Key), :string:contains(Key, "«"), !:string:starts_with(Key, "«ref:").

reads(Step, Object, Key) :- reads_by(Step, Object, KeyValue), read_key(KeyValue, Key).
yields(Step, /undefined) :- reads_by(Step, _, KeyValue), read_key(KeyValue, "[]").
yields(Step, /undefined) :- reads_by(Step, _, /undefined).

# What an object has itself.

found(Object, Key, /own, Value) :- lookup(Object, Key), field(Object, Key, Value).
found(Object, "[]", /own, Value) :- lookup(Object, "[]"), field(Object, Key, Value), !hidden_key(Key).
found(Object, Key, /own, Value) :- lookup(Object, Key), field(Object, "[]", Value), !hidden_key(Key).

found(Object, "{}", /own, Key) :- lookup(Object, "{}"), has_key(Object, Key), Key != "[]", !hidden_key(Key).
found(Object, "{}", /own, KeyValue) :- lookup(Object, "{}"), keyed_field(Object, KeyValue, _), key(KeyValue, "[]").
found(Array, "{}", /own, /unknown) :- lookup(Array, "{}"), :match_field(Array, /array, _).
found(Array, "length", /own, /unknown) :- lookup(Array, "length"), :match_field(Array, /array, _).

has_key(Object, Key) :- lookup(Object, "{}"), field(Object, Key, _).
found(Function, "name", /own, Name) :- lookup(Function, "name"), :match_field(Function, /function, Procedure), procedure(Procedure, _, Name).
has_key(Object, Key) :- getter(Object, Key, _).

hidden_key("{}").
hidden_key("length").
hidden_key("prototype").
hidden_key("constructor").
hidden_key("hasOwnProperty").
hidden_key("toString").
hidden_key("then").

# What it may lack. Rules cannot ask whether a value is missing, so that is a value too.

found(Object, Key, /own, /undefined) :-
  lookup(Object, Key), :match_field(Object, /object, Point), !own_key(Point, Key), !has_parent(Point), !general_key(Key).
found(Function, Key, /own, /undefined) :-
  lookup(Function, Key), :match_field(Function, /function, Procedure), !own_key(Procedure, Key), !general_key(Key), Key != "prototype".
found(Array, Key, /own, /undefined) :- lookup(Array, Key), :match_field(Array, /array, _), !general_key(Key).
found(/undefined, Key, /own, /undefined) :- lookup(/undefined, Key), Key != "{}".
found(Constant, Key, /own, /unknown) :- lookup(Constant, Key), immutable(Constant), Constant != /undefined, !echoing_key(Key).

general_key("[]").
general_key("{}").

has_parent(Point) :- inherit(Point, _).

# Inheritance and spread: a key that an object does not start with is also looked up in its parent.

parent(Object, Parent) :- value(Context, Child, Object), inherit(Child, From), value(Context, From, Parent), !immutable(Object).

shape(Object, Point) :- parent(Object, _), :match_field(Object, /object, Point).
shape(Object, Procedure) :- parent(Object, _), :match_field(Object, /function, Procedure).
shape(Object, 0) :- parent(Object, _), :match_field(Object, /instance, _).

delegates(Object, Key, Point, Parent) :- lookup(Object, Key), shape(Object, Point), !own_key(Point, Key), parent(Object, Parent).
lookup(Parent, Key) :- delegates(_, Key, _, Parent).
found(Object, Key, How, Value) :- delegates(Object, Key, Point, Parent), !has_underlay(Point), found(Parent, Key, How, Value).

# In {...below, ...above}, what above is sure to have wins. What it only might have, because it is
# not known, counts where below has nothing certain.

has_underlay(Point) :- underlay(Point, _).

above(Object, Key, How, Value) :- delegates(Object, Key, Point, Parent), has_underlay(Point), found(Parent, Key, How, Value).
unsure_above(Object, Key, /unread, Value) :- above(Object, Key, /unread, Value).
unsure_above(Object, Key, /own, Value) :- above(Object, Key, /own, Value), immutable(Value).
unsure_above(Object, Key, /own, /undefined) :- delegates(Object, Key, Point, _), has_underlay(Point), general_key(Key).

sinks(Object, Key, Below) :-
  unsure_above(Object, Key, _, _), :match_field(Object, /object, Point), :match_field(Object, /in, Context),
  underlay(Point, From), value(Context, From, Below).
lookup(Below, Key) :- sinks(_, Key, Below).
below(Object, Key, How, Value) :- sinks(Object, Key, Below), found(Below, Key, How, Value).

found(Object, Key, How, Value) :- above(Object, Key, How, Value), How != /unread, Value != /unknown, Value != /undefined .
found(Object, Key, How, Value) :- above(Object, Key, How, Value), general_key(Key).
found(Object, Key, How, Value) :- below(Object, Key, How, Value).
found(Object, Key, How, Value) :- unsure_above(Object, Key, How, Value), below(Object, Key, /unread, _).
found(Object, Key, How, Value) :- unsure_above(Object, Key, How, Value), below(Object, Key, /own, Gap), immutable(Gap).

# A value that is not looked into has members that are not either. Each is named by the step that
# reads it, so that a loop which walks a structure makes only one.

found(Object, Key, /unread, Object) :-
  lookup(Object, Key), unread_kind(Kind), :match_field(Object, Kind, _), !echoing_key(Key), !transparent_key(Kind, Key).
found(Library, Key, /own, Library) :- lookup(Library, Key), transparent_key(/library, Key), :match_field(Library, /library, _).

transparent_key(/library, "default").

reads_unread(Step, Base, Key) :- reads(Step, Object, Key), found(Object, Key, /unread, Base).
member(Step, {/data: Step}, Base, Key) :- reads_unread(Step, Base, Key), :match_field(Base, /data, _), !sensitivity(/none).
yields(Step, /unknown) :- reads_unread(Step, Base, _), :match_field(Base, /data, _), sensitivity(/none).
member(Step, {/library: Step}, Base, Key) :- reads_unread(Step, Base, Key), :match_field(Base, /library, _).
yields(Step, Member) :- member(Step, Member, _, _).

# Getters and setters.

getter(Object, Key, Getter) :- value(Context, Base, Object), accessor(Base, /get, Key, From), value(Context, From, Getter).
found(Object, Key, /getter, Getter) :- lookup(Object, Key), getter(Object, Key, Getter).
found(Object, Key, /getter, Getter) :- lookup(Object, Key), getter(Object, "[]", Getter), !hidden_key(Key).
found(Object, "[]", /getter, Getter) :- lookup(Object, "[]"), getter(Object, _, Getter).
calling(Step, Getter, Object) :- reads(Step, Object, Key), found(Object, Key, /getter, Getter).

has_setter(Key) :- accessor(_, /set, Key, _).
found(Object, Key, /setter, Setter) :- value(Context, Base, Object), accessor(Base, /set, Key, From), value(Context, From, Setter).
sets(Step, Object, Key, Value) :-
  value(Context, Base, Object), store(Base, Key, From), has_setter(Key), value(Context, From, Value),
  Step = fn:list:cons(/set, fn:list:cons(From, Context)).
lookup(Object, Key) :- sets(_, Object, Key, _).
calling(Step, Setter, Object) :- sets(Step, Object, Key, _), found(Object, Key, /setter, Setter).
argument(Step, 0, Value) :- sets(Step, _, _, Value).
