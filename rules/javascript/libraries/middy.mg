# middy's middlewares that call AWS for the handlers that use them.

service_object("@middy/ssm", "", "ssm").
service_object("@middy/secrets-manager", "", "secrets-manager").
service_object("@middy/sts", "", "sts").
service_object("@middy/appconfig", "", "appconfigdata").
service_object("@middy/service-discovery", "", "servicediscovery").
service_object("@middy/ws-response", "", "apigatewaymanagementapi").
service_object("middy/middlewares", "ssm", "ssm").
service_object("middy/middlewares", "secretsManager", "secrets-manager").

library_operation("@middy/dynamodb", "", /select, /table, "0.fetchData[].TableName").
library_operation("@middy/s3", "", /read, /bucket, "0.fetchData[].Bucket").

want_from_package(Import) :- imported_package(Import), :string:starts_with(Import, "@middy/").

# ssm({fetchData: {key: name}}) puts each parameter on the context, under its key.

want_options(Call) :- modelled_call(Call, "@middy/ssm", "").

fetched(Key, Parameter) :-
  modelled_call(Call, "@middy/ssm", ""),
  option_of(Call, 0, "fetchData", Names), field(Names, Key, Parameter).

want_text(Parameter) :- fetched(_, Parameter).

fetched_value(Key, Symbol) :-
  fetched(Key, Parameter),
  text_of(Parameter, Name), symbol_of("ssm", Name, Symbol).

comes_back_as(Key, Symbol) :- fetched_value(Key, Symbol).

field(/environment, Key, Symbol) :-
  fetched_value(Key, Symbol),
  modelled_call(Call, "@middy/ssm", ""), option_of(Call, 0, "setToEnv", /true).

# These can also set environment variables.
fills_environment(Actor) :-
  :list:member(Import, ["@middy/ssm", "@middy/secrets-manager", "middy/middlewares"]),
  loads_package(Import), subject(Actor).

# A middleware may be an instance of a class.
library_hook(Instance, Method) :-
  :list:member(Import, ["@middy/core", "middy"]), loads_package(Import),
  handed(Instance), kind(Instance, /instance),
  :list:member(Method, ["before", "after", "onError"]).
