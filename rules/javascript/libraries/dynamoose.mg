# Dynamoose. A model's table has the model's name, unless an option or a Table gives another.

mapper_methods("dynamoose", /select, ["get", "query", "scan", "batchGet", "queryOne", "condition"]).
mapper_methods("dynamoose", /insert, ["create", "save", "batchPut"]).
mapper_methods("dynamoose", /update, ["update"]).
mapper_methods("dynamoose", /delete, ["delete", "batchDelete"]).

modelled("dynamoose", Path) :- :list:member(Path, ["Table", "model().*", "model()().*"]).

# model_of(Object, Model): the object is the model that this call made, or an item of it.

model_of({/library: Call}, Call) :- modelled_call(Call, "dynamoose", "model").

model_of({/library: Call}, Model) :-
  modelled_call(Call, "dynamoose", "model()"),
  library_call(Call, Class, _), model_of(Class, Model).

# So are its transaction member, and what it reads or creates.

model_of(Member, Model) :-
  model_of(Object, Model), member(Member, Object, Key),
  :string:matches(Key, "^(transaction||\\[\\]|[0-9]+)$").

model_of({/library: Call}, Model) :- model_of(Object, Model), library_call(Call, _, Object).

uses_model(Call, Op, Model) :-
  model_of(Object, Model),
  method_call(Call, Object, Method), mapper_method("dynamoose", Method, Op).

want_options(Model) :- model_of(_, Model).
table_option(Model, Table) :- model_of(_, Model), option_of(Model, 2, "tableName", Table).

want_options(Call) :- modelled_call(Call, "dynamoose", "Table").

table_option(Model, Table) :-
  modelled_call(Call, "dynamoose", "Table"), argument(Call, 0, Table),
  option_of(Call, 1, _, Class), model_of(Class, Model).

attempts(Call, Op, /table) :- uses_model(Call, Op, _).
uses_resource(Call, Op, /table, Table) :- uses_model(Call, Op, Model), table_option(Model, Table).
want_text(Name) :- uses_model(_, _, Model), argument(Model, 0, Name).

# A prefix and a suffix are options of the model or of its Table, or else defaults for all tables.

modelled("dynamoose", Path) :- dynamoose_defaults(Path).

dynamoose_defaults(Path) :-
  :list:member(Path, ["Table.defaults.set", "model.defaults.set", "setDefaults"]).

sets_table_defaults(Call) :- modelled_call(Call, "dynamoose", Path), dynamoose_defaults(Path).
want_options(Call) :- sets_table_defaults(Call).

affix_key("prefix").
affix_key("suffix").
own_affix(Model, Key, Value) :- model_of(_, Model), affix_key(Key), option_of(Model, 2, Key, Value).

own_affix(Model, Key, Value) :-
  modelled_call(Call, "dynamoose", "Table"), option_of(Call, 1, _, Class), model_of(Class, Model),
  affix_key(Key), option_of(Call, 2, Key, Value).

common_affix(Key, Value) :-
  sets_table_defaults(Call), affix_key(Key), option_of(Call, 0, Key, Value).

want_text(Value) :- own_affix(_, _, Value).
want_text(Value) :- common_affix(_, Value).

model_affix(Model, Key, Value) :- own_affix(Model, Key, Value), Value != /undefined .

model_affix(Model, Key, Value) :-
  model_of(_, Model), common_affix(Key, Value), Value != /undefined, !own_affix(Model, Key, _).

affix_text(Model, Key, Text) :- model_affix(Model, Key, Value), final_text(Value, Text).
affix_text(Model, Key, "") :- model_of(_, Model), affix_key(Key), !model_affix(Model, Key, _).

not_a_resource(Call, Table) :-
  uses_model(Call, _, Model), model_affix(Model, _, _), table_option(Model, Table).

bare_table_name(Model, Name) :- model_affix(Model, _, _), table_option(Model, Name).

bare_table_name(Model, Name) :-
  model_of(_, Model), !table_option(Model, _), argument(Model, 0, Name).

default_name(Call, Op, /table, fn:string:concat(Prefix, Text, Suffix)) :-
  uses_model(Call, Op, Model), bare_table_name(Model, Name), final_text(Name, Text),
  affix_text(Model, "prefix", Prefix), affix_text(Model, "suffix", Suffix).
