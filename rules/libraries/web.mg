# HTTP clients. graph/routes.mg decides whether a URL is one of the application's own routes.

web_packages(["fetch", "node-fetch", "cross-fetch", "isomorphic-fetch", "undici", "axios", "got", "ky", "superagent", "needle", "phin",
  "request", "request-promise", "request-promise-native", "http", "https",
  "@dazn/lambda-powertools-http-client", "@perform/lambda-powertools-http-client"]).
web_package(Import) :- web_packages(Packages), :list:member(Import, Packages), imported_package(Import).
web_package("fetch").
web_package(Import) :- # wrappers that keep the interface, such as aws-signed-axios
  imported_package(Import), :string:matches(Import, "[-/](axios|fetch|superagent)$|^(axios|fetch|superagent)-"), !has_package_value(Import).

builtin_global("fetch", {/library: "fetch"}).
access_path({/library: "fetch"}, "fetch", "") :- uses_global(_, _, "fetch").

# web_function(Name, Method): Method is "" where the options give it.
web_function("", ""). web_function("request", ""). web_function("fetch", "").
web_function("get", "GET"). web_function("head", "HEAD"). web_function("post", "POST"). web_function("put", "PUT").
web_function("patch", "PATCH"). web_function("delete", "DELETE"). web_function("del", "DELETE").
web_instance(""). web_instance("create()"). web_instance("extend()"). web_instance("defaults()").

web_path(Import, Path, Method) :- web_package(Import), web_instance(Instance), web_function(Name, Method), path_joined(Instance, Name, Path).
modelled(Import, Path) :- web_path(Import, Path, _).
web_call(Call, Method) :- modelled_call(Call, Import, Path), web_path(Import, Path, Method).

# web_place(Place, Role)
web_place("0", /url). web_place("0.url", /url). web_place("0.uri", /url). web_place("0.path", /url).
web_place("0.hostname", /base). web_place("0.host", /base). web_place("0.baseURL", /base). web_place("1.baseURL", /base).
web_place("maker.0.baseURL", /base). web_place("maker.0.baseUrl", /base). web_place("maker.0.prefixUrl", /base).
web_place("0.method", /method). web_place("1.method", /method).

wants_part(Call, Place) :- web_call(Call, _), web_place(Place, _).
web_option(Call, Role, Value) :- web_call(Call, _), part(Call, Place, Value), web_place(Place, Role), Value != /undefined .
wanted(Value) :- web_option(_, _, Value).
web_text(Call, Role, Text) :- web_option(Call, Role, Value), spelled(Value, Text), !:string:matches(Text, "^«(unknown|maybe):»$").

web_url(Call, Url) :- web_text(Call, /url, Url).
web_url(Call, fn:string:concat(Base, "/", Path)) :- web_text(Call, /base, Base), web_text(Call, /url, Path), !:string:starts_with(Path, "http").

sets_method(Call) :- web_option(Call, /method, Value), Value != /unknown .
web_method(Call, Method) :- web_call(Call, Method), Method != "".
web_method(Call, "GET") :- web_call(Call, ""), !sets_method(Call).
web_method(Call, Method) :- web_call(Call, ""), web_option(Call, /method, Value), Value != /unknown, spelled(Value, Text), text_edited("toUpperCase", Text, "", "", Method).

locating(Call) :- web_call(Call, _).
doubts(Call) :- web_call(Call, _).

Decl web_request(Actor, Call, Site, Method, Url) descr [summary()].
web_request(Actor, Call, Site, Method, Url) :-
  web_url(Call, Url), !skipped(Call), web_method(Call, Method), origin(Call, Site, _), subject(Actor).
