# fetch, Node's http and https, and the HTTP clients that are called in the same ways.

web_package("fetch").

web_package(Import) :-
  :list:member(Import, [
    "node-fetch", "cross-fetch", "isomorphic-fetch", "undici", "axios", "got", "ky", "superagent",
    "needle", "phin", "request", "request-promise", "request-promise-native", "http", "https",
    "@dazn/lambda-powertools-http-client", "@perform/lambda-powertools-http-client"]),
  imported_package(Import).

# Wrappers that keep the interface, such as aws-signed-axios.
web_package(Import) :-
  imported_package(Import), !npm_package(Import, _),
  :string:matches(Import, "[-/](axios|fetch|superagent)$|^(axios|fetch|superagent)-").

built_in_global(/javascript, "fetch", {/library: "fetch"}).
access_path({/library: "fetch"}, "fetch", "") :- runs_javascript(_).

# web_function(Name, Method): Method is "" where the options give it.
web_function("", "").
web_function("request", "").
web_function("fetch", "").
web_function("get", "GET").
web_function("head", "HEAD").
web_function("post", "POST").
web_function("put", "PUT").
web_function("patch", "PATCH").
web_function("delete", "DELETE").
web_function("del", "DELETE").

web_path(Import, Path, Method) :-
  web_package(Import), :list:member(Instance, ["", "create()", "extend()", "defaults()"]),
  web_function(Name, Method), path_joined(Instance, Name, Path).

modelled(Import, Path) :- web_path(Import, Path, _).
client_request(Call, Method) :- modelled_call(Call, Import, Path), web_path(Import, Path, Method).
web_call(Call, Method) :- client_request(Call, Method).

web_places(/url, ["0", "0.url", "0.uri", "0.path"]).
web_places(/method, ["0.method", "1.method"]).
web_places(/base, [
  "0.hostname", "0.host", "0.baseURL", "1.baseURL",
  "maker.0.baseURL", "maker.0.baseUrl", "maker.0.prefixUrl"]).

web_place(Place, Role) :- web_places(Role, Places), :list:member(Place, Places).
want_path(Call, Place) :- client_request(Call, _), web_place(Place, _).

web_option(Call, Role, Value) :-
  client_request(Call, _), path_value(Call, Place, Value), Value != /undefined,
  web_place(Place, Role).
