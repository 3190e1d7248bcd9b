# Calls of something about which nothing is known. It may call the functions that it is given.

Decl unread_call(Call)
  descr [doc("The step calls something that is neither read nor modelled."), hook()].

unread_call(Call) :- callee(Call, /unknown, _).
unread_call(Call) :- callee(Call, {/data: _}, _).

result(Call, /unknown) :- unread_call(Call).

Decl takes_only_data(Site)
  descr [doc("If the callee at this site is not known, it calls none of its arguments."), hook()].

want_arguments(Site) :- unread_call(Call), origin(Call, Site, _), !takes_only_data(Site).

Decl called_back(Step, Function)
  descr [doc("In this substep, something that is not known calls the function.")].

called_back(Step, Function) :-
  unread_call(Call), argument(Call, _, Function), is_callback(Function),
  substep(Step, /callback, Call).

callee(Step, Function, /unknown) :- called_back(Step, Function).
padded(Step, 0, /unknown) :- called_back(Step, _).
tail_role(/callback).

# A logger only prints what it is given. All that comes from a logging package is the one value
# /logger, whose methods for the levels of a log do nothing.

Decl log_method(Language, Name)
  descr [doc("This method of a logger prints its arguments."), hook()].

property_value(/logger, Key, /own, /logger) :- want_property(/logger, Key).
result(Call, /logger) :- callee(Call, /logger, _).
result(Call, /logger) :- method_call(Call, /logger, _).

unread_call(Call) :-
  method_call(Call, /logger, Key),
  actor_language(Language), !log_method(Language, Key).
