# nestjs-dynamoose: @InjectModel("name") is a Dynamoose model. forFeature gives its table, and
# forRoot a prefix and a suffix for all tables.

modelled("nestjs-dynamoose", Path) :-
  :list:member(Path, ["InjectModel", "DynamooseModule.forRoot", "DynamooseModule.forFeature"]).

want_options(Call) :- modelled_call(Call, "nestjs-dynamoose", _).

injects_model(Class, Slot, Call) :-
  decorated(Class, Slot, Call),
  modelled_call(Call, "nestjs-dynamoose", "InjectModel").

slot_token(Class, Slot, {/library: Call}) :- injects_model(Class, Slot, Call).

model_use(Call, Op, Name, {/text: Made}) :-
  injects_model(_, _, Injection), argument(Injection, 0, Name),
  method_call(Call, {/library: Injection}, Method), mapper_method("dynamoose", Method, Op),
  substep(Made, /table_name, Call).

feature(Name, Feature) :-
  modelled_call(Call, "nestjs-dynamoose", "DynamooseModule.forFeature"),
  option_of(Call, 0, _, Feature), field(Feature, "name", Name).

feature_table(Name, Table) :-
  feature(Name, Feature),
  field(Feature, "options", Options), field(Options, "tableName", Table).

feature_table(Name, Name) :-
  feature(Name, Feature),
  made_at(Feature, /object, Point, _), !own_key(Point, "options").

affix_place("prefix", 0).
affix_place("suffix", 2).

affix(Key, Text) :-
  modelled_call(Call, "nestjs-dynamoose", "DynamooseModule.forRoot"),
  :list:member(Group, ["table", "model"]), option_of(Call, 0, Group, Options),
  affix_place(Key, _), field(Options, Key, Text).

affix(Key, "") :- model_use(_, _, _, _), affix_place(Key, _), !own_key(_, Key).

attempts(Call, Op, /table) :- model_use(Call, Op, _, _).
uses_resource(Call, Op, /table, Text) :- model_use(Call, Op, _, Text).
pieces(Text, 3) :- model_use(_, _, _, Text).
piece(Text, Index, Affix) :- model_use(_, _, _, Text), affix_place(Key, Index), affix(Key, Affix).
piece(Text, 1, Table) :- model_use(_, _, Name, Text), feature_table(Name, Table).
