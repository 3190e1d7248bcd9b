# Requests to AWS. Every language and SDK comes to the same relation, request(Call, Service,
# Method), whose input is the root of the call's paths: path_value(Call, "", Input).

Decl sdk_call(Call, Service, Name)
  descr [doc("The step sends a request. Name is the API's own, or a row of sdk_spelling."), hook()].

Decl request(Call, Service, Method)
  descr [doc("The step sends this request, in the names of sdk_operation.")].

named_request(Call, Canonical, Name) :-
  sdk_call(Call, Service, Name),
  sdk_same_service(Service, Canonical).

named_request(Call, Service, Name) :- sdk_call(Call, Service, Name), !sdk_same_service(Service, _).

request(Call, Service, Method) :-
  named_request(Call, Service, Name), sdk_spelling(Service, Name, Method).

request(Call, Service, Method) :-
  named_request(Call, Service, Method), !sdk_spelling(Service, Method, _).

want_stack(Call) :- request(Call, _, _).

Decl has_row(Service, Method)
  descr [doc("The method has a row in sdk_operation.")].

has_row(Service, Method) :- sdk_operation(Service, Method, _, _, _).

Decl requested(Actor, Call, Service, Method)
  descr [doc("The rows of request, for each actor."), summary()].

requested(Actor, Call, Service, Method) :- request(Call, Service, Method), subject(Actor).

# A client of any SDK is {/client: fn:pair(Service, Made)}, where Made is the step that made it.

kind_traits(/client, [/foreign, /wrappable]).
tool_kind(/client).

Decl client_of(Client, Service)
  descr [doc("The value is a client of this service."), inline()].

client_of(Client, Service) :- Client = {/client: fn:pair(Service, _)}.

# What only a language's own rules can tell about a request

Decl never_sent(Actor, Call, Site, Name)
  descr [doc("The call builds a request with this name, and nothing sends it."), summary(), hook()].

Decl only_signed(Actor, Call)
  descr [
    doc("The call signs a URL: it needs the permission, but sends nothing."),
    summary(), hook()].

Decl has_credentials(Actor)
  descr [
    doc("The actor's code has credentials, so it may not act as its role."),
    summary(), hook()].

Decl may_call_unseen(Actor)
  descr [doc("Code that is not read may call AWS for the actor."), summary(), hook()].

Decl deduplicates(Actor)
  descr [
    doc("The actor loads a library that makes a repeated request harmless."),
    summary(), hook()].

may_call_unseen(Actor) :- handed(Client), kind(Client, /client), subject(Actor).
may_call_unseen(Actor) :- handler_value(/unknown), subject(Actor).

# Whether the caller waits for a function that it invokes

Decl invocation(Actor, Call, Type)
  descr [doc("The call invokes a function with this InvocationType, or /unknown."), summary()].

want_path(Call, "InvocationType") :- request(Call, "lambda", "Invoke").

invocation(Actor, Call, Type) :-
  request(Call, "lambda", "Invoke"),
  path_value(Call, "InvocationType", Type), is_text(Type), subject(Actor).

invocation(Actor, Call, /unknown) :-
  request(Call, "lambda", "Invoke"),
  path_value(Call, "InvocationType", /unknown), subject(Actor).

invocation(Actor, Call, "Event") :- request(Call, "lambda", "InvokeAsync"), subject(Actor).

# Whether a query is of an index, which needs a permission of its own

Decl uses_index(Actor, Call)
  descr [doc("The request names one of its table's indexes."), summary()].

want_path(Call, "IndexName") :-
  request(Call, "dynamodb", Method),
  :list:member(Method, ["Query", "Scan"]).

uses_index(Actor, Call) :-
  request(Call, "dynamodb", _),
  path_value(Call, "IndexName", Name), is_text(Name), subject(Actor).
