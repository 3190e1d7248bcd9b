# Q.ninvoke(object, "method", ...) calls a method by its name.

modelled("q", Name) :- :list:member(Name, ["ninvoke", "nsend", "invoke"]).

named_invocation(Call, Step) :-
  modelled_call(Call, "q", Name), Name != "", substep(Step, /invoked, Call).

method_call(Step, Object, Method) :-
  named_invocation(Call, Step),
  argument(Call, 0, Object), argument(Call, 1, Method), is_text(Method).

forwards_arguments(Call, 2, Step, 0) :- named_invocation(Call, Step).
