# Popular libraries that call AWS for a function.

# middy

service_object("@middy/ssm", "", "ssm").
service_object("@middy/secrets-manager", "", "secrets-manager").
service_object("@middy/sts", "", "sts").
service_object("@middy/appconfig", "", "appconfigdata").
service_object("@middy/service-discovery", "", "servicediscovery").
service_object("@middy/ws-response", "", "apigatewaymanagementapi").
service_object("middy/middlewares", "ssm", "ssm").
service_object("middy/middlewares", "secretsManager", "secrets-manager").

fetched(Key, Parameter) :- modelled_call(Call, "@middy/ssm", ""), argument(Call, 0, Options), field(Options, "fetchData", Names), field(Names, Key, Parameter).
wanted(Parameter) :- fetched(_, Parameter).
lent(Key, Symbol) :- fetched(Key, Parameter), spelled(Parameter, Name), symbol_of("ssm", Name, Symbol).

library_operation("@middy/dynamodb", "", /select, /table, "0.fetchData[].TableName").
library_operation("@middy/s3", "", /read, /bucket, "0.fetchData[].Bucket").

# Powertools for AWS Lambda

parameter_source("ssm", "=ssm", ["getParameter", "getParameters", "getParametersByName", "setParameter",
  "SSMProvider().get", "SSMProvider().getMultiple", "SSMProvider().getParametersByName"]).
parameter_source("secrets", "=secrets-manager", ["getSecret", "SecretsProvider().get"]).
parameter_source("appconfig", "=appconfigdata", ["getAppConfig", "AppConfigProvider().get"]).

library_operation(fn:string:concat("@aws-lambda-powertools/parameters/", Module), Path, /service, /service, Place) :-
  parameter_source(Module, Place, Paths), :list:member(Path, Paths).

# A parameter that a stack declares may hold the name of a resource.
gets_parameter(Call, Parameter) :-
  modelled_call(Call, "@aws-lambda-powertools/parameters/ssm", Path), :list:member(Path, ["getParameter", "SSMProvider().get"]), argument(Call, 0, Parameter).
wanted(Parameter) :- gets_parameter(_, Parameter).
yields(Call, Symbol) :- gets_parameter(Call, Parameter), spelled(Parameter, Name), !:string:contains(Name, "«ssm:"), symbol_of("ssm", Name, Symbol).

library_operation("@aws-lambda-powertools/parameters/dynamodb", "DynamoDBProvider().get", /select, /table, "maker.0.tableName").
library_operation("@aws-lambda-powertools/parameters/dynamodb", "DynamoDBProvider().getMultiple", /select, /table, "maker.0.tableName").

# The idempotency store does all four, for the handlers that are wrapped with it.
modelled("@aws-lambda-powertools/idempotency/dynamodb", "DynamoDBPersistenceLayer").
idempotency_store(Call) :- modelled_call(Call, "@aws-lambda-powertools/idempotency/dynamodb", "DynamoDBPersistenceLayer"), uses({/library: Call}).
wants_part(Call, "0.tableName") :- idempotency_store(Call).
identifies(Call, Op, /table, Table) :- idempotency_store(Call), part(Call, "0.tableName", Table), :list:member(Op, [/insert, /update, /delete, /select]).

# Durable functions: context.invoke([step,] function, payload), and steps in a list.

durable(Call, Method) :- sends(Call, /context, Method), requires(_, "@aws/durable-execution-sdk-js").
durable(Call, Method) :- sends(Call, Child, Method), given(Child), requires(_, "@aws/durable-execution-sdk-js").
handed(Steps) :- durable(Call, "parallel"), argument(Call, _, Steps), :match_field(Steps, /array, _).

durable_invoke(Call, 0) :- durable(Call, "invoke"), argument(Call, 1, Payload), :match_field(Payload, /object, _).
durable_invoke(Call, 0) :- durable(Call, "invoke"), :match_cons(Call, Site, _), arg_count(Site, Count), Count < 3.
durable_invoke(Call, 1) :- durable(Call, "invoke"), argument(Call, 1, Name), is_text(Name), :match_cons(Call, Site, _), arg_count(Site, Count), Count > 2.
identifies(Call, /invoke, /function, Name) :- durable_invoke(Call, Index), argument(Call, Index, Name).

# Alexa skills keep their persistent attributes in the table or bucket that they are built with.

modelled(Import, Name) :- persistence_adapter(Import, Name, _, _).
persistence_adapter("ask-sdk-dynamodb-persistence-adapter", "DynamoDbPersistenceAdapter", /table, "0.tableName").
persistence_adapter("ask-sdk-s3-persistence-adapter", "S3PersistenceAdapter", /bucket, "0.bucketName").
wants_part(Call, Place) :- modelled_call(Call, Import, Name), persistence_adapter(Import, Name, _, Place).
skill_store(Kind, Store) :- modelled_call(Call, Import, Name), persistence_adapter(Import, Name, Kind, Place), part(Call, Place, Store).
skill_store(/table, Table) :- requires(_, "ask-sdk"), sends(Call, _, "withTableName"), argument(Call, 0, Table).

persistence_method("getPersistentAttributes", /select, /read).
persistence_method("savePersistentAttributes", /insert, /upload).
persistence_method("deletePersistentAttributes", /delete, /remove).
identifies(Call, Op, /table, Table) :- skill_store(/table, Table), persistence_method(Method, Op, _), sends(Call, _, Method).
identifies(Call, Op, /bucket, Bucket) :- skill_store(/bucket, Bucket), persistence_method(Method, _, Op), sends(Call, _, Method).
identifies(Call, Op, /table, Table) :- # version 1
  requires(_, "alexa-sdk"), field(Skill, "dynamoDBTableName", Table), sends(Call, Skill, "execute"), :list:member(Op, [/select, /insert]).

# Libraries that read settings from the environment.

modelled("env-var", "get().*").
env_reader({/library: Call}, Key) :- modelled_call(Call, "env-var", "get"), argument(Call, 0, Key), is_text(Key).
env_reader({/library: Call}, Key) :- env_reader(Reader, Key), library_call(Call, _, Reader).
reads(Call, /environment, Key) :- env_reader(Reader, Key), sends(Call, Reader, Method), :string:starts_with(Method, "as").

found(Result, "value", /own, /environment) :- # Joi: validate(process.env).value
  lookup(Result, "value"), :match_field(Result, /library, Call), argument(Call, 0, /environment).
found(Result, "data", /own, /environment) :- # Zod: safeParse(process.env).data
  lookup(Result, "data"), :match_field(Result, /library, Call), argument(Call, 0, /environment).

modelled("@t3-oss/env-core", "createEnv").
yields(Call, /environment) :- modelled_call(Call, "@t3-oss/env-core", "createEnv").

modelled("convict", "().get").
convict_setting(Call, fn:string:concat("maker.0.", Path)) :- modelled_call(Call, "convict", "().get"), argument(Call, 0, Path), is_text(Path).
wants_part(Call, fn:string:concat(Setting, Key)) :- convict_setting(Call, Setting), :list:member(Key, [".env", ".default"]).
convict_variable(Call, Key) :- convict_setting(Call, Setting), part(Call, fn:string:concat(Setting, ".env"), Key), Key != /undefined, type_of(Key, /text).
reads(Call, /environment, Key) :- convict_variable(Call, Key), subject(Function), has_env(Function, Key).
yields(Call, Default) :- convict_variable(Call, Key), subject(Function), !has_env(Function, Key), convict_setting(Call, Setting), part(Call, fn:string:concat(Setting, ".default"), Default).

# Others

service_object("@strands-agents/sdk", "Agent", "bedrock-runtime").
service_object("@langchain/aws", "ChatBedrockConverse", "bedrock-runtime").
service_object("@langchain/aws", "BedrockEmbeddings", "bedrock-runtime").
service_object("@anthropic-ai/bedrock-sdk", "AnthropicBedrock", "bedrock-runtime").
service_object("@anthropic-ai/bedrock-sdk", "", "bedrock-runtime").
service_object("@ai-sdk/amazon-bedrock", "bedrock", "bedrock-runtime").
service_object("@ai-sdk/amazon-bedrock", "createAmazonBedrock", "bedrock-runtime").

library_operation("sqs-producer", "Producer.create().send", /enqueue, /queue, "maker.0.queueUrl").
library_operation("multer-s3", "", /upload, /bucket, "0.bucket").
