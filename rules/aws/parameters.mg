# The response to SSM's GetParameters. Code usually files each value under a key that it makes from
# the parameter's name, so each parameter is an item of its own, with its Name and its Value.

gets_parameters(Request, Call) :-
  request(Request, "ssm", "GetParameters"), has_response(Request, Call).

want_path(Request, "Names[]") :- gets_parameters(Request, _).
asked_parameter(Call, Name) :- gets_parameters(Request, Call), path_value(Request, "Names[]", Name).
want_text(Name) :- asked_parameter(_, Name).
want_exact(Name) :- asked_parameter(_, Name).

returned_parameter(Call, {/object: Made}, Text) :-
  asked_parameter(Call, Name), text_of(Name, Text),
  !:string:matches(Text, "«(unknown|maybe|input|response):"),
  substep(Made, {/parameter: Text}, Call).

field({/data: Call}, "Parameters", {/array: Call}) :- gets_parameters(_, Call).
field({/array: Call}, "[]", Item) :- returned_parameter(Call, Item, _).
field(Item, "Name", Text) :- returned_parameter(_, Item, Text).
field(Item, "Value", Symbol) :- returned_parameter(_, Item, Text), symbol_of("ssm", Text, Symbol).
