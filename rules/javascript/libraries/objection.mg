# Objection: Model.query() works on the table that the class's static tableName gives.

orm_package("objection").

objection_query(Call, Class, Read) :-
  loads_package("objection"), method_call(Call, Class, "query"), kind(Class, /function),
  substep(Read, /table_name, Call).

property_read(Read, Class, "tableName") :- objection_query(_, Class, Read).

entity_table(Class, Table) :-
  objection_query(_, Class, Read), result(Read, Table), Table != /undefined .

stands_for_entity({/library: Call}, Class) :- objection_query(Call, Class, _).
