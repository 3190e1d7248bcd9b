# ElectroDB. The table is an option of the entity, or of the service that holds it.

mapper("electrodb", "Entity()", "maker.1.table").
mapper("electrodb", "Entity()", "maker.0.table").
mapper_methods("electrodb", /select, ["get", "find", "match", "scan.go", "scan.where", "query.*"]).
mapper_methods("electrodb", /insert, ["put", "create"]).
mapper_methods("electrodb", /update, ["update", "patch", "upsert"]).
mapper_methods("electrodb", /delete, ["delete", "remove"]).

library_operation("electrodb", "Service().collections.*", /select, /table, Place) :-
  :list:member(Place, ["maker.1.table", "maker.0[].maker.1.table"]).

# A service's entities are those that it was given. The callback of a transaction gets them too.

electro_service(Call, Entities) :-
  modelled_call(Call, "electrodb", "Service"), argument(Call, 0, Entities).

field({/library: Call}, "entities", Entities) :- electro_service(Call, Entities).

argument(Step, 0, Entities) :-
  electro_service(Service, Entities), member(Transaction, {/library: Service}, "transaction"),
  library_call(Call, _, Transaction), substep(Step, /assumed, Call).

want_options(Call) :- electro_service(Call, _).

uses_resource(Call, Op, /table, Table) :-
  electro_service(Service, Entities), option_of(Service, 1, "table", Table),
  field(Entities, _, {/library: Made}), path_value(Call, "maker", {/call: Made}),
  library_row(Call, Op, /table, _).
