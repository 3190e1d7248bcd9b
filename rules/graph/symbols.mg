# Filling in symbols: what another stack provides, and what arrives at run time.
#
# Ask with closing(Scope, Text). closed(Scope, Text, Final) gives each text that it can come to.
# A scope is an actor, whose event fills «input:», or a stack. What nothing provides stays symbolic.

provided(Symbol) :- provides(Symbol, _).

open_symbol(Text, Before, Symbol, After) :- closing(_, Text), first_symbol(Text, "export|output|ssm|input|response", Before, Symbol, After).
closed(Scope, Text, Text) :- closing(Scope, Text), !:string:matches(Text, "«(export|output|ssm|input|response):[^«»]*»").

filling(Scope, Symbol) :- closing(Scope, Text), open_symbol(Text, _, Symbol, _).
filled(Scope, Text, Next) :-
  closing(Scope, Text), open_symbol(Text, Before, Symbol, After), stands_for(Scope, Symbol, Value),
  text_joined(Before, Value, Left), text_joined(Left, After, Next).
closing(Scope, Next) :- filled(Scope, _, Next).
closed(Scope, Text, Final) :- filled(Scope, Text, Next), closed(Scope, Next, Final).

# Exports, outputs and SSM parameters. One that is provided by no stack is marked as outer.

closing(Scope, Text) :- filling(Scope, Symbol), provides(Symbol, Text).
stands_for(Scope, Symbol, Value) :- filling(Scope, Symbol), provides(Symbol, Text), closed(Scope, Text, Value).
stands_for(Scope, Symbol, fn:string:replace(Symbol, "«", "«outer", 1)) :-
  filling(Scope, Symbol), !provided(Symbol), :string:matches(Symbol, "^«(export|output|ssm):").

# Run-time data is filled in by events/relay.mg, where it can be. The rest of the text may name
# the resource even so, as in a queue URL whose region comes from the event.
stands_for(Scope, Symbol, "«maybe:»") :- filling(Scope, Symbol), :string:matches(Symbol, "^«(input|response):").
