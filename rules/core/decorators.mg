# Decorators that come from libraries, and the declared types that go with them. Frameworks use both
# to find the application's classes. A slot is "" for the class itself, the name of a member, or the
# position of a constructor's parameter.

Decl decorated(Class, Slot, Call)
  descr [doc("This slot of the class has the decorator that this library call made.")].

want_value(Variable) :- want_value(Owner), decorator(Owner, _, Variable).

decorated(Class, Slot, Call) :-
  value(Context, Variable, {/library: Call}), decorator(Owner, Slot, Variable),
  value(Context, Owner, Class).

Decl slot_type(Class, Slot, Type)
  descr [doc("This slot of the class is declared to hold an instance of this other class.")].

want_value(Variable) :- want_value(Owner), declared_type(Owner, _, Variable).

slot_type(Class, Slot, Type) :-
  value(Context, Variable, Type), declared_type(Owner, Slot, Variable),
  value(Context, Owner, Class).
