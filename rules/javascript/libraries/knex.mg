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

# A subquery has tables of its own, so join(knex.raw("? as totals", [query])) names none.

raw_table(Raw) :- names_table(_, _, {/library: Raw}), knex_call(Raw, "raw").
raw_binding(Raw, Value) :- raw_table(Raw), argument(Raw, 1, Value).
want_fields(Values) :- raw_binding(_, Values), has_trait(Values, /literal).

raw_binding(Raw, Value) :-
  raw_table(Raw), argument(Raw, 1, Values), has_trait(Values, /literal), field(Values, _, Value).

raw_subquery(Raw) :- raw_binding(Raw, Builder), builds_statement(Builder).

raw_subquery(Raw) :-
  raw_table(Raw), argument(Raw, 0, Text), is_text(Text),
  :string:matches(Text, "(?i)^[\\s(]*select\\s").

not_a_resource(Call, Name) :-
  names_table(Call, _, {/library: Raw}), raw_subquery(Raw),
  built_table(Call, _, Name), :string:matches(Name, "^«(unknown|maybe):").
