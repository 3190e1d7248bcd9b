# Libraries that reach a resource for the caller, as rows. A library's function is named by its
# access path, the way to it from the import, so one row fits every spelling of the call.

Decl library_operation(Specifier, Path, Op, Kind, Place)
  descr [
    doc("Calling the function at Path of a package does Op to the resource of this Kind that is",
        "named at Place.",
        'In Path, () stands for a call or new and * for any member: "Store().save". Place is an',
        'argument and a path into it ("0", "1.table"),',
        'the same in the call that made the object ("maker.0"), a variable ("env.TABLE") or the',
        'name itself ("=audit-log").'),
    example('library_operation("@acme/store", "Store().save", /insert, /table, "maker.0.table")'),
    extensible()]
  bound [/string, /string, /name, /name, /string].

Decl modelled(Import, Path)
  descr [doc("A model is about this access path of a package."), hook()].

modelled(Import, Path) :- imported_package(Import), library_operation(Import, Path, _, _, _).

# Only the paths that lead to a model are followed.

on_the_way(Import, Prefix) :- modelled(Import, Path), access_prefix(Path, Prefix).
want_from_package(Import) :- modelled(Import, _).

Decl access_path(Value, Import, Path)
  descr [doc("The library object is reached by this path from the import of the package."), hook()].

Decl modelled_call(Call, Import, Path)
  descr [doc("The step calls the function at this access path of the package.")].

access_path({/library: Import}, Import, "") :- requires(_, Import), on_the_way(Import, "").

access_path(Member, Import, Path) :-
  access_path(Base, Import, Prefix), member(Member, Base, Key), Key != "",
  path_joined(Prefix, Key, Path), on_the_way(Import, Path).

access_path(Member, Import, Path) :-
  access_path(Base, Import, Prefix), Path = fn:string:concat(Prefix, ".*"),
  on_the_way(Import, Path), member(Member, Base, Key), Key != "".

modelled_call(Call, Import, Path) :-
  library_call(Call, Callee, _), access_path(Callee, Import, Path).

access_path({/library: Call}, Import, Path) :-
  modelled_call(Call, Import, Prefix),
  Path = fn:string:concat(Prefix, "()"), on_the_way(Import, Path).

# {/call: Call} is a call seen as an object, so that a row's Place is a path like any other.

path_value(Call, "", {/call: Call}) :- modelled_call(Call, _, _).

property_value(Object, Key, /own, Value) :-
  want_property(Object, Key), Object = {/call: Call},
  position_key(Index, Key), argument(Call, Index, Value).

property_value(Object, "env", /own, /environment) :-
  want_property(Object, "env"), kind(Object, /call).

want_maker(Callee) :- want_property({/call: Call}, "maker"), library_call(Call, Callee, _).
want_maker(Library) :- want_property(Library, "maker"), kind(Library, /library).
want_maker(Base) :- want_maker(Member), member(Member, Base, _).

maker(Made, {/call: Call}) :- want_maker(Made), Made = {/library: Call}, library_call(Call, _, _).
maker(Member, Maker) :- want_maker(Member), member(Member, Base, _), maker(Base, Maker).

property_value(Object, "maker", /own, Maker) :-
  want_property(Object, "maker"), Object = {/call: Call},
  library_call(Call, Callee, _), maker(Callee, Maker).

property_value(Library, "maker", /own, Maker) :-
  want_property(Library, "maker"), maker(Library, Maker).

Decl library_row(Call, Op, Kind, Place)
  descr [doc("The call does Op to the resource that is named at this Place of it."), hook()].

library_row(Call, Op, Kind, Place) :-
  modelled_call(Call, Import, Path),
  library_operation(Import, Path, Op, Kind, Place).

attempts(Call, Op, Kind) :- library_row(Call, Op, Kind, _).
want_path(Call, Place) :- library_row(Call, _, _, Place), !:string:starts_with(Place, "=").

uses_resource(Call, Op, Kind, Value) :-
  library_row(Call, Op, Kind, Place),
  path_value(Call, Place, Value).

uses_resource(Call, Op, Kind, Name) :-
  library_row(Call, Op, Kind, Place),
  captured(Place, "^=(.*)", Name).

Decl want_options(Call)
  descr [doc("A model reads the fields of the step's arguments, at any depth."), hook()].

want_arguments_of(Call) :- want_options(Call).

want_all_fields(Options) :-
  want_options(Call), argument(Call, _, Options), has_trait(Options, /literal).

Decl option_of(Call, Index, Key, Value)
  descr [doc("The argument at this position has this field. Ask with want_options."), inline()].

option_of(Call, Index, Key, Value) :-
  argument(Call, Index, Options), option_field(Options, Key, Value).

Decl option_field(Options, Key, Value)
  descr [doc("The options have this field, of their own or from an object spread into them.")].

read_as_options(Options) :- want_options(Call), argument(Call, _, Options).
read_as_options(Source) :- read_as_options(Options), spread_into(Options, Source).
option_field(Options, Key, Value) :- read_as_options(Options), field(Options, Key, Value).

option_field(Options, Key, Value) :-
  read_as_options(Options), made_at(Options, /object, Point, _), spread_into(Options, Source),
  option_field(Source, Key, Value), !own_key(Point, Key).

# An object that calls a service, such as a middleware, does so for the handlers that use it.

Decl service_object(Import, Path, Service)
  descr [doc("What the function at this access path makes calls this AWS service."), hook()].

modelled(Import, Path) :- imported_package(Import), service_object(Import, Path, _).

uses_resource(Call, /service, /service, Service) :-
  modelled_call(Call, Import, Path), service_object(Import, Path, Service),
  uses_object({/library: Call}).
