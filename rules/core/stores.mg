# Which stores matter: the demand side of objects.mg.

# A store into a literal, as in {TableName: name}, is found from the literal when its key is read.

Decl is_literal(Point)
  descr [doc("An object or an array is written at this point.")].

is_literal(Point) :- allocate(_, Point).
is_literal(Point) :- allocate_array(_, Point, _).

Decl literal_point(Object, Point)
  descr [doc("The object or array was made at this point."), inline()].

literal_point(Object, Point) :-
  tag_of(Object, Kind), kind_trait(Kind, /literal),
  made_at(Object, Kind, Point, _).

want_value(From) :-
  want_property(Object, Key),
  literal_point(Object, Point), store(Point, Key, From).

# Any other store can be into any object, so its base is wanted whenever its procedure runs. What it
# stores waits in a slot of that object.

Decl other_store(Base, Key, From)
  descr [doc("Reading this key of Base needs the variable From. [] is for any key."), hook()].

other_store(Base, Key, From) :- store(Base, Key, From), !is_literal(Base).
other_store(Base, "[]", From) :- store(Base, "[]", From).
other_store(Base, "[]", From) :- store_computed(Base, _, From).
other_store(Base, "[]", Index) :- store_computed(Base, Index, _).

want_owner(Base) :- other_store(Base, _, _), !is_literal(Base).

Decl changes(Procedure, Base)
  descr [doc("The procedure stores into the object in this variable, which is not a literal.")].

changes(Procedure, Base) :- other_store(Base, _, _), !is_literal(Base), owner(Base, Procedure).
want_value(Base) :- reached(Procedure), changes(Procedure, Base).

Decl slot(Object, Key, From)
  descr [doc("This variable gives what the object has under the key."), hook()].

slot(Object, Key, From) :- value(_, Base, Object), other_store(Base, Key, From), !basic(Object).

want_value(From) :- slot(Object, Key, From), want_property(Object, Key).

want_value(From) :-
  slot(Object, "[]", From), lacks_trait(Object, /unread), want_property(Object, _).

want_value(From) :- slot(Object, "[]", From), want_property(Object, Key), item_key(Key).

# What is stored on a library's object may be read by code that is not seen.
want_value(From) :- slot(Object, _, From), has_trait(Object, /foreign).

# Going through all of an object's fields

Decl want_slots(Object)
  descr [doc("Asks for all the slots of the object, those of its literal too."), hook()].

slot(Object, Key, From) :-
  want_slots(Object), literal_point(Object, Point), store(Point, Key, From).

Decl want_fields(Object)
  descr [doc("All the fields of the object can matter."), hook()].

want_slots(Object) :- want_property(Object, "{}").
want_fields(Object) :- want_property(Object, "[]").
want_value(From) :- want_fields(Object), slot(Object, _, From).
want_value(From) :- want_fields(Object), literal_point(Object, Point), store(Point, _, From).

Decl want_all_fields(Object)
  descr [doc("All the fields of the object can matter, at any depth."), hook()].

want_fields(Object) :- want_all_fields(Object).

want_all_fields(Inner) :-
  want_all_fields(Object), field(Object, _, Inner), has_trait(Inner, /literal).

want_all_fields(Source) :- want_all_fields(Object), spread_into(Object, Source).

# A search for functions or clients passes over what cannot be one. It would otherwise make all the
# data matter that is ever logged or validated.

Decl want_code_fields(Object)
  descr [doc("The fields of the object that may hold a function or a client can matter."), hook()].

Decl is_constant(Variable)
  descr [doc("The source spells out the variable's value.")].

is_constant(Variable) :- literal(_, Variable, _).
is_constant(Variable) :- constant(_, Variable, _).

Decl variable_store(Point, From)
  descr [doc("The literal has a field that is not made of constants alone.")].

variable_store(Point, From) :- store(Point, _, From), !is_constant(From), !is_literal(From).
variable_store(Point, From) :- inherit(Point, From), is_literal(Point).
variable_store(Point, From) :- underlay(Point, From).
variable_store(Point, Inner) :- variable_store(Inner, _), store(Point, _, Inner), is_literal(Inner).

# An object that is made while a request is handled is mostly data, so only those of its fields
# count that the source shows to be functions, instances or a module's variables.

Decl names_code(Variable)
  descr [doc("The source shows that the variable may hold or lead to a function or a client.")].

names_code(Variable) :- closure(_, Variable, _).
names_code(Variable) :- construct(_, Variable, _).
names_code(Variable) :- capture(_, /module, _, Variable).
names_code(To) :- names_code(From), assign(To, From).
names_code(Variable) :- names_code(Outer), capture(_, /outer, Outer, Variable).
names_code(To) :- names_code(Base), load(To, Base, _).
names_code(Point) :- names_code(From), store(Point, _, From), is_literal(Point).
names_code(Point) :- names_code(From), inherit(Point, From), is_literal(Point).
names_code(Point) :- names_code(From), underlay(Point, From).

want_value(From) :-
  want_code_fields(Object), literal_point(Object, Point),
  variable_store(Point, From), names_code(From).

want_value(From) :- want_code_fields(Object), slot(Object, _, From), names_code(From).

# All fields count if the object is made at start-up, or is written for the very call that gets it.

Decl is_setting(Object)
  descr [doc("The literal is likely to be configuration, and not data."), hook()].

is_setting(Object) :-
  want_code_fields(Object), kind(Object, Kind), kind_trait(Kind, /literal),
  :match_field(Object, Kind, Made), while_loading(Made).

want_value(From) :-
  want_code_fields(Object), is_setting(Object),
  literal_point(Object, Point), variable_store(Point, From).

want_value(From) :- want_code_fields(Object), is_setting(Object), slot(Object, _, From).
