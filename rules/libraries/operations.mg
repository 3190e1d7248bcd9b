# Libraries that reach a resource for the caller, as rows. A library's function is named by the
# way to it from the import, so one row fits every spelling of the call.

Decl library_operation(Specifier, Path, Op, Kind, Place)
  descr [
    doc("Calling the function at Path of a package does Op to the resource of this Kind that is named at Place.",
        'In Path, () stands for a call or new and * for any member: "Store().save". Place is an argument and a path into it ("0", "1.table"),',
        'the same in the call that made the object ("maker.0"), a variable ("env.TABLE") or the name itself ("=audit-log").'),
    example('library_operation("@acme/store", "Store().save", /insert, /table, "maker.0.table")'),
    extensible()]
  bound [/string, /string, /name, /name, /string].

# access_path(Value, Import, Path) follows only the ways that lead to a row.

modelled(Import, Path) :- imported_package(Import), library_operation(Import, Path, _, _, _).
on_the_way(Import, Prefix) :- modelled(Import, Path), access_prefix(Path, Prefix).

access_path({/library: Import}, Import, "") :- requires(_, Import), on_the_way(Import, "").
access_path(Member, Import, Path) :-
  access_path(Base, Import, Prefix), member(_, Member, Base, Key), path_joined(Prefix, Key, Path), on_the_way(Import, Path).
access_path(Member, Import, Path) :-
  access_path(Base, Import, Prefix), Path = fn:string:concat(Prefix, ".*"), on_the_way(Import, Path), member(_, Member, Base, _).
access_path({/library: Call}, Import, Path) :- modelled_call(Call, Import, Prefix), Path = fn:string:concat(Prefix, "()"), on_the_way(Import, Path).
modelled_call(Call, Import, Path) :- library_call(Call, Callee, _), access_path(Callee, Import, Path).

# A subclass of a library's class has the methods of its instances.
access_path(Member, Import, fn:string:concat(Path, "()")) :- access_path(Class, Import, Path), member(_, Member, Class, "prototype").

# {/call: Call} is a call seen as an object, so that a Place is a path like any other.

part(Call, "", {/call: Call}) :- modelled_call(Call, _, _).
found(Object, Key, /own, Value) :- lookup(Object, Key), :match_field(Object, /call, Call), index_key(Index, Key), argument(Call, Index, Value).
found(Object, "env", /own, /environment) :- lookup(Object, "env"), :match_field(Object, /call, _).

asks_maker(Callee) :- lookup(Object, "maker"), :match_field(Object, /call, Call), library_call(Call, Callee, _).
asks_maker(Library) :- lookup(Library, "maker"), :match_field(Library, /library, _).
asks_maker(Base) :- asks_maker(Member), member(_, Member, Base, _).
maker(Result, {/call: Call}) :- asks_maker(Result), :match_field(Result, /library, Call), library_call(Call, _, _).
maker(Member, Maker) :- asks_maker(Member), member(_, Member, Base, _), maker(Base, Maker).
found(Object, "maker", /own, Maker) :- lookup(Object, "maker"), :match_field(Object, /call, Call), library_call(Call, Callee, _), maker(Callee, Maker).
found(Library, "maker", /own, Maker) :- lookup(Library, "maker"), maker(Library, Maker).

library_row(Call, Op, Kind, Place) :- modelled_call(Call, Import, Path), library_operation(Import, Path, Op, Kind, Place).
attempts(Call, Op, Kind) :- library_row(Call, Op, Kind, _).
wants_part(Call, Place) :- library_row(Call, _, _, Place), !:string:starts_with(Place, "=").
identifies(Call, Op, Kind, Value) :- library_row(Call, Op, Kind, Place), part(Call, Place, Value).
identifies(Call, Op, Kind, Name) :- library_row(Call, Op, Kind, Place), captured(Place, "^=(.*)", Name).

# An object that calls a service, such as middleware, does so for the handlers that use it.

modelled(Import, Path) :- imported_package(Import), service_object(Import, Path, _).
identifies(Call, /service, /service, Service) :-
  modelled_call(Call, Import, Path), service_object(Import, Path, Service), uses({/library: Call}).
