# DynamoDB updates that give another result when they are repeated, such as SET n = n + :one.

updates(Call) :- request(Call, "dynamodb", "UpdateItem").

want_path(Call, Path) :-
  updates(Call),
  :list:member(Path, [
    "UpdateExpression", "ConditionExpression", "Expected", "AttributeUpdates[].Action"]).

update_text(Call, Text) :- updates(Call), path_value(Call, "UpdateExpression", Text), is_text(Text).
update_text(Call, Text) :- update_source(Call, Variable), literal(_, Variable, Text).

# Long texts name nothing and so have no value, which is why they are traced back in the source.

update_input(Call, Input) :- updates(Call), path_value(Call, "", Input).
update_input(Call, Spread) :- update_input(Call, Input), parent(Input, Spread).

update_source(Call, Variable) :-
  update_input(Call, Input), made_at(Input, /object, Point, _),
  store(Point, "UpdateExpression", Variable).

update_source(Call, Part) :- update_source(Call, Variable), concat_part(Variable, _, Part).
update_source(Call, From) :- update_source(Call, Variable), assign(Variable, From).
update_source(Call, Outer) :- update_source(Call, Variable), capture(_, _, Outer, Variable).

accumulates(Call, "appends to a list") :-
  update_text(Call, Text), :string:contains(Text, "list_append").

accumulates(Call, "adds to a number") :-
  update_text(Call, Text),
  :string:matches(Text, "=\\s*[#\\w][^=]*[-+]\\s*:\\w|=\\s*:\\w+\\s*\\+\\s*[#\\w]").

accumulates(Call, "adds to a number") :- adds(Call), !adds_to_set(Call).

Decl adds(Call)
  descr [doc("The update has an ADD action.")].

adds(Call) :- update_text(Call, Text), :string:matches(Text, "(?i)(^|\\s)ADD\\s").
adds(Call) :- updates(Call), path_value(Call, "AttributeUpdates[].Action", "ADD").

Decl adds_to_set(Call)
  descr [doc("The update adds to a set, which is harmless to repeat."), hook()].

want_path(Call, "ExpressionAttributeValues[]") :- adds(Call).
added_value(Call, Value) :- adds(Call), path_value(Call, "ExpressionAttributeValues[]", Value).

adds_to_set(Call) :- added_value(Call, Value), kind(Value, /array).

adds_to_set(Call) :-
  added_value(Call, Value), made_at(Value, /object, Point, _),
  :list:member(Type, ["SS", "NS", "BS"]), own_key(Point, Type).

conditional_update(Call) :-
  updates(Call), :list:member(Path, ["ConditionExpression", "Expected"]),
  path_value(Call, Path, Value), Value != /undefined .

Decl repeats_badly(Actor, Call, What)
  descr [doc("The update has no condition, and does this each time that it runs."), summary()].

repeats_badly(Actor, Call, What) :-
  accumulates(Call, What), !conditional_update(Call), subject(Actor).
