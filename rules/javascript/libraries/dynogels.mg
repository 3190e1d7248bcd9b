# Vogels and its forks. A model's table is its tableName, or else its name in lower case.

vogels_package(Import) :- vogels_suffix(Import, _).

vogels_methods(/select, ["get", "query", "scan", "parallelScan", "getItems", "batchGetItems"]).
vogels_methods(/insert, ["create"]).
vogels_methods(/update, ["update"]).
vogels_methods(/delete, ["destroy"]).

mapper(Import, "define()", "maker.1.tableName") :- vogels_package(Import).
mapper_methods(Import, Op, Names) :- vogels_package(Import), vogels_methods(Op, Names).

mapper_methods(Import, Op, [Promised]) :-
  vogels_package(Import), vogels_methods(Op, Names), :list:member(Name, Names),
  Promised = fn:string:concat(Name, "Async").

# An item that new Model() makes is one call further from its definition.

vogels_item_method(Name, /insert) :- :list:member(Name, ["save", "saveAsync"]).
vogels_item_method(Name, /update) :- :list:member(Name, ["update", "updateAsync"]).
vogels_item_method(Name, /delete) :- :list:member(Name, ["destroy", "destroyAsync"]).

library_operation(Import, Path, Op, /table, "maker.maker.1.tableName") :-
  imported_package(Import), vogels_package(Import), vogels_item_method(Name, Op),
  Path = fn:string:concat("define()().", Name).

vogels_use(Call, Op, Option, fn:string:concat(Definition, "0")) :-
  modelled_call(Call, Import, _), vogels_package(Import), library_row(Call, Op, _, Option),
  captured(Option, "^(.*)1[.]tableName$", Definition).

want_path(Call, Place) :- vogels_use(Call, _, _, Place).

vogels_suffix("vogels", "s").
vogels_suffix("dynamodb", "s").
vogels_suffix("dynogels", "").
vogels_suffix("dynogels-promisified", "").

uses_resource(Call, Op, /table, fn:string:concat(Lower, Suffix)) :-
  vogels_use(Call, Op, Option, Place), path_value(Call, Option, /undefined),
  modelled_call(Call, Import, _), vogels_suffix(Import, Suffix),
  path_value(Call, Place, Name), is_text(Name), text_edited(/lower, Name, "", "", Lower).
