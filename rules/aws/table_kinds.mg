# Tells DynamoDB's tables from those of an SQL database, whose names follow other rules.

Decl dynamodb_table(Actor, Text)
  descr [doc("The actor uses this text as the name of a DynamoDB table."), summary()].

dynamodb_table(Actor, Text) :-
  request(Call, "dynamodb", _), uses_named(Call, _, /table, Text), subject(Actor).

# A mapper makes no request that is seen, but its package says what it is for.
loads_dynamodb(Actor) :-
  loads_package(Import), :string:matches(Import, "dynam|electrodb"), subject(Actor).

dynamodb_table(Actor, Text) :-
  loads_dynamodb(Actor), uses_named(Call, _, /table, Text), !statement(Call, _).
