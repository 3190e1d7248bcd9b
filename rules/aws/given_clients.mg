# A library that is given a client, as a mail library is given one for SES, is likely to use it. One
# that is given nothing but a client wraps it.

gives_client(Call, Service) :-
  active_call(Call), argument(Call, _, Client), client_of(Client, Service),
  site_of(Call, Site), arg_count(Site, Count), Count > 1.

given_options(Call, Options) :-
  active_call(Call), argument(Call, _, Options), kind(Options, /object).

given_options(Call, Inner) :-
  active_call(Call), argument(Call, _, Options), kind(Options, /object),
  field(Options, _, Inner), kind(Inner, /object).

want_code_fields(Options) :- given_options(_, Options).

holds_client(Object, Service) :- field(Object, _, Client), client_of(Client, Service).
gives_client(Call, Service) :- holds_client(Options, Service), given_options(Call, Options).

want_stack(Call) :- gives_client(Call, _).

Decl understood_call(Call)
  descr [doc("A model says what this library call does with the client that it is given."), hook()].

understood_call(Call) :-
  gives_client(Call, _), library_call(Call, Callee, _), from_package(Callee, _).

left_to_library(Call, Service) :-
  gives_client(Call, Service),
  uses_object({/library: Call}), !understood_call(Call).

uses_named(Call, /service, /service, Service) :-
  left_to_library(Call, Service), !has_resources(Service).

gap(Call, "unread-library") :- left_to_library(Call, Service), has_resources(Service).
