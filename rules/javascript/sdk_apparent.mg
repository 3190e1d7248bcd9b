# Calls of the AWS SDK for JavaScript, as they look in the source. core/unreached.mg says what they
# are for.
#
# seems(Variable, Thing) follows an SDK import without contexts or objects. A Thing is one of
#
#   {/sdk: Service}                           a package, as in sdk_clients.mg
#   {/client: fn:pair(Service, /class)}       a client, or its class
#   {/command: fn:pair(Service, Name)}        a command class, Upload or a paginator
#   {/gives: Client}                          a function that returns a client

seems(Variable, Thing) :-
  package_of(Variable, Import), npm_package(Import, Thing),
  tag_of(Thing, Tag), :list:member(Tag, [/sdk, /client]).

want_copies(Variable) :- seems(Variable, _).
seems(To, Thing) :- seems(From, Thing), plain_copy(To, From).

seeming_member(To, Thing, Key) :- seems(Base, Thing), load(To, Base, Key).

seems(To, Thing) :-
  seeming_member(To, Thing, Key), :list:member(Key, ["default", "DocumentClient"]).

seems(To, {/client: fn:pair(Service, /class)}) :-
  seeming_member(To, {/sdk: /v2}, Class), sdk_v2_client(Class, _, Service).

seems(To, {/client: fn:pair(Service, /class)}) :-
  seeming_member(To, {/sdk: Service}, Key), Service != /v2,
  :string:matches(Key, "^[A-Z]"), !:string:matches(Key, "(Command|Exception|Error|Upload)$").

seems(To, {/command: fn:pair(Service, Name)}) :-
  seeming_member(To, {/sdk: Service}, Key), Service != /v2,
  :list:member(Pattern, ["^(\\w+)Command$", "^paginate(\\w+)$", "^(Upload|createPresignedPost)$"]),
  captured(Key, Pattern, Spelling), capitalised(Spelling, Name).

seeming_client(Variable, Client) :- seems(Variable, Client), tag_of(Client, /client).
seems(Site, Client) :- seeming_client(Class, Client), construct(_, Site, Class).
seems(Site, Client) :- seeming_client(Class, Client), call_method(_, Site, Class, "from").

# Compilers wrap an import, and X-Ray a package or a client.

seems(Site, {/sdk: Service}) :- seems(Dependency, {/sdk: Service}), arg(Site, 0, Dependency).

seems(Site, Client) :-
  seeming_client(Variable, Client), arg(Site, 0, Variable),
  call_method(_, Site, _, Method), :string:starts_with(Method, "captureAWS").

seems(Function, {/gives: Client}) :-
  seeming_client(Result, Client), return(Procedure, Result), closure(_, Function, Procedure).

seems(Site, Client) :- seems(Function, {/gives: Client}), call(_, Site, Function).

# What a file stores under a key is taken to be what that file, or an import of it, has there.

want_owner(Base) :- seems(From, _), store(Base, _, From).

seems_stored(File, Key, Thing) :-
  seems(From, Thing), store(Base, Key, From),
  owner(Base, Procedure), position(Procedure, File, _).

seems(To, Thing) :- seems_stored(File, Key, Thing), load(To, _, Key), position(To, File, _).

seeming_import(Import, Key, Thing) :-
  seems_stored(File, Key, Thing), module(Module, File, _), import(_, Import, Module).

seems(To, Thing) :- seeming_import(Import, Key, Thing), load(To, Import, Key).
seems(Import, Thing) :- seeming_import(Import, "exports", Thing).

# export * from "./clients"
seems_stored(File, Key, Thing) :-
  seeming_import(Import, Key, Thing), inherit(_, Import), position(Import, File, _).

# Requests

apparent_request(Procedure, Site, Service, Name) :-
  seems(Class, {/command: fn:pair(Service, Name)}), construct(Procedure, Site, Class).

apparent_request(Procedure, Site, Service, Name) :-
  seems(Paginator, {/command: fn:pair(Service, Name)}), call(Procedure, Site, Paginator).

apparent_request(Procedure, Site, Service, Name) :-
  seems(Dependency, {/sdk: Service}), call_method(Procedure, Site, Dependency, Key),
  captured(Key, "^paginate(\\w+)$", Name).

explained(Site) :-
  command_request(_, _, Made), site_of(Made, Site), apparent_call(_, Site, _).

apparent_request(Procedure, Site, Service, Name) :-
  seems(Client, {/client: fn:pair(Service, _)}), call_method(Procedure, Site, Client, Method),
  !:list:member(Method, ["send", "from", "destroy", "on", "addListener", "customizeRequests"]),
  capitalised(Method, Name).

# A client that is passed in, or a command that another module hands on, shows by its input.

given_naming_key(Site, Key) :- has_naming_key(Input, Key), arg(Site, 0, Input).

apparent_request(Procedure, Site, Service, Name) :-
  given_naming_key(Site, Key), call_method(Procedure, Site, _, Method),
  capitalised(Method, Name), naming_key(Service, Name, Key).

command_named(Class, Name) :-
  naming_key(_, Name, _), load(Class, _, fn:string:concat(Name, "Command")).

want_copies(Class) :- command_named(Class, _).
command_named(To, Name) :- command_named(From, Name), plain_copy(To, From).

apparent_request(Procedure, Site, Service, Name) :-
  given_naming_key(Site, Key), construct(Procedure, Site, Class),
  command_named(Class, Name), naming_key(Service, Name, Key).

# A request of SDK v2 shows by how it is sent, though that does not tell its service.

apparent_call(Procedure, Site, Method) :-
  call_method(_, _, Site, "promise"), call_method(Procedure, Site, _, Method),
  capitalised(Method, Name), edge_request(_, Name, _), !apparent_request(_, Site, _, _).
