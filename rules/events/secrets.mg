# Finds the names that code reads from a secret that the configuration declares. For example, if the
# secret's SecretString is {"table": "${Orders}"}, then JSON.parse(response.SecretString).table is
# the table Orders.

reads_secret(Actor, Symbol, fn:pair(Actor, Call), Path) :-
  reads_response(Actor, Symbol, SiteText, Path),
  echo(Actor, Call, Site, Answer, "secret"),
  SiteText = fn:number:to_string(Site),
  :string:starts_with(Path, Answer).

want_sent_value(Actor, Content, "body") :- reads_secret(Actor, _, Content, _).

requested_secret(Content, SecretId) :-
  reads_secret(Actor, _, Content, _),
  sent_value(Actor, Content, "body", SecretId),
  !:string:matches(SecretId, "«(unknown|maybe):").

# The request names the secret by a reference, or by its name.

secret_of(Content, Secret) :-
  requested_secret(Content, SecretId),
  symbol_parts(SecretId, "ref", Secret).

secret_of(Content, Secret) :-
  requested_secret(Content, SecretId),
  comparable(SecretId, Key),
  secret_key(Secret, Key).

secret_key(Secret, Key) :-
  resource(Secret, "AWS::SecretsManager::Secret", _, _),
  property(Secret, "Name", Name),
  comparable(Name, Key).

secret_field(Actor, Symbol, Text) :-
  reads_secret(Actor, Symbol, Content, Path),
  secret_of(Content, Secret),
  property(Secret, Path, Text),
  !:string:matches(Text, "^\\s*(\\{|$)").

want_expanded(Actor, Text) :- secret_field(Actor, _, Text).

symbol_value(Actor, Symbol, Value) :-
  secret_field(Actor, Symbol, Text),
  expanded(Actor, Text, Value).
