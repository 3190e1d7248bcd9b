# What the graph does not need to know about a request: whether it is sent, and who waits for it.

Decl requested(Actor, Call, Service, Method) descr [summary()].
requested(Actor, Call, Service, Method) :- request(Call, Service, Method), subject(Actor).

# SDK v2 sends a request only when it is given a callback, or is told to. A client of v3 has the
# same methods and sends at once, so code that has both for a service is not judged.

uses_v2(Actor) :- requires(_, Library), :string:matches(Library, "^aws-sdk(/|$)"), subject(Actor).
uses_v3(Service) :- requires(_, Library), package_value(Library, Value), :match_field(Value, /aws, Service).

built_request(Call, Site, Name) :-
  client_call(Call, Client, Name), uses_v2(_), :match_field(Client, /client, Service), !uses_v3(Service), request(Call, _, _),
  !:string:ends_with(Name, "Async"), :match_cons(Call, Site, _), arg_count(Site, Count), Count <= 1.

sending_methods(["promise", "send", "createReadStream", "eachPage", "eachItem", "presign", "on", "then", "catch", "bind", "[]"]).
sending_method(Key) :- sending_methods(Keys), :list:member(Key, Keys).

may_be_sent(Call) :- built_request(Call, _, _), sends(_, {/data: Call}, Key), sending_method(Key).
may_be_sent(Call) :- built_request(Call, _, _), lookup({/data: Call}, Key), sending_method(Key).
may_be_sent(Call) :- built_request(Call, _, _), argument(Call, _, Callback), callable_kind(Kind), :match_field(Callback, Kind, _).
may_be_sent(Call) :- built_request(Call, _, _), argument(Call, _, /respond).
may_be_sent(Call) :- built_request(Call, Site, _), spread_arg(Site, _, _).

# Code that is not read may send what it is handed, and a client that it has wrapped may send at once.
may_be_sent(Call) :- built_request(Call, _, _), escapes({/data: Call}).
may_be_sent(Call) :- built_request(Call, _, _), field(Holder, _, {/data: Call}), escapes(Holder).
may_be_sent(Call) :- built_request(Call, Site, _), library_call(Call, _, _), !result_use(Site, /discarded).

escapes(Value) :- uses_v2(_), active_call(Call), argument(Call, _, Value).
escapes(Value) :- uses_v2(_), unread_call(Call), :match_cons(Call, Site, _), !logs(Site), argument(Call, _, Value).

Decl never_sent(Actor, Call, Site, Name) descr [summary()].
never_sent(Actor, Call, Site, Name) :- built_request(Call, Site, Name), !may_be_sent(Call), !skipped(Call), subject(Actor).
is_never_sent(Actor, Call) :- never_sent(Actor, Call, _, _).

# Signing a URL needs the permission of the request, but sends nothing.

Decl only_signed(Actor, Call) descr [summary()].
only_signed(Actor, Call) :- client_call(Call, _, Name), :string:matches(Name, "^(getSignedUrl|createPresignedPost)"), subject(Actor).
only_signed(Actor, Call) :- spelled_request(Call, _, "createPresignedPost", _), subject(Actor).
only_signed(Actor, Request) :- command_request(Request, Call, _), calling(Call, /presigner, _), subject(Actor).

# invocation(Actor, Call, Type): Lambda's InvocationType, or /unknown.

wants_part(Call, "InvocationType") :- request(Call, "lambda", "Invoke").
Decl invocation(Actor, Call, Type) descr [summary()].
invocation(Actor, Call, Type) :- request(Call, "lambda", "Invoke"), part(Call, "InvocationType", Type), is_text(Type), subject(Actor).
invocation(Actor, Call, /unknown) :- request(Call, "lambda", "Invoke"), part(Call, "InvocationType", /unknown), subject(Actor).
invocation(Actor, Call, "Event") :- request(Call, "lambda", "InvokeAsync"), subject(Actor).

# sent_off(Actor, Call): the caller does not wait for what it starts.
sent_off(Actor, Call) :- invocation(Actor, Call, Type), Type != "RequestResponse".
sent_off(Actor, Call) :- requested(Actor, Call, "sfn", "StartExecution"), :match_cons(Call, Site, _), !waiting_site(Site).
waiting_site(Site) :- task(State, Site, _, _), task_wait(State, /completion).
