# Squel, whose chains name their verb and table as Knex's do: squel.delete().from("orders").

squel_package(Import) :- imported_package(Import), :list:member(Import, ["squel", "safe-squel"]).
want_from_package(Import) :- squel_package(Import).

squel_call(Call, Method) :- squel_package(Import), package_call(Call, Import, Method).

query_chain(Call) :-
  squel_call(Call, Method), :list:member(Method, ["select", "insert", "update", "delete"]).

names_table(Call, /select, Table) :-
  squel_call(Call, Method), :string:ends_with(Method, "_join"), argument(Call, 0, Table).
