# openapi-fetch. A client has a method for each HTTP verb, which takes a path below its baseUrl.

openapi_verb(fn:string:concat("().", Verb), Verb) :-
  :list:member(Verb, ["GET", "PUT", "POST", "PATCH", "DELETE", "HEAD", "OPTIONS"]).

openapi_place(/url, "0").
openapi_place(/base, "maker.0.baseUrl").

modelled("openapi-fetch", Path) :- imported_package("openapi-fetch"), openapi_verb(Path, _).
openapi_call(Call, Verb) :- modelled_call(Call, "openapi-fetch", Path), openapi_verb(Path, Verb).

web_call(Call, Verb) :- openapi_call(Call, Verb).
want_path(Call, Place) :- openapi_call(Call, _), openapi_place(_, Place).

web_option(Call, Role, Value) :-
  openapi_call(Call, _), openapi_place(Role, Place), path_value(Call, Place, Value).
