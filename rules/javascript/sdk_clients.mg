# The packages and clients of the AWS SDK for JavaScript, v2 and v3. sdk_calls.mg has their calls.
#
#   {/sdk: /v2}                              require("aws-sdk")
#   {/sdk: Service}                          a package of SDK v3
#   {/client: fn:pair(Service, /class)}      the class of a client
#   {/method: fn:pair(Client, Name)}         client.putObject
#   {/operation: [Service, Method, Takes]}   a command class, a paginator or a waiter
#   {/command: Call}                         new PutObjectCommand(input), which is yet to be sent

kind_traits(/sdk, [/foreign, /wrappable, /sdk]).
kind_traits(/method, [/foreign, /wrappable, /callable, /sdk]).
kind_traits(/operation, [/foreign, /wrappable, /sdk]).
kind_traits(/command, [/foreign, /wrappable, /sdk]).
kind_traits(/client, [/sdk]).

# Packages

npm_package("aws-sdk", {/sdk: /v2}).
npm_package("aws-sdk/global", {/sdk: /v2}).
npm_package("aws-sdk/clients/all", {/sdk: /v2}).
npm_package("aws-sdk/lib/dynamodb/document_client", {/sdk: "dynamodb"}).
npm_package("@aws-sdk/lib-dynamodb", {/sdk: "dynamodb"}).
npm_package("@aws-sdk/lib-storage", {/sdk: "s3"}).
npm_package("@aws-sdk/s3-presigned-post", {/sdk: "s3"}).
npm_package("@aws-sdk/s3-request-presigner", {/sdk: "s3"}).

npm_package(Import, {/client: fn:pair(Service, /class)}) :-
  imported_package(Import), captured(Import, "^aws-sdk/clients/([a-z0-9]+)", Name),
  sdk_v2_module(Name, Service).

npm_package(Import, {/sdk: Service}) :-
  imported_package(Import),
  captured(Import, "^@aws-sdk/client-([a-z0-9-]+)", Service).

# What the packages export

sdk_member(Value, Key) :- want_property(Value, Key), has_trait(Value, /sdk), runs_javascript(_).

self_key("default").
self_key("prototype").
property_value(Value, Key, /own, Value) :- sdk_member(Value, Key), self_key(Key).

property_value({/sdk: /v2}, Class, /own, {/client: fn:pair(Service, /class)}) :-
  sdk_member({/sdk: /v2}, Class),
  sdk_v2_client(Class, _, Service).

property_value({/sdk: /v2}, Key, /own, /unknown) :-
  sdk_member({/sdk: /v2}, Key),
  !sdk_v2_client(Key, _, _), !self_key(Key).

v3_export(Import, Service, Name) :-
  sdk_member(Import, Name), Import = {/sdk: Service}, Service != /v2 .

# v3_function(Pattern, Takes): the pattern finds the method in a name. Takes is the position of its
# input, /params if that is an option, or /later for a command, which waits to be sent.
v3_function("^(\\w+)Command$", /later).
v3_function("^paginate(\\w+)$", 1).
v3_function("^wait(?:Until|For)(\\w+)$", 1).
v3_function("^(createPresignedPost)$", 1).
v3_function("^(Upload)$", /params).

property_value(Import, Name, /own, {/operation: [Service, Method, Takes]}) :-
  v3_export(Import, Service, Name),
  v3_function(Pattern, Takes), captured(Name, Pattern, Method).

property_value(Import, "getSignedUrl", /own, /presigner) :- v3_export(Import, _, "getSignedUrl").

property_value(Import, Name, /own, {/client: fn:pair(Service, /class)}) :-
  v3_export(Import, Service, Name),
  :string:matches(Name, "^[A-Z]"), !:string:matches(Name, "(Command|Exception|Error|Upload)$").

# Clients

result(Call, {/client: fn:pair(Service, Call)}) :-
  callee(Call, {/client: fn:pair(Service, /class)}, _).

client_member(Client, Key) :- sdk_member(Client, Key), kind(Client, /client), !self_key(Key).

class_member("DocumentClient", /self).
class_member("from", /self).
class_member("ManagedUpload", {/operation: ["s3", "Upload", /params]}).
class_member("Converter", {/library: "aws-sdk/converter"}).

property_value(Client, Key, /own, Client) :- client_member(Client, Key), class_member(Key, /self).

property_value(Client, Key, /own, Value) :-
  client_member(Client, Key),
  class_member(Key, Value), Value != /self .

client_setting(Key) :-
  :list:member(Key, [
    "config", "endpoint", "middlewareStack", "destroy", "service", "options", "api", "on",
    "addListener", "setupRequestListeners", "customizeRequests", "createSet", "hasOwnProperty",
    "constructor", "length", "name"]).

property_value(Client, Key, /own, {/method: fn:pair(Client, Key)}) :-
  client_member(Client, Key), :string:matches(Key, "^[a-z[]"),
  !client_setting(Key), !class_member(Key, _).

property_value(Client, Key, /own, /unknown) :- client_member(Client, Key), client_setting(Key).

# The enumerations that a v3 package exports, such as InvocationType.Event, look like classes.
property_value(Client, Key, /own, /unknown) :-
  client_member(Client, Key),
  :string:matches(Key, "^[A-Z]"), !class_member(Key, _).

property_value(Command, "input", /own, Input) :-
  sdk_member(Command, "input"), Command = {/command: Made},
  argument(Made, 0, Input).

adds_to_set(Call) :- adds(Call), client_member(_, "createSet").

# The SDK takes credentials under these keys, in the options of a client or in its configuration.

credentials_store(Base, From) :-
  :list:member(Key, ["credentials", "accessKeyId"]),
  store(Base, Key, From).

want_owner(Base) :- credentials_store(Base, _).
sets_credentials(From) :- credentials_store(Base, From), owner(Base, Procedure), reached(Procedure).
has_credentials(Actor) :- sets_credentials(From), !assign_in(From, _, _), runs_javascript(Actor).

# A store behind a test counts only if it runs, since the test is often for a local emulator.
want_value(From) :- sets_credentials(From), assign_in(From, _, _).
has_credentials(Actor) :- sets_credentials(From), value(_, From, _), runs_javascript(Actor).

# A package that is not read may call AWS with a client of its own, going by its name.
may_call_unseen(Actor) :-
  loads_package(Import), runs_javascript(Actor), !npm_package(Import, _),
  :string:matches(Import,
    "(?i)aws|dynam|ddb|electrodb|s3|sqs|sns|kinesis|lambda|^@middy/|^[@~#/.]"),
  !:string:matches(Import, "xray|^aws-lambda$|^@middy/(core|http-|validator)|^@aws-sdk/util-"),
  !:string:matches(Import, "^@aws-lambda-powertools/(logger|metrics|tracer)").
