# env-var: env.get("KEY").required().asString() reads the environment.

modelled("env-var", "get().*").

env_reader({/library: Call}, Key) :-
  modelled_call(Call, "env-var", "get"),
  argument(Call, 0, Key), is_text(Key).

env_reader({/library: Call}, Key) :- env_reader(Reader, Key), library_call(Call, _, Reader).

property_read(Call, /environment, Key) :-
  env_reader(Reader, Key),
  method_call(Call, Reader, Method), :string:starts_with(Method, "as").
