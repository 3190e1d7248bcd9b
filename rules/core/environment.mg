# The environment variables of a function, which is the value /environment.
#
# A variable that the function is not given is absent, but keeps its name as «unset:NAME».

Decl environment_value(Key, Value)
  descr [doc("The subject starts with this variable."), hook()].

Decl environment_read(Key)
  descr [doc("The subject's code reads this variable.")].

Decl unset_variable(Actor, Key)
  descr [doc("The subject reads this variable, and is not given it.")].

environment_read(Key) :- want_property(/environment, Key), !general_key(Key), !hidden_key(Key).

property_value(/environment, Key, /own, Value) :-
  environment_read(Key), environment_value(Key, Value).

unset_variable(Actor, Key) :- environment_read(Key), !environment_value(Key, _), subject(Actor).

property_value(/environment, Key, /own, fn:string:concat("«unset:", Key, "»")) :-
  unset_variable(_, Key).

property_value(/environment, "[]", /own, /unknown) :- want_property(/environment, "[]").

property_value(/environment, "{}", /own, Key) :-
  want_property(/environment, "{}"),
  environment_value(Key, Value), Value != /false .

Decl set_in_code(Key)
  descr [doc("The subject's own code gives this variable a value.")].

set_in_code(Key) :- field(/environment, Key, _).
