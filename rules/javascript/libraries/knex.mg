# Knex's query builder, as in knex("orders").where(...).update(...), also through datasource-sql.

modelled("knex", "").
modelled("knex", "knex").
modelled("datasource-sql", "SQLDataSource().knex").

knex_instance({/library: Call}) :- modelled_call(Call, "knex", _).
knex_instance(Knex) :- access_path(Knex, "datasource-sql", "SQLDataSource().knex").

# knex_chain(Builder) is any link of a chain of calls, and knex_table(Builder, Table) its table.

knex_chain(Knex) :- knex_instance(Knex).
knex_chain(Builder) :- knex_table(Builder, _).
knex_chain({/library: Call}) :- knex_chain(Builder), library_call(Call, _, Builder).

knex_table({/library: Call}, Table) :-
  knex_instance(Knex), library_call(Call, Knex, _),
  argument(Call, 0, Table).

knex_table({/library: Call}, Table) :-
  knex_chain(Builder), method_call(Call, Builder, Method), :list:member(Method, ["from", "table"]),
  argument(Call, 0, Table).

knex_table({/library: Call}, Table) :- knex_table(Builder, Table), library_call(Call, _, Builder).

knex_methods(/select, ["select", "first", "count", "pluck"]).
knex_methods(/insert, ["insert"]).
knex_methods(/update, ["update", "increment"]).
knex_methods(/delete, ["del", "delete"]).
knex_method(Name, Op) :- knex_methods(Op, Names), :list:member(Name, Names).

knex_use(Call, Op, Table) :-
  knex_table(Builder, Table),
  method_call(Call, Builder, Method), knex_method(Method, Op).

# Methods that name a table of their own

knex_naming_method("into", /insert).

knex_naming_method(Name, /select) :-
  :list:member(Name, ["join", "innerJoin", "leftJoin", "rightJoin", "leftOuterJoin"]).

knex_use(Call, Op, Table) :-
  knex_chain(Builder), method_call(Call, Builder, Method), knex_naming_method(Method, Op),
  argument(Call, 0, Table).

# from(table) selects, unless the same chain deletes.

knex_from(Call, Site, Table) :-
  knex_chain(Builder), method_call(Call, Builder, "from"),
  argument(Call, 0, Table), site_of(Call, Site).

knex_use(Call, /select, Table) :- knex_from(Call, Site, Table), !knex_deletes(Site).
knex_use(Call, /delete, Table) :- knex_from(Call, Site, Table), knex_deletes(Site).

knex_verb(Site, Op) :-
  imported_package("knex"), knex_method(Name, Op), call_method(_, Site, _, Name).

knex_deletes(Site) :- knex_verb(Site, /delete).
knex_deletes(Next) :- knex_deletes(Site), call_method(_, Next, Site, _).

knex_deletes(Earlier) :-
  knex_deletes(Site), call_method(_, Site, Earlier, _),
  call_method(_, Earlier, _, _).

# A builder that is run with only conditions selects.

after_knex_verb(Site) :- knex_verb(Site, _).
after_knex_verb(Next) :- after_knex_verb(Site), call_method(_, Next, Site, _).

knex_use(Call, /select, Table) :-
  knex_table(Builder, Table), method_call(Call, Builder, Method),
  :string:matches(Method, "^(where|orderBy|limit)"),
  site_of(Call, Site), result_use(Site, /awaited), !after_knex_verb(Site).

# A table may be written with its schema and an alias: "shop.orders as o".

want_text(Table) :- knex_use(_, _, Table).

uses_resource(Call, Op, /table, Name) :-
  knex_use(Call, Op, Table), text_of(Table, Text),
  captured_around_symbols(Text, "^(?:[^ .]+[.])?([^ ,._-][^ ]*)", Name).
