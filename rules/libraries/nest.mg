# NestJS, on top of injection.mg. The framework is handed the root module, makes the classes that
# the modules' decorators list, and calls their decorated methods.

managed(Class) :- handling_call(Call), argument(Call, _, Class), container_call(Call, Name), :string:starts_with(Name, "create"),
  Name != "createApplicationContext". # which serves no requests
managed(Class) :- uses(Application), :match_field(Application, /library, Call), container_call(Call, "create"), argument(Call, 0, Class).
listing_key("imports"). listing_key("controllers"). listing_key("providers").
managed(Class) :-
  managed(Module), decorated(Module, "", Call), argument(Call, 0, Options), listing_key(Key), field(Options, Key, Classes), field(Classes, _, Class).
managed(Class) :- managed(Dynamic), field(Dynamic, "module", Class).

endpoint(Class, Method) :- managed(Class), decorated(Class, Method, _), Method != "", !:string:matches(Method, "^[0-9]+$").
endpoint(Class, Method) :-
  managed(Class), decorated(Class, "", Call), library_call(Call, Decorator, _), member(_, Decorator, _, Name),
  :string:matches(Name, "^(Command|Query|Events)Handler$"), :list:member(Method, ["execute", "handle"]).

# Other frameworks, such as TypeGraphQL, are handed their decorated classes directly.
managed(Class) :- handed(Class), decorated(Class, "", _).

needs_token(Class) :- endpoint(Class, _).
endpoint_call([/endpoint, Procedure, /handler], Instance, Method) :-
  endpoint(Class, Method), supply(Class, Instance), :match_field(Instance, /instance, Procedure).
sends(Step, Instance, Method) :- endpoint_call(Step, Instance, Method).
supplies(Step, 0, {/data: /given}) :- endpoint_call(Step, _, _).

# ConfigService.get("KEY") reads the environment, and what registerAs and forRoot({load}) give.

modelled("@nestjs/config", Path) :- :list:member(Path, ["ConfigService.get", "ConfigService.getOrThrow", "registerAs", "ConfigModule.forRoot"]).
reads_setting(Call) :- modelled_call(Call, "@nestjs/config", Path), :string:starts_with(Path, "ConfigService.get").
behaves(Step, /path) :- reads_setting(Call), Step = fn:list:cons(/setting, Call).
operand(fn:list:cons(/setting, Call), 0, /environment) :- reads_setting(Call), argument(Call, 0, Key), :string:matches(Key, "^[A-Z0-9_]+$").
operand(fn:list:cons(/setting, Call), 0, Settings) :- reads_setting(Call), settings(Settings).
operand(fn:list:cons(/setting, Call), fn:plus(Index, 1), Value) :- reads_setting(Call), argument(Call, Index, Value).
yields(Call, Value) :- reads_setting(Call), yields(fn:list:cons(/setting, Call), Value).

makes_settings(Call, Factory) :- modelled_call(Call, "@nestjs/config", "registerAs"), argument(Call, 1, Factory).
makes_settings(Call, Factory) :-
  modelled_call(Call, "@nestjs/config", "ConfigModule.forRoot"), argument(Call, 0, Options), field(Options, "load", Factories), field(Factories, _, Factory),
  :match_field(Factory, /function, _).
calling(fn:list:cons(/settings, Call), Factory, /undefined) :- makes_settings(Call, Factory).
made_settings(Call, Value) :- makes_settings(Call, _), yields(fn:list:cons(/settings, Call), Value).
settings(Value) :- made_settings(Call, Value), modelled_call(Call, _, "ConfigModule.forRoot").
settings({/object: 0, /in: Call}) :- modelled_call(Call, "@nestjs/config", "registerAs").
field({/object: 0, /in: Call}, Name, Value) :- made_settings(Call, Value), modelled_call(Call, _, "registerAs"), argument(Call, 0, Name).

# @Inject(settings.KEY) is given what the factory made.
provider(Token, /value, Value) :- made_settings(Call, Value), member(_, Token, {/library: Call}, "KEY").

# nestjs-dynamoose: @InjectModel("name") is a Dynamoose model, whose table the modules name.

modelled("nestjs-dynamoose", Path) :- :list:member(Path, ["InjectModel", "DynamooseModule.forRoot", "DynamooseModule.forFeature"]).
injected_model(Class, Slot, Call) :- decorated(Class, Slot, Call), modelled_call(Call, "nestjs-dynamoose", "InjectModel").
slot_token(Class, Slot, {/library: Call}) :- injected_model(Class, Slot, Call).

model_use(Call, Op, Name) :-
  injected_model(_, _, Injection), sends(Call, {/library: Injection}, Method), mapper_methods("dynamoose", Op, Methods), :list:member(Method, Methods),
  argument(Injection, 0, Name).
feature(Name, Feature) :-
  modelled_call(Call, "nestjs-dynamoose", "DynamooseModule.forFeature"), argument(Call, 0, Features), field(Features, _, Feature), field(Feature, "name", Name).
model_table(Name, Table) :- feature(Name, Feature), field(Feature, "options", Options), field(Options, "tableName", Table).
model_table(Name, Name) :- feature(Name, Feature), :match_field(Feature, /object, Point), !own_key(Point, "options").

table_options(Options) :-
  modelled_call(Call, "nestjs-dynamoose", "DynamooseModule.forRoot"), argument(Call, 0, Root), field(Root, Key, Options), :list:member(Key, ["table", "model"]).
affix(Key, Text) :- table_options(Options), :list:member(Key, ["prefix", "suffix"]), field(Options, Key, Text).
affix(Key, "") :- model_use(_, _, _), :list:member(Key, ["prefix", "suffix"]), !mentions_key(Key).
mentions_key(Key) :- imported_package("nestjs-dynamoose"), :list:member(Key, ["prefix", "suffix"]), own_key(_, Key).

identifies(Call, Op, /table, {/text: fn:list:cons(/table, Call)}) :- model_use(Call, Op, _).
pieces({/text: fn:list:cons(/table, Call)}, 3) :- model_use(Call, _, _).
piece({/text: fn:list:cons(/table, Call)}, 0, Prefix) :- model_use(Call, _, _), affix("prefix", Prefix).
piece({/text: fn:list:cons(/table, Call)}, 1, Table) :- model_use(Call, _, Name), model_table(Name, Table).
piece({/text: fn:list:cons(/table, Call)}, 2, Suffix) :- model_use(Call, _, _), affix("suffix", Suffix).
attempts(Call, Op, /table) :- model_use(Call, Op, _).
