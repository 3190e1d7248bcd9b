# SQL and PartiQL: the tables that a statement names.

sql_package("pg"). sql_package("pg-promise"). sql_package("postgres"). sql_package("serverless-postgres").
sql_package("mysql"). sql_package("mysql2"). sql_package("mysql2/promise"). sql_package("serverless-mysql").
sql_package("promise-mysql"). sql_package("mariadb"). sql_package("mssql"). sql_package("oracledb").
sql_package("knex"). sql_package("sequelize"). sql_package("typeorm"). sql_package("@prisma/client").
sql_package("data-api-client"). sql_package("@neondatabase/serverless"). sql_package("@planetscale/database").

sql_methods(["query", "execute", "queryAsync", "raw", "unsafe", "any", "one", "none", "many", "oneOrNone", "manyOrNone",
  "$queryRaw", "$executeRaw", "$queryRawUnsafe", "$executeRawUnsafe"]).
sql_method(Name) :- sql_methods(Names), :list:member(Name, Names).

# Connections come out of pools, callbacks and transactions in many ways, so the client is not
# traced: in a function that loads an SQL package, a query method of any unread object counts if
# what it is given reads as a statement.

uses_sql(Import) :- requires(_, Import), sql_package(Import).
sql_call(Call) :- uses_sql(_), sends(Call, Receiver, Method), sql_method(Method), unread_kind(Kind), :match_field(Receiver, Kind, _).
sql_call(Call) :- uses_sql(_), sends(Call, /unknown, Method), sql_method(Method).
sql_call(Call) :- uses_sql(_), library_call(Call, _, /undefined).

sql_argument(fn:list:cons(/sql, Call), Call) :- sql_call(Call).
part(Step, "", Value) :- sql_argument(Step, Call), argument(Call, 0, Value).
wants_part(Step, Key) :- sql_argument(Step, _), :list:member(Key, ["sql", "text"]).
statement(Call, Value) :- sql_argument(Step, Call), part(Step, _, Value).

wants_part(Call, Path) :- request(Call, Service, Method), sdk_statement(Service, Method, Path, _).
statement(Call, Value) :- request(Call, Service, Method), sdk_statement(Service, Method, Path, _), part(Call, Path, Value).

wanted(Value) :- statement(_, Value).
identifies(Call, Op, /table, Table) :- statement(Call, Value), spelled(Value, Text), sql_table(Text, Op, Table).

# A PartiQL statement that cannot be read still reaches some table.
reads_statement(Call) :- statement(Call, _), identifies(Call, _, /table, _).
reads_statement(Call) :- statement(Call, Value), spelled(Value, Text), :string:matches(Text, "(?i)^\\s*(create|alter|drop)\\s").
unread_statement(Call) :- request(Call, Service, Method), sdk_statement(Service, Method, _, _), !reads_statement(Call).

# Knex: knex("orders").where(...).update(...)

modelled("knex", "").
modelled("knex", "knex").
knex_instance({/library: Call}) :- modelled_call(Call, "knex", _).
modelled("datasource-sql", "SQLDataSource().knex").
knex_instance(Knex) :- access_path(Knex, "datasource-sql", "SQLDataSource().knex").
knex_table({/library: Call}, Table) :- knex_instance(Knex), library_call(Call, Knex, _), argument(Call, 0, Table).
knex_chain(Knex) :- knex_instance(Knex).
knex_chain(Builder) :- knex_table(Builder, _).
knex_chain({/library: Call}) :- knex_chain(Builder), library_call(Call, _, Builder).
knex_table({/library: Call}, Table) :- knex_chain(Builder), sends(Call, Builder, Method), knex_source(Method), argument(Call, 0, Table).
knex_table({/library: Call}, Table) :- knex_table(Builder, Table), library_call(Call, _, Builder).
knex_source("from"). knex_source("table").

knex_method("select", /select). knex_method("first", /select). knex_method("count", /select). knex_method("pluck", /select).
knex_method("insert", /insert). knex_method("update", /update). knex_method("increment", /update).
knex_method("del", /delete). knex_method("delete", /delete).
knex_use(Call, Op, Table) :- knex_table(Builder, Table), sends(Call, Builder, Method), knex_method(Method, Op).
knex_use(Call, Op, Table) :- knex_chain(Builder), sends(Call, Builder, Method), knex_naming_method(Method, Op), argument(Call, 0, Table).
knex_naming_method(Method, /select) :- :list:member(Method, ["join", "innerJoin", "leftJoin", "rightJoin", "leftOuterJoin"]).
knex_naming_method("into", /insert).

# from(table) selects, unless the same chain deletes.
knex_from(Call, Site, Table) :- knex_chain(Builder), sends(Call, Builder, "from"), argument(Call, 0, Table), :match_cons(Call, Site, _).
knex_use(Call, /select, Table) :- knex_from(Call, Site, Table), !knex_deletes(Site).
knex_use(Call, /delete, Table) :- knex_from(Call, Site, Table), knex_deletes(Site).
knex_deletes(Site) :- imported_package("knex"), knex_method(Method, /delete), call_method(_, Site, _, Method).
knex_deletes(Next) :- knex_deletes(Site), call_method(_, Next, Site, _).
knex_deletes(Earlier) :- knex_deletes(Site), call_method(_, Site, Earlier, _), call_method(_, Earlier, _, _).

# A builder that is run with only conditions selects.
knex_use(Call, /select, Table) :-
  knex_table(Builder, Table), sends(Call, Builder, Method), :string:matches(Method, "^(where|orderBy|limit)"),
  :match_cons(Call, Site, _), result_use(Site, /awaited), !after_knex_verb(Site).
after_knex_verb(Site) :- imported_package("knex"), knex_method(Method, _), call_method(_, Site, _, Method).
after_knex_verb(Next) :- after_knex_verb(Site), call_method(_, Next, Site, _).

wanted(Table) :- knex_use(_, _, Table).
identifies(Call, Op, /table, Name) :- knex_use(Call, Op, Table), spelled(Table, Text), captured_around_symbols(Text, "^(?:[^ .]+[.])?([^ ,._-][^ ]*)", Name).
