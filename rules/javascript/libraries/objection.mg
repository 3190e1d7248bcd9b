# Objection: Model.query() and row.$query() start a Knex query on the class's static tableName.

objection_query(Call, Class) :-
  loads_package("objection"), method_call(Call, Class, "query"), kind(Class, /function).

objection_query(Call, Class) :-
  loads_package("objection"), method_call(Call, Row, "$query"), instance(_, Class, Row).

objection_query(Call, Class) :- row_of(Row, Class), method_call(Call, Row, "$query").

orm_entity(/objection, Class) :- objection_query(_, Class).
query_start(Call, Class) :- objection_query(Call, Class).

table_name_read(Read, Class) :- objection_query(Call, Class), substep(Read, /table_name, Call).
property_read(Read, Class, "tableName") :- table_name_read(Read, Class).

entity_table(Class, Table) :-
  table_name_read(Read, Class), result(Read, Table), has_trait(Table, /plain), Table != /undefined .

row_of({/library: Call}, Class) :- objection_query(Call, Class).

row_of({/library: Call}, Class) :-
  row_of(Query, Class), orm_entity(/objection, Class), library_call(Call, _, Query).

query_methods(/insert, [
  "insertAndFetch", "insertGraph", "insertGraphAndFetch", "upsertGraph", "upsertGraphAndFetch"]).
query_methods(/update, [
  "patch", "patchById", "patchAndFetch", "patchAndFetchById", "updateById", "updateAndFetch",
  "updateAndFetchById", "upsertGraph", "upsertGraphAndFetch"]).
query_methods(/delete, ["deleteById"]).

# Relations are not followed, so a query through one is of a table that is not known.
query_start(Call, /unknown) :-
  loads_package("objection"), :list:member(Method, ["relatedQuery", "$relatedQuery"]),
  method_call(Call, _, Method).
