# Clients of SQL databases.
#
# Connections come out of pools, callbacks and transactions in many ways, and cannot always be
# traced. In a function that loads an SQL package, a query method of any object that is not read
# counts if what it is given reads as a statement. On a client that is traced, it always counts.

Decl sql_package(Import)
  descr [doc("The application imports this package, which can send SQL to a database.")].

sql_package(Import) :-
  imported_package(Import), captured(Import, "^((?:@[^/]+/)?[^/]+)", Name),
  :list:member(Name, [
    "pg", "pg-pool", "pg-promise", "postgres", "serverless-postgres", "slonik", "mysql", "mysql2",
    "serverless-mysql", "promise-mysql", "mariadb", "mssql", "tedious", "oracledb", "sqlite3",
    "better-sqlite3", "@libsql/client", "@databases/pg", "@databases/mysql", "snowflake-sdk",
    "data-api-client", "@neondatabase/serverless", "@planetscale/database", "@vercel/postgres",
    "amazon-qldb-driver-nodejs", "knex", "kysely", "drizzle-orm", "objection", "sequelize",
    "sequelize-typescript", "@nestjs/sequelize", "typeorm", "@nestjs/typeorm", "@prisma/client"]).

want_from_package(Import) :- sql_package(Import).

uses_sql(Actor) :- loads_package(Import), sql_package(Import), subject(Actor).

service_object("amazon-qldb-driver-nodejs", "QldbDriver", "qldb-session").
service_object("data-api-client", "", "rds-data").
service_object("drizzle-orm/aws-data-api/pg", "drizzle", "rds-data").
service_object("kysely-data-api", "DataApiDialect", "rds-data").

# These methods take nothing but a statement. The others may be given a fragment, or parameters.

statement_method(Name) :-
  :list:member(Name, [
    "query", "execute", "queryAsync", "prepare", "any", "one", "none", "many", "oneOrNone",
    "manyOrNone", "multi", "multiResult", "result", "executeMany", "$queryRaw", "$executeRaw",
    "$queryRawUnsafe", "$executeRawUnsafe"]).

sql_method(Name) :- statement_method(Name).

sql_method(Name) :-
  :list:member(Name, [
    "raw", "unsafe", "sql", "file", "batch", "stream", "queryStream", "all", "get", "run", "exec",
    "each", "map", "oneFirst", "maybeOne", "maybeOneFirst", "anyFirst", "manyFirst", "exists"]).

sql_call(Call) :-
  uses_sql(_), :list:member(Method, ["raw", "unsafe"]), method_call(Call, Receiver, Method),
  has_trait(Receiver, /unread).

sql_call(Call) :-
  uses_sql(_), statement_method(Method),
  method_call(Call, Receiver, Method), has_trait(Receiver, /unread).

sql_call(Call) :- uses_sql(_), statement_method(Method), method_call(Call, /unknown, Method).
sql_call(Call) :- uses_sql(_), library_call(Call, _, /undefined).
sql_call(Call) :- sql_client_call(Call, Method), sql_method(Method).

sql_client_call(Call, Method) :- sql_package(Import), package_call(Call, Import, Method).

sends_statement(Call) :-
  sql_client_call(Call, Method), statement_method(Method), site_of(Call, Site), arg(Site, 0, _).

sends_statement(Call) :-
  sql_client_call(Call, Method), :list:member(Method, ["raw", "unsafe", "file"]),
  site_of(Call, Site), result_use(Site, /awaited).

# A pool or a transaction passes its callback a connection, at this position.

lends_connection(Name, 0) :-
  :list:member(Name, [
    "transaction", "$transaction", "tx", "txIf", "task", "taskIf", "begin", "executeLambda"]).

lends_connection(Name, 1) :- :list:member(Name, ["connect", "getConnection"]).

argument(Step, Index, {/library: Call}) :-
  sql_client_call(Call, Method), lends_connection(Method, Index), substep(Step, /assumed, Call).

# The statement is the first argument, or one of its fields.

sql_argument(Step, Call) :- sql_call(Call), substep(Step, /sql, Call).

path_value(Step, "", Options) :-
  sql_argument(Step, Call), argument(Call, 0, Options), has_trait(Options, /record).

statement_key(Key) :- :list:member(Key, ["sql", "text", "query", "sqlText"]).
want_path(Step, Key) :- sql_argument(Step, _), statement_key(Key).

Decl given_statement(Call, Value)
  descr [doc("The step is given this value as its statement.")].

given_statement(Call, Value) :- sql_call(Call), argument(Call, 0, Value).

given_statement(Call, Value) :-
  sql_argument(Step, Call), statement_key(Key), path_value(Step, Key, Value).

statement(Call, Value) :- given_statement(Call, Value).

# The execute of a prepared statement, a tagged template, a builder or a transaction is
# given something else.

runs_prepared(Call) :-
  sql_client_call(Call, "execute"), library_call(Call, _, {/library: Made}), sql_call(Made),
  statement(Made, Value), text_of(Value, Text), is_sql(Text).

runs_prepared(Call) :-
  sends_statement(Call), library_call(Call, _, Builder), builds_statement(Builder).

read_statement(Call) :- runs_prepared(Call).

Decl builds_statement(Builder)
  descr [doc("The value is a query builder, whose own model gives its tables."), hook()].

read_statement(Call) :- sends_statement(Call), builds_statement({/library: Call}).
read_statement(Call) :- sends_statement(Call), argument(Call, 0, Work), plain_function(Work).

# One known statement does not explain another that comes with the request.
unread_statement(Call) :-
  sends_statement(Call), argument(Call, 0, Data), kind(Data, /data), !runs_prepared(Call),
  text_of(Data, Text), :string:starts_with(Text, "«input:").
