# Expands the symbols in a text. A symbol is a placeholder for a value that is not written where it
# is used, such as «export:JobsArn» for an Fn::ImportValue, or «input:detail.table» for a field of a
# function's event.
#
# The scope says whose event «input:» means. It is an actor, a message (see events/semantics.mg) or
# a stack. A symbol whose value nothing gives stays a symbol.

Decl want_expanded(Scope, Text) descr [doc("Asks for the expansions of this text."), hook()].

Decl expanded(Scope, Text, Final)
  descr [doc("Final is the text with each of its symbols replaced by a possible value.")].

Decl want_symbol_value(Scope, Symbol)
  descr [doc("Asks for the values of a symbol in a text that is being expanded.")].

Decl symbol_value(Scope, Symbol, Value)
  descr [doc("In this scope, the symbol can have this value."), hook()].

next_symbol(Text, Before, Symbol, After) :-
  want_expanded(_, Text),
  first_symbol(Text, "export|output|ssm|input|response", Before, Symbol, After).

expanded(Scope, Text, Text) :-
  want_expanded(Scope, Text),
  !:string:matches(Text, "«(export|output|ssm|input|response):[^«»]*»").

want_symbol_value(Scope, Symbol) :- want_expanded(Scope, Text), next_symbol(Text, _, Symbol, _).

expansion_step(Scope, Text, Next) :-
  want_expanded(Scope, Text),
  next_symbol(Text, Before, Symbol, After),
  symbol_value(Scope, Symbol, Value),
  text_joined(Before, Value, Left),
  text_joined(Left, After, Next).

want_expanded(Scope, Next) :- expansion_step(Scope, _, Next).
expanded(Scope, Text, Final) :- expansion_step(Scope, Text, Next), expanded(Scope, Next, Final).

# Exports, outputs and SSM parameters. One that no stack provides is renamed, as in
# «outerexport:JobsArn», so that it is not expanded again.

want_expanded(Scope, Text) :- want_symbol_value(Scope, Symbol), provides(Symbol, Text).

symbol_value(Scope, Symbol, Value) :-
  want_symbol_value(Scope, Symbol),
  provides(Symbol, Text),
  expanded(Scope, Text, Value).

symbol_value(Scope, Symbol, fn:string:replace(Symbol, "«", "«outer", 1)) :-
  want_symbol_value(Scope, Symbol),
  !provided(Symbol),
  :string:matches(Symbol, "^«(export|output|ssm):").

# events/relay.mg adds the values of run-time data, where it can find them. «maybe:» stands for any
# other value. The rest of the text may name the resource even so, as in a queue URL whose region
# comes from the event.
symbol_value(Scope, Symbol, "«maybe:»") :-
  want_symbol_value(Scope, Symbol),
  :string:matches(Symbol, "^«(input|response):").
