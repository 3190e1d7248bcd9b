# convict: config.get("a.b") gives the variable that the schema names there, or else its default.

modelled("convict", "().get").

convict_setting(Call, Variable, Default) :-
  modelled_call(Call, "convict", "().get"), argument(Call, 0, Path), is_text(Path),
  Variable = fn:string:concat("maker.0.", Path, ".env"),
  Default = fn:string:concat("maker.0.", Path, ".default").

want_path(Call, Variable) :- convict_setting(Call, Variable, _).
want_path(Call, Default) :- convict_setting(Call, _, Default).

convict_variable(Call, Key, Default) :-
  convict_setting(Call, Variable, Default),
  path_value(Call, Variable, Key), is_text(Key).

property_read(Call, /environment, Key) :- convict_variable(Call, Key, _), environment_value(Key, _).

result(Call, Value) :-
  convict_variable(Call, Key, Default), !environment_value(Key, _),
  path_value(Call, Default, Value).
