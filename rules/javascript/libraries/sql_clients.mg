# Clients of SQL databases.
#
# Connections come out of pools, callbacks and transactions in many ways, so the client is not
# traced. In a function that loads an SQL package, a query method of any object that is not read
# counts if what it is given reads as a statement.

sql_package(Import) :-
  :list:member(Import, [
    "pg", "pg-promise", "postgres", "serverless-postgres", "mysql", "mysql2", "mysql2/promise",
    "serverless-mysql", "promise-mysql", "mariadb", "mssql", "oracledb", "knex", "sequelize",
    "typeorm", "@prisma/client", "data-api-client", "@neondatabase/serverless",
    "@planetscale/database"]).

sql_method(Name) :-
  :list:member(Name, [
    "query", "execute", "queryAsync", "raw", "unsafe", "any", "one", "none", "many", "oneOrNone",
    "manyOrNone", "$queryRaw", "$executeRaw", "$queryRawUnsafe", "$executeRawUnsafe"]).

uses_sql(Actor) :- loads_package(Import), sql_package(Import), subject(Actor).

sql_call(Call) :-
  uses_sql(_), sql_method(Method),
  method_call(Call, Receiver, Method), has_trait(Receiver, /unread).

sql_call(Call) :- uses_sql(_), sql_method(Method), method_call(Call, /unknown, Method).
sql_call(Call) :- uses_sql(_), library_call(Call, _, /undefined).

# The statement is the first argument, or one of its fields.

sql_argument(Step, Call) :- sql_call(Call), substep(Step, /sql, Call).
path_value(Step, "", Value) :- sql_argument(Step, Call), argument(Call, 0, Value).
want_path(Step, Key) :- sql_argument(Step, _), :list:member(Key, ["sql", "text"]).
statement(Call, Value) :- sql_argument(Step, Call), path_value(Step, _, Value).
