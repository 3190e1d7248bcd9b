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

default_name(Call, Op, /table, Text) :-
  uses_model(Call, Op, Model), !table_option(Model, _),
  argument(Model, 0, Name), final_text(Name, Text).
