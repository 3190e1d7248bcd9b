# Which strings AWS allows as names. A default such as "Missing value", or the path of a parameter,
# may reach a call, but no resource can be called that, so it is not a node.

Decl allowed_name(Scope, Kind, Text, Key)
  descr [doc("The text gives this name, and a resource of the kind can have it.")].

Decl impossible_name(Scope, Kind, Text, Shown)
  descr [doc("The text is known, and is shown like this, but it can name nothing of the kind.")].

# name_alphabet(Kind, Characters, Longest). Old buckets may have capitals and underscores.
name_alphabet(/bucket, "\\w.-", 255).
name_alphabet(/table, "\\w.-", 255).
name_alphabet(/stream, "\\w.-", 128).
name_alphabet(/function, "\\w.-", 170).
name_alphabet(/bus, "\\w./-", 256).
name_alphabet(/queue, "\\w-", 80).
name_alphabet(/topic, "\\w-", 256).
name_alphabet(/machine, "\\pL\\pN\\w.!'()+=@-", 80).

# A symbol counts as one character.
name_shape(Kind, Pattern) :-
  name_alphabet(Kind, Characters, Longest),
  Pattern = fn:string:concat("^(«[^»]*»|[", Characters, "]){1,", Longest, "}(\\.fifo)?$").

# A path is no identifier, except that the source of a copy may be written /bucket/key.

is_path(Actor, Text) :- effect(Actor, _, _, _, _, Text), :string:starts_with(Text, "/").

copies_objects(Actor) :-
  requested(Actor, _, "s3", Method), :list:member(Method, ["CopyObject", "UploadPartCopy"]).

allowed_name(Scope, Kind, Text, Key) :-
  name_key(Scope, Kind, Text, Key), name_shape(Kind, Pattern), :string:matches(Key, Pattern),
  !is_path(Scope, Text).

allowed_name(Actor, /bucket, Text, Key) :-
  name_key(Actor, /bucket, Text, Key), name_shape(/bucket, Pattern), :string:matches(Key, Pattern),
  copies_objects(Actor).

allowed_name(Scope, Kind, Text, Key) :-
  name_key(Scope, Kind, Text, Key), !name_alphabet(Kind, _, _).

# SQL can quote any name, as in "Order Details".
allowed_name(Actor, /table, Text, Key) :-
  name_key(Actor, /table, Text, Key), effect(Actor, _, _, _, /table, Text),
  !dynamodb_table(Actor, Text).

impossible_name(Scope, Kind, Text, Shown) :-
  expanded_identifier(Scope, Kind, Text, Final), !allowed_name(Scope, Kind, Text, _),
  !:string:matches(Final, "^$|«(unknown|maybe|absent|ref):"),
  displayed(Final, Shown).

# A call with no other name gets a node named "?" from targets.mg. So does a trigger or destination,
# which shares it with the others that are written alike.

first_reference(Stack, Text, First) :-
  reference(Reference, _, Text, Stack)
  |> do fn:group_by(Stack, Text), let First = fn:pick_any(Reference).

denotes(Stack, Kind, Text, {/kind: Kind, /unresolved: Reference}) :-
  name_key(Stack, Kind, Text, Key), first_reference(Stack, Text, Reference),
  name_shape(Kind, Pattern), !:string:matches(Key, Pattern), !key_is_declared(Kind, Key).
