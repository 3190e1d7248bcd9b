# Finds the resources that each resource's properties refer to. For example, an event source mapping
# with "FunctionName: !Ref Save" refers to the function Save.

Decl refers(Resource, Path, Target)
  descr [
    doc("A property of a resource names another resource, by Ref, GetAtt or an import of either."),
    example('refers("template.yml#Feed", "FunctionName", "template.yml#Save")')]
  bound [/string, /string, /string].

mentions(Resource, Path, Text) :- property(Resource, Path, Text), :string:contains(Text, "«").

mentions(Resource, Path, Value) :-
  mentions(Resource, Path, Text),
  first_symbol(Text, "export|output|ssm", _, Symbol, _),
  provides(Symbol, Value).

mentions(Resource, Path, After) :-
  mentions(Resource, Path, Text),
  first_symbol(Text, "[a-z]+", _, _, After), After != "".

refers(Resource, Path, Target) :-
  mentions(Resource, Path, Text),
  first_symbol(Text, "ref", _, Symbol, _),
  symbol_parts(Symbol, _, Target).
