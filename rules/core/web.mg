# HTTP requests. graph/routes.mg decides whether a URL is one of the application's own routes.

Decl web_call(Call, Method)
  descr [doc('The step makes an HTTP request. Method is "" where its options give it.'), hook()].

Decl web_option(Call, Role, Value)
  descr [doc("The request is given this /url, /base or /method."), hook()].

want_text(Value) :- web_option(_, _, Value).
want_exact(Value) :- web_option(_, _, Value).
want_stack(Call) :- web_call(Call, _).

Decl web_spelling(Option, Text, Number)
  descr [doc("A text of this pair of a request and a role."), numbered()].

web_spelling(fn:pair(Call, Role), Text, 0) :-
  web_option(Call, Role, Value), text_of(Value, Text),
  !:string:matches(Text, "^«(unknown|maybe):»$").

web_text(Call, Role, Text) :- web_spelling(fn:pair(Call, Role), Text, Number), Number < 100.
gap(Call, "too-many-names") :- web_spelling(fn:pair(Call, _), _, 100).

web_url(Call, Url) :- web_text(Call, /url, Url).

web_url(Call, fn:string:concat(Base, "/", Path)) :-
  web_text(Call, /base, Base),
  web_text(Call, /url, Path), !:string:starts_with(Path, "http").

given_method(Call, Value) :-
  web_call(Call, ""), web_option(Call, /method, Value), Value != /unknown .

web_method(Call, Method) :- web_call(Call, Method), Method != "".
web_method(Call, "GET") :- web_call(Call, ""), !given_method(Call, _).

web_method(Call, Method) :-
  given_method(Call, Value), text_of(Value, Text),
  text_edited(/upper, Text, "", "", Method).

Decl web_request(Actor, Call, Site, Method, Url)
  descr [doc("The call at this site requests this URL."), summary()].

web_request(Actor, Call, Site, Method, Url) :-
  web_url(Call, Url), !skipped(Call), web_method(Call, Method),
  origin(Call, Site, _), subject(Actor).
