# Requests to AWS, as they look in the source. core/unreached.mg says what they are for.

Decl apparent_request(Procedure, Site, Service, Name)
  descr [
    doc("The site seems to make a request. Name is the API's own, or a row of sdk_spelling."),
    hook()].

Decl edge_request(Service, Name, Method)
  descr [doc("A request that is spelled with this name has a row that gives an edge.")].

edge_method(Service, Method) :- sdk_operation(Service, Method, Op, _, _), Op != /output .
edge_method(Service, Method) :- sdk_statement(Service, Method, _, _).
edge_method(Service, Method) :- sdk_service_use(Service, Method, _).

edge_request(Service, Method, Method) :- edge_method(Service, Method).

edge_request(Service, Name, Method) :-
  sdk_spelling(Service, Name, Method), edge_method(Service, Method).

apparent_service(Procedure, Site, Canonical, Name) :-
  apparent_request(Procedure, Site, Service, Name), sdk_same_service(Service, Canonical).

apparent_service(Procedure, Site, Service, Name) :-
  apparent_request(Procedure, Site, Service, Name), !sdk_same_service(Service, _).

# Management calls have no edge, so they are not missed.

apparent_call(Procedure, Site, fn:string:concat(Service, " ", Method)) :-
  apparent_service(Procedure, Site, Service, Name), edge_request(Service, Name, Method).

apparent_call(Procedure, Site, fn:string:concat(Service, " ", Name)) :-
  apparent_service(Procedure, Site, Service, Name), !has_resources(Service).

explained(Site) :- request(Call, _, _), origin(Call, Site, _), apparent_call(_, Site, _).

# Whatever the client is, a request shows by its input: put({TableName}), say.

Decl naming_key(Service, Name, Key)
  descr [doc("The request that is spelled with this name has its resource under this key.")].

naming_key(Service, Name, Key) :-
  edge_request(Service, Name, Method), sdk_operation(Service, Method, Op, _, Path), Op != /output,
  captured(Path, "^(\\w+)", Key).

Decl has_naming_key(Variable, Key)
  descr [doc("The variable holds an object that is written with this key of naming_key.")].

is_naming_key(Key) :- naming_key(_, _, Key).
has_naming_key(Object, Key) :- is_naming_key(Key), store(Object, Key, _).
want_copies(Object) :- has_naming_key(Object, _).
has_naming_key(To, Key) :- has_naming_key(From, Key), plain_copy(To, From).
has_naming_key(Object, Key) :- has_naming_key(Parent, Key), inherit(Object, Parent).
