# One value that stands for several which are not looked into, such as parts of events and
# responses. A variable could otherwise hold hundreds of them, and nothing that reads it could tell
# them apart.

Decl stands_for(Proxy, Value)
  descr [doc("The first value is the same as the second, or as others of its kind.")].

Decl writes_through(Proxy, Value)
  descr [doc("The proxy stands for the value, and storing into the one stores into the other.")].

stands_for(Proxy, Value) :- writes_through(Proxy, Value).
member(Proxy, Value, "") :- stands_for(Proxy, Value).

# A call or a read keeps its first few such results apart.

Decl unread_result(Step, Value, Number)
  descr [doc("A result that is wanted, and is not looked into."), numbered()].

unread_result(Step, Value, 0) :-
  result(Step, Value), has_trait(Value, /unread),
  site_of(Step, Site), want_value(Site).

value(Context, Site, Value) :-
  unread_result(Step, Value, Number), Number < 4, step(Step, Site, Context).

# A model knows a library's object by its identity, so those that one covers are always kept.

value(Context, Site, Library) :-
  unread_result(Step, Library, _), access_path(Library, _, _),
  step(Step, Site, Context).

further_result(Step, {/data: Made}, Data) :-
  unread_result(Step, Data, Number), Number >= 4, kind(Data, /data),
  substep(Made, /several, Step).

further_result(Step, {/library: Made}, Library) :-
  unread_result(Step, Library, Number), Number >= 4, kind(Library, /library),
  substep(Made, /several, Step).

value(Context, Site, Proxy) :- further_result(Step, Proxy, _), step(Step, Site, Context).
writes_through(Proxy, Value) :- further_result(_, Proxy, Value).

# A parameter of a shared context has one value for all the data that it is given.

passes_data({/data: Made}, Context, Target, Data) :-
  shares(Call, Shared, Procedure, Key), incoming(Call, Procedure, Target, Data), kind(Data, /data),
  fn:list:contains(Key, Target) = /true,
  called_context(Context, Procedure, Shared), substep(Made, {/passed: Target}, Context).

value(Context, Target, Proxy) :- passes_data(Proxy, Context, Target, _).
writes_through(Proxy, Data) :- passes_data(Proxy, _, _, Data).

# What a shared context returns is the data of many callers, such as every item that a repository
# reads. Each caller gets a value of its own, so what one stores there does not reach the others.

stands_for({/data: Call}, Data) :-
  shares(Call, Shared, Procedure, _), called_context(Context, Procedure, Shared),
  returns(Context, Procedure, Data), kind(Data, /data).

# What the application has stored in the value is read through the proxy.

Decl stored_in(Value)
  descr [doc("The value is not looked into, but the application stores something in it.")].

stored_in(Value) :- slot(Value, _, _), has_trait(Value, /unread).
stored_in(Value) :- field(Value, _, _), has_trait(Value, /unread).
stored_in(Proxy) :- stored_in(Value), stands_for(Proxy, Value).

Decl reads_through(Proxy, Value)
  descr [doc("The proxy has the fields that the application stores in the value.")].

reads_through(Proxy, Value) :- stands_for(Proxy, Value), stored_in(Value).

want_property(Value, Key) :- want_property(Proxy, Key), reads_through(Proxy, Value).

property_value(Proxy, Key, /own, Found) :-
  want_property(Proxy, Key), reads_through(Proxy, Value),
  property_value(Value, Key, /own, Found).

slot(Value, Key, From) :- writes_through(Proxy, Value), slot(Proxy, Key, From).
field(Value, Key, Stored) :- writes_through(Proxy, Value), field(Proxy, Key, Stored).
