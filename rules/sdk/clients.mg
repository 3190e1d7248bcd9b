# The spellings of the AWS SDK. They all come to request(Call, Service, Method), whose input is
# part(Call, "", Input).
#
#   {/aws: /v2}                          require("aws-sdk")
#   {/aws: Service}                      a package of SDK v3
#   {/client: Service, /made: Call}      a client, or its class (/made: /class)
#   {/method: Name, /of: Client}         client.putObject
#   {/operation: Method, /service: Service, /takes: Index}   a command class, paginator or waiter
#   {/command: Call}                     new PutObjectCommand(input), which is yet to be sent

sdk_kind(/aws). sdk_kind(/client). sdk_kind(/method). sdk_kind(/operation). sdk_kind(/command).
foreign_kind(Kind) :- sdk_kind(Kind).
wrappable_kind(Kind) :- sdk_kind(Kind).
lendable_kind(/client).
callable_kind(/method).

# Packages

package_value("aws-sdk", {/aws: /v2}).
package_value("aws-sdk/global", {/aws: /v2}).
package_value("aws-sdk/clients/all", {/aws: /v2}).
package_value("aws-sdk/lib/dynamodb/document_client", {/aws: "dynamodb"}).
package_value(Import, {/client: Service, /made: /class}) :-
  imported_package(Import), captured(Import, "^aws-sdk/clients/([a-z0-9]+)", Name), sdk_v2_module(Name, Service).
package_value(Import, {/aws: Service}) :- imported_package(Import), captured(Import, "^@aws-sdk/client-([a-z0-9-]+)", Service).
package_value("@aws-sdk/lib-dynamodb", {/aws: "dynamodb"}).
package_value("@aws-sdk/lib-storage", {/aws: "s3"}).
package_value("@aws-sdk/s3-presigned-post", {/aws: "s3"}).
package_value("@aws-sdk/s3-request-presigner", {/aws: "s3"}).

# DAZN's Lambda Powertools export SDK v2 clients.
package_value(Import, {/client: Service, /made: /class}) :-
  imported_package(Import), captured(Import, "^@(?:dazn|perform)/lambda-powertools-([a-z-]+)-client$", Name),
  sdk_v2_module(fn:string:replace(Name, "-", "", -1), Service).

# Members of packages

sdk_lookup(Value, Key) :- lookup(Value, Key), sdk_kind(Kind), :match_field(Value, Kind, _).
found(Value, Key, /own, Value) :- sdk_lookup(Value, Key), sdk_self_key(Key).
sdk_self_key("default"). sdk_self_key("prototype").

found({/aws: /v2}, Class, /own, {/client: Service, /made: /class}) :- sdk_lookup({/aws: /v2}, Class), sdk_v2_class(Class, Service).
found({/aws: /v2}, Key, /own, /unknown) :- sdk_lookup({/aws: /v2}, Key), !is_v2_class(Key), !sdk_self_key(Key).
is_v2_class(Class) :- sdk_v2_class(Class, _).

v3_export(Import, Service, Name) :- sdk_lookup(Import, Name), :match_field(Import, /aws, Service), Service != /v2 .

# v3_function(Pattern, Index): the pattern finds the method in a name, whose input is this argument.
# A command's input is taken when it is made, and it waits to be sent.
v3_function("^(\\w+)Command$", /later).
v3_function("^paginate(\\w+)$", 1).
v3_function("^wait(?:Until|For)(\\w+)$", 1).
v3_function("^(createPresignedPost)$", 1).
v3_function("^(Upload)$", /params).

found(Import, Name, /own, {/operation: Method, /service: Service, /takes: Index}) :-
  v3_export(Import, Service, Name), v3_function(Pattern, Index), captured(Name, Pattern, Method).
found(Import, "getSignedUrl", /own, /presigner) :- v3_export(Import, _, "getSignedUrl").
found(Import, Name, /own, {/client: Service, /made: /class}) :-
  v3_export(Import, Service, Name), :string:matches(Name, "^[A-Z]"), !:string:matches(Name, "(Command|Exception|Error|Upload)$").

# Clients

client_lookup(Client, Service, Key) :- sdk_lookup(Client, Key), :match_field(Client, /client, Service), !sdk_self_key(Key).
found(Client, "DocumentClient", /own, Client) :- client_lookup(Client, _, "DocumentClient").
found(Client, "from", /own, Client) :- client_lookup(Client, _, "from").
found(Client, "ManagedUpload", /own, {/operation: "Upload", /service: "s3", /takes: /params}) :- client_lookup(Client, _, "ManagedUpload").
found(Client, "Converter", /own, {/library: "aws-sdk/converter"}) :- client_lookup(Client, _, "Converter").
found(Client, Key, /own, {/method: Key, /of: Client}) :- client_lookup(Client, _, Key), :string:matches(Key, "^[a-z[]"), !client_property(Key).
found(Client, Key, /own, /unknown) :- client_lookup(Client, _, Key), client_property(Key), Key != "from".
# The enumerations that a v3 package exports, such as InvocationType.Event, look like classes.
found(Client, Key, /own, /unknown) :- client_lookup(Client, _, Key), :string:matches(Key, "^[A-Z]"), !client_class_key(Key).
client_class_key("DocumentClient"). client_class_key("ManagedUpload"). client_class_key("Converter").

client_properties(["from", "config", "endpoint", "middlewareStack", "destroy", "service", "options", "api", "on", "addListener",
  "setupRequestListeners", "customizeRequests", "createSet", "hasOwnProperty", "constructor", "length", "name"]).
client_property(Key) :- client_properties(Keys), :list:member(Key, Keys).

makes_client(Call, {/client: Service, /made: Call}) :- calling(Call, Class, _), :match_field(Class, /client, Service), :match_field(Class, /made, Made), Made = /class .
yields(Call, Client) :- makes_client(Call, Client).

# Calls

client_call(Call, Client, Name) :- calling(Call, Method, _), :match_field(Method, /method, Name), :match_field(Method, /of, Client).

# spelled_request(Call, Service, Spelling, Index): the input is this argument.
spelled_request(Call, Service, Name, 0) :- client_call(Call, Client, Name), !indirect_method(Name), :match_field(Client, /client, Service).
spelled_request(Call, Service, Name, 1) :-
  client_call(Call, Client, Method), naming_method(Method), argument(Call, 0, Name), is_text(Name), :match_field(Client, /client, Service).

# s3.getSignedUrl("getObject", input)
naming_method("getSignedUrl"). naming_method("getSignedUrlPromise"). naming_method("getSignedUrlAsync").
naming_method("waitFor"). naming_method("makeRequest"). naming_method("makeUnauthenticatedRequest").
indirect_method("send"). indirect_method("[]").
indirect_method(Name) :- naming_method(Name).

operation_call(Call, Service, Method, Takes) :-
  calling(Call, Operation, _), :match_field(Operation, /operation, Method), :match_field(Operation, /service, Service), :match_field(Operation, /takes, Takes).
spelled_request(Call, Service, Method, Takes) :- operation_call(Call, Service, Method, Takes), Takes != /later .
part(Call, "", Input) :- spelled_request(Call, _, _, Index), argument(Call, Index, Input).

# new Upload({params}), and SDK v2's new AWS.S3({params}), whose params are part of each request.
default_params(Call, Call) :- spelled_request(Call, _, _, /params).
default_params(Call, Made) :- client_call(Call, Client, _), :match_field(Client, /made, Made).
lookup(Options, "params") :- default_params(_, Made), argument(Made, 0, Options), :match_field(Options, /object, _).
given_params(Call, Made, Input) :- default_params(Call, Made), argument(Made, 0, Options), found(Options, "params", /own, Input), type_of(Input, /compound).
part(Call, "", Input) :- given_params(Call, Call, Input).
part(fn:list:cons(/params, Call), "", Input) :- given_params(Call, Made, Input), Made != Call.
bound_part(Call, fn:list:cons(/params, Call), Key) :- given_params(Call, Made, _), Made != Call, part(Call, Key, /undefined), Key != "".
wants_part(Step, Key) :- bound_part(_, Step, Key).
part(Call, Key, Value) :- bound_part(Call, Step, Key), part(Step, Key, Value).

# A command counts where it is sent or signed. Whatever is handed one is taken to send it, since
# the client often comes from a library.
yields(Call, {/command: Call}) :- operation_call(Call, _, _, /later).
found(Command, "input", /own, Input) :- sdk_lookup(Command, "input"), :match_field(Command, /command, Made), argument(Made, 0, Input).

takes_command(Call) :- client_call(Call, _, "send").
takes_command(Call) :- calling(Call, /presigner, _).
takes_command(Call) :- sends(Call, Receiver, "send"), immutable(Receiver).
takes_command(Call) :- sends(Call, Receiver, "send"), :match_field(Receiver, /data, _).
takes_command(Call) :- active_call(Call).
sends_command(Call, Made) :- takes_command(Call), argument(Call, _, Command), :match_field(Command, /command, Made).

# Several commands may meet in one send, so each is a request of its own.
command_request(fn:list:cons(Made, Call), Call, Made) :- sends_command(Call, Made).
spelled_request(Request, Service, Method, /made) :- command_request(Request, _, Made), operation_call(Made, Service, Method, _).
part(Request, "", Input) :- command_request(Request, _, Made), argument(Made, 0, Input).

# Step Functions

machine_task(fn:list:cons(Site, Context), Integration, Method) :-
  subject(Machine), machine_body(Machine, Body), frame(Context, Body), state(State, Machine, _, _), task(State, Site, Integration, Method).
machine_request(Call) :- machine_task(Call, _, _).
spelled_request(Call, Service, Method, 0) :- machine_task(Call, Integration, Method), sdk_v2_module(Integration, Service).
spelled_request(Call, Integration, Method, 0) :- machine_task(Call, Integration, Method), !is_v2_module(Integration).
is_v2_module(Name) :- sdk_v2_module(Name, _).

# One name for each service and method. Bluebird's promisifyAll adds Async to a name.

serviced_request(Call, Canonical, Spelling) :- spelled_request(Call, Service, Spelling, _), sdk_same_service(Service, Canonical).
serviced_request(Call, Service, Spelling) :- spelled_request(Call, Service, Spelling, _), !has_same_service(Service).
has_same_service(Service) :- sdk_same_service(Service, _).

named_request(Call, Service, Name) :- serviced_request(Call, Service, Spelling), capitalised(Spelling, Name).
named_request(Call, Service, Name) :- named_request(Call, Service, Longer), captured(Longer, "^(\\w+)Async$", Name), !has_row(Service, Longer).

request(Call, Service, Method) :- named_request(Call, Service, Spelling), sdk_spelling(Service, Spelling, Method).
request(Call, Service, Method) :- named_request(Call, Service, Method), !has_spelling(Service, Method).
has_spelling(Service, Spelling) :- sdk_spelling(Service, Spelling, _).
has_row(Service, Method) :- sdk_operation(Service, Method, _, _, _).

# The response, returned or passed to a callback. It is spelled by the site of the request.

responds(Call, {/data: Call}) :- spelled_request(Call, _, _, Takes), Takes != /made .
responds(Call, {/data: Call}) :- takes_command(Call), client_call(Call, _, _).
responds(Call, {/data: Call}) :- sends_command(Call, _).
yields(Call, Response) :- responds(Call, Response).

answered(fn:list:cons(/response, Call), Callback, Response) :-
  responds(Call, Response), argument(Call, _, Callback), callable_kind(Kind), :match_field(Callback, Kind, _).
calling(Step, Callback, /unknown) :- answered(Step, Callback, _).
argument(Step, 0, /unknown) :- answered(Step, _, _).
argument(Step, 1, Response) :- answered(Step, _, Response).

locating(Call) :- responds(Call, Response), wanted(Response).
spelling(Response, fn:string:concat("«response:", Site, "»"), 0) :- responds(Call, Response), wanted(Response), origin(Call, Site, _).

# A batch's leftovers name only tables that the batch already did.
echoing_key("UnprocessedItems").
echoing_key("UnprocessedKeys").
found(Value, Key, /own, /leftovers) :- lookup(Value, Key), echoing_key(Key).
found(/leftovers, Key, /own, /leftovers) :- lookup(/leftovers, Key), Key != "{}".
