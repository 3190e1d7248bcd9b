# Vogels and its forks. A model's table is its tableName, or else its name in the plural.

vogels_package(Import) :-
  :list:member(Import, ["vogels", "dynogels", "dynogels-promisified", "dynamodb"]).

vogels_methods(/select, ["get", "query", "scan", "getItems", "getAsync"]).
vogels_methods(/insert, ["create", "createAsync"]).
vogels_methods(/update, ["update", "updateAsync"]).
vogels_methods(/delete, ["destroy", "destroyAsync"]).

mapper(Import, "define()", "maker.1.tableName") :- vogels_package(Import).
mapper_methods(Import, Op, Names) :- vogels_package(Import), vogels_methods(Op, Names).

vogels_use(Call, Op) :-
  modelled_call(Call, Import, _), vogels_package(Import), library_row(Call, Op, _, _).

want_path(Call, "maker.0") :- vogels_use(Call, _).

uses_resource(Call, Op, /table, fn:string:concat(Lower, "s")) :-
  vogels_use(Call, Op), path_value(Call, "maker.1.tableName", /undefined),
  path_value(Call, "maker.0", Name), is_text(Name), text_edited(/lower, Name, "", "", Lower).
