# The ways to send a request with the AWS SDK for JavaScript. They all come to sdk_call.

Decl client_call(Call, Client, Name)
  descr [doc("The step calls this method of a client.")].

client_call(Call, Client, Name) :- callee(Call, {/method: fn:pair(Client, Name)}, _).

Decl written_request(Call, Service, Spelling, Takes)
  descr [
    doc("The step makes a request, named as the code has it. Takes is the position of its input,",
        "/params if that is an option, or /command.")].

written_request(Call, Service, Name, 0) :-
  client_call(Call, Client, Name), client_of(Client, Service),
  !naming_method(Name), Name != "send", Name != "[]".

# s3.getSignedUrl("getObject", input)
written_request(Call, Service, Name, 1) :-
  client_call(Call, Client, Method), client_of(Client, Service), naming_method(Method),
  argument(Call, 0, Name), is_text(Name).

naming_method(Name) :-
  :list:member(Name, [
    "getSignedUrl", "getSignedUrlPromise", "getSignedUrlAsync", "waitFor", "makeRequest",
    "makeUnauthenticatedRequest"]).

operation_call(Call, Service, Method, Takes) :-
  callee(Call, {/operation: [Service, Method, Takes]}, _).

written_request(Call, Service, Method, Takes) :-
  operation_call(Call, Service, Method, Takes),
  Takes != /later .

path_value(Call, "", Input) :- written_request(Call, _, _, Index), argument(Call, Index, Input).

# Bluebird's promisifyAll adds Async to a name.

capital_request(Call, Service, Name) :-
  written_request(Call, Service, Spelling, _),
  capitalised(Spelling, Name).

capital_request(Call, Service, Name) :-
  capital_request(Call, Service, Longer),
  captured(Longer, "^(\\w+)Async$", Name), !has_row(Service, Longer).

sdk_call(Call, Service, Name) :- capital_request(Call, Service, Name).

# new Upload({params}), and SDK v2's new AWS.S3({params}), whose params are part of each request.

params_from(Call, Call) :- written_request(Call, _, _, /params).
params_from(Call, Made) :- client_call(Call, {/client: fn:pair(_, Made)}, _).

params_options(Call, Made, Options) :-
  params_from(Call, Made),
  argument(Made, 0, Options), kind(Options, /object).

want_property(Options, "params") :- params_options(_, _, Options).

given_params(Call, Made, Input) :-
  params_options(Call, Made, Options),
  property_value(Options, "params", /own, Input), type_of(Input, /compound).

path_value(Call, "", Input) :- given_params(Call, Call, Input).

path_value(Step, "", Input) :-
  given_params(Call, Made, Input), Made != Call, substep(Step, /params, Call).

left_to_params(Call, Step, Path) :-
  given_params(Call, Made, _), Made != Call,
  path_value(Call, Path, /undefined), Path != "",
  substep(Step, /params, Call).

want_path(Step, Path) :- left_to_params(_, Step, Path).
path_value(Call, Path, Value) :- left_to_params(Call, Step, Path), path_value(Step, Path, Value).

# A command counts where it is sent or signed. Whatever is handed one is taken to send it, since the
# client often comes from a library.

result(Call, {/command: Call}) :- operation_call(Call, _, _, /later).

takes_command(Call) :- client_call(Call, _, "send").
takes_command(Call) :- callee(Call, /presigner, _).
takes_command(Call) :- method_call(Call, Receiver, "send"), basic(Receiver).
takes_command(Call) :- method_call(Call, {/data: _}, "send").
takes_command(Call) :- active_call(Call).
want_arguments_of(Call) :- takes_command(Call).

# Several commands may meet in one send, so each is a request of its own.

Decl command_request(Request, Call, Made)
  descr [doc("The substep in which the call sends the command that the step Made constructed.")].

command_request(Request, Call, Made) :-
  takes_command(Call), argument(Call, _, {/command: Made}),
  substep(Request, {/command: Made}, Call).

written_request(Request, Service, Method, /command) :-
  command_request(Request, _, Made),
  operation_call(Made, Service, Method, _).

path_value(Request, "", Input) :- command_request(Request, _, Made), argument(Made, 0, Input).
understood_call(Call) :- command_request(_, Call, _).

# The response is returned, or passed to a callback.

has_response(Call, Call) :- written_request(Call, _, _, Takes), Takes != /command .
has_response(Call, Call) :- client_call(Call, _, "send").
has_response(Request, Call) :- command_request(Request, Call, _).

universal_behaviour(/javascript, "promise", /same).
methods(/same, ["transformToString"]).
promise_method("promise", /link).
promise_method("send", /link).

answered(Step, Callback, {/data: Call}) :-
  has_response(_, Call), runs_javascript(_),
  argument(Call, _, Callback), has_trait(Callback, /callable),
  substep(Step, /response, Call).

callee(Step, Callback, /unknown) :- answered(Step, Callback, _).
argument(Step, 0, /unknown) :- answered(Step, _, _).
argument(Step, 1, Response) :- answered(Step, _, Response).
tail_role(/response).
role_trait(/response, /later).

# An item of a listing may also be picked by a part of its name.

searched(Request, Call) :-
  in_listing(Request, Item), method_call(Call, Item, Method),
  :list:member(Method, ["endsWith", "includes", "indexOf"]).

want_arguments_of(Call) :- searched(_, Call).
picked_by(Request, Name) :- searched(Request, Call), argument(Call, 0, Name).

want_value(Site) :-
  listing_request(_, _), reached(Procedure),
  call_method(Procedure, Site, _, _), pure_site(Site).

# Calls of which not even the operation is known have no edge, so each is a diagnostic.

want_stack(Call) :- client_call(Call, _, _).
named_by_key(Call) :- client_call(Call, _, Name), Name != "[]".
gap(Call, "unresolved-operation") :- client_call(Call, _, "[]"), !named_by_key(Call).

sends_something(Site) :- command_request(_, Call, _), site_of(Call, Site).

gap(Call, "unresolved-operation") :-
  client_call(Call, _, "send"),
  site_of(Call, Site), !sends_something(Site).
