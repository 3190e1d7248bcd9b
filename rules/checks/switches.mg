# Recognises a call that belongs to a feature that is switched off, so that checks do not report it.
# A template that turns a feature off with a parameter usually leaves out its permissions and
# variables too.

Decl switched(Actor, Call)
  descr [doc("The call may belong to a feature that a parameter has switched off.")].

has_switch(Stack) :- parameter(Stack, _, Value), :list:member(Value, ["", "false"]).

switched(Actor, Call) :-
  performs(Actor, Call, _, _, Node),
  type_of(Node, /compound),
  guarded(Call),
  resource(Actor, _, _, Stack),
  has_switch(Stack).
