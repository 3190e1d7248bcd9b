# Requests that are made but not sent.

# SDK v2 sends a request only when it is given a callback, or is told to. A client of v3 has the
# same methods and sends at once, so code that has both for a service is not judged.

uses_v2(Actor) :- loads_package(Import), :string:matches(Import, "^aws-sdk(/|$)"), subject(Actor).
uses_v3(Service) :- loads_package(Import), npm_package(Import, {/sdk: Service}).

built_request(Call, Site, Name) :-
  client_call(Call, Client, Name), uses_v2(_), client_of(Client, Service), !uses_v3(Service),
  request(Call, _, _), !:string:ends_with(Name, "Async"),
  site_of(Call, Site), arg_count(Site, Count), Count <= 1.

sending_method(Key) :-
  :list:member(Key, [
    "promise", "send", "createReadStream", "eachPage", "eachItem", "presign", "on", "then",
    "catch", "bind", "[]"]).

may_be_sent(Call) :-
  built_request(Call, _, _), method_call(_, {/data: Call}, Key), sending_method(Key).

may_be_sent(Call) :-
  built_request(Call, _, _), want_property({/data: Call}, Key), sending_method(Key).

may_be_sent(Call) :-
  built_request(Call, _, _), argument(Call, _, Value), has_trait(Value, /callable).

may_be_sent(Call) :- built_request(Call, _, _), argument(Call, _, /respond).
may_be_sent(Call) :- built_request(Call, Site, _), spread_arg(Site, _, _).

# Code that is not read may send what it is handed, and a client that it wrapped may send at once.

escapes(Value) :- built_request(_, _, _), active_call(Call), argument(Call, _, Value).
escapes(Value) :- built_request(_, _, _), unread_call(Call), argument(Call, _, Value).
want_value(Site) :- uses_v2(_), client_call(Call, _, _), origin(Call, Site, _).

may_be_sent(Call) :- built_request(Call, _, _), escapes({/data: Call}).
may_be_sent(Call) :- built_request(Call, _, _), field(Holder, _, {/data: Call}), escapes(Holder).

may_be_sent(Call) :-
  built_request(Call, Site, _), !result_use(Site, /discarded),
  library_call(Call, _, _).

never_sent(Actor, Call, Site, Name) :-
  built_request(Call, Site, Name),
  !may_be_sent(Call), !skipped(Call), subject(Actor).

# Signing a URL

only_signed(Actor, Call) :-
  client_call(Call, _, Name), :string:matches(Name, "^(getSignedUrl|createPresignedPost)"),
  subject(Actor).

only_signed(Actor, Call) :- written_request(Call, _, "createPresignedPost", _), subject(Actor).

only_signed(Actor, Request) :-
  command_request(Request, Call, _), callee(Call, /presigner, _),
  subject(Actor).
