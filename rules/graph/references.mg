# The ends of events and destinations, as things.
#
#   end(Item, Thing)   Item is a resource, an entry point or a reference

end(Item, Thing) :- thing(Item, Thing).
end(Reference, Thing) :- reference_kind(Reference, Kind), reference(Reference, _, Text, Stack), denotes(Stack, Kind, Text, Thing).
end(Reference, {/kind: Kind, /unresolved: Reference}) :-
  reference_kind(Reference, Kind), reference(Reference, _, Text, Stack), named(Stack, Kind, Text, Name), :string:contains(Name, "«unknown:").

# An event may also name a resource that only stands for another, or one of no known kind.
proxy_of(Resource, Other) :- resource(Resource, Type, _, _), proxy_type(Type, Path), property(Resource, Path, Inner), symbol_parts(Inner, "ref", Other).
end(Resource, Thing) :- proxy_of(Resource, Other), end(Other, Thing).

naming(Stack, Kind, Text) :- reference_kind(Reference, Kind), reference(Reference, _, Text, Stack).

reference_kind(Reference, Kind) :- reference(Reference, Kind, _, _), Kind != /any .

# Where the use does not tell the kind, the resource or the ARN does; failing that, the event.

closing(Stack, Text) :- reference(_, /any, Text, Stack).
unkinded(Reference, Final) :- reference(Reference, /any, Text, Stack), closed(Stack, Text, Final).

reference_kind(Reference, Kind) :- unkinded(Reference, Final), first_symbol(Final, "ref", "", Symbol, _), symbol_parts(Symbol, _, Resource), declared(Resource, Kind).
reference_kind(Reference, Kind) :- unkinded(Reference, Final), captured_around_symbols(Final, "^arn:[^:]*:([^:]+):", Service), arn_kind(Service, Kind).

arn_kind("lambda", /function). arn_kind("states", /machine). arn_kind("s3", /bucket). arn_kind("dynamodb", /table).
arn_kind("sqs", /queue). arn_kind("kinesis", /stream). arn_kind("firehose", /stream). arn_kind("sns", /topic). arn_kind("events", /bus).

kindless(Reference) :- unkinded(Reference, Final), !:string:matches(Final, "^(arn:|«ref:)").
reference_kind(Reference, Kind) :- kindless(Reference), event(_, Reference, Op), usual_kind(Op, Kind), !either_stream(Reference).

# A stream of unknown type listens for both a table's changes and a Kinesis stream's records.
either_stream(Reference) :- event(Event, Reference, /insert), event(Event, Reference, /enqueue).
reference_kind(Reference, /stream) :- kindless(Reference), either_stream(Reference), unkinded(Reference, Text), :string:matches(Text, "(?i)kinesis").
reference_kind(Reference, /table) :- kindless(Reference), either_stream(Reference), unkinded(Reference, Text), !:string:matches(Text, "(?i)kinesis").

reference_kind(Reference, /function) :- kindless(Reference), trigger(_, Reference).
reference_kind(Reference, /queue) :- kindless(Reference), destination(_, _, Reference, _, _).
usual_kind(/upload, /bucket). usual_kind(/insert, /table). usual_kind(/enqueue, /queue). usual_kind(/notify, /topic).

Decl refers(Resource, Path, Target)
  descr [
    doc("A property of a resource names another resource, by Ref, GetAtt or an import of either."),
    example('refers("template.yml#Feed", "FunctionName", "template.yml#Save")')]
  bound [/string, /string, /string].

mentions(Resource, Path, Text) :- property(Resource, Path, Text), :string:contains(Text, "«").
mentions(Resource, Path, Value) :- mentions(Resource, Path, Text), first_symbol(Text, "export|output|ssm", _, Symbol, _), provides(Symbol, Value).
mentions(Resource, Path, After) :- mentions(Resource, Path, Text), first_symbol(Text, "[a-z]+", _, _, After), After != "".
refers(Resource, Path, Target) :- mentions(Resource, Path, Text), first_symbol(Text, "ref", _, Symbol, _), symbol_parts(Symbol, _, Target).
