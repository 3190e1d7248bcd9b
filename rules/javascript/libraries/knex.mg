# Knex's query builder, as in knex("orders").where(...).update(...), also through datasource-sql.

modelled("knex", "").
modelled("knex", "knex").
modelled("datasource-sql", "SQLDataSource().knex").

knex_instance({/library: Call}) :- modelled_call(Call, "knex", _).
knex_instance(Knex) :- access_path(Knex, "datasource-sql", "SQLDataSource().knex").

# A transaction is an instance too, whether it is returned or passed to a callback.
knex_instance({/library: Call}) :- knex_instance(Knex), method_call(Call, Knex, "transaction").

# The callback of a subquery is given a builder of its own.
argument(Step, 0, {/library: Call}) :-
  query_chain(Call), method_call(Call, _, "modify"), substep(Step, /assumed, Call).

subquery_run(Step, Function) :-
  query_chain(Call), method_call(Call, _, Method),
  :string:matches(Method, "(?i)where|^(with|union|from|intersect|except)"),
  substep(Step, /assumed, Call), runs(Step, Function).

knex_instance({/library: Step}) :- subquery_run(Step, _).
argument(Step, 0, {/library: Step}) :- subquery_run(Step, _).
callee(Step, Function, {/library: Step}) :- subquery_run(Step, Function).

knex_call(Call, Method) :- knex_instance(Knex), method_call(Call, Knex, Method).
query_chain(Call) :- knex_call(Call, Method), Method != "transaction", Method != "raw".

query_start(Call, Table) :-
  knex_instance(Knex), library_call(Call, Knex, _), argument(Call, 0, Table).

query_start(Call, Table) :-
  query_chain(Call), method_call(Call, _, Method), :list:member(Method, ["from", "table", "into"]),
  argument(Call, 0, Table).

names_table(Call, /insert, Table) :- knex_call(Call, "batchInsert"), argument(Call, 0, Table).

query_methods(/select, ["select", "first", "count", "pluck"]).
query_methods(/insert, ["insert", "upsert"]).
query_methods(/update, ["update", "upsert", "increment", "decrement"]).
query_methods(/delete, ["del", "delete", "truncate"]).
