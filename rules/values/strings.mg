# Strings are spelled out only on demand, since most never name anything.
#
# Ask with wanted(Value); spelled(Value, Text) gives each text that it can be. What is not known is
# a symbol in the text: «input:PATH» and «response:SITE.PATH» for data that the graph's rules may
# still find out, «unknown:» for what nothing can, and «maybe:» for a value that probably is not
# there at all, which counts only where there is no better one.

spelled(Value, Text) :- spelling(Value, Text, _).

# spelling(Value, Text, Cost): Cost counts the operations that built the text, to end loops.
# A name has few spellings. A value that reaches these caps is crowded, and not known.

Decl spelling(Value, Text, Cost) descr [at_most(100)].
Decl built(Value, Text, Cost) descr [at_most(100)].
Decl joined(Value, Index, Text, Cost) descr [at_most(300)].

spellings(Value, Count) :- spelling(Value, _, _) |> do fn:group_by(Value), let Count = fn:count().
builds(Value, Count) :- built(Value, _, _) |> do fn:group_by(Value), let Count = fn:count().
joinings(Value, Count) :- joined(Value, _, _, _) |> do fn:group_by(Value), let Count = fn:count().
crowded(Value) :- spellings(Value, 100).
crowded(Value) :- builds(Value, 100).
crowded(Value) :- joinings(Value, 300).
crowded(Value) :- piece(Value, _, Piece), crowded(Piece).
crowded(Value) :- editing(Value, _, Subject, _, _), crowded(Subject).

# finally_spelled is spelled for rules that nothing here depends on, which can tell.
finally_spelled(Value, Text) :- spelled(Value, Text), !crowded(Value).
finally_spelled(Value, "«unknown:»") :- crowded(Value).

spelling(Text, Text, 0) :- wanted(Text), is_text(Text).
spelling(Constant, Text, 0) :- wanted(Constant), constant_text(Constant, Text).
spelling(Value, "«maybe:»", 0) :- wanted(Value), textless_kind(Kind), :match_field(Value, Kind, _).

constant_text(/unknown, "«unknown:»").
constant_text(/undefined, "«maybe:»").
constant_text(/true, "true").
constant_text(/false, "false").
constant_text({/data: /input}, "«input:»").

textless_kind(/library).
textless_kind(/array).
textless_kind(Kind) :- defining_kind(Kind).

wanted_member(Step, Member, Base, Key) :- wanted(Member), :match_field(Member, /data, Step), member(Step, _, Base, Key).
wanted(Base) :- wanted_member(_, _, Base, _).
spelling(Member, Text, fn:plus(Cost, Extra)) :-
  wanted_member(Step, Member, Base, Key), member_cost(Step, Key, Extra), spelling(Base, BaseText, Cost), Cost < 6, text_at(BaseText, Key, Text).
spelling(Member, "«maybe:»", 0) :- wanted_member(_, Member, Base, _), spelling(Base, _, Cost), Cost >= 6.

# A computed key is costly, since code that walks a structure would otherwise spell every path.
member_cost(Step, Key, 0) :- wanted_member(Step, _, _, Key), :match_cons(Step, Site, _), load(Site, _, _).
member_cost(Step, Key, 0) :- wanted_member(Step, _, _, Key), picks(Step, _, _, _, _).
member_cost(Step, Key, 0) :- wanted_member(Step, _, _, Key), general_key(Key).
member_cost(Step, Key, 3) :- wanted_member(Step, _, _, Key), !general_key(Key), reads_by(Step, _, _).
member_cost(Step, Key, 3) :- wanted_member(Step, _, _, Key), !general_key(Key), :match_cons(Step, Role, _), type_of(Role, /name).
member_cost(Step, Key, 0) :- wanted_member(Step, _, _, Key), :match_cons(Step, Role, _), type_of(Role, /compound).

built(Value, Text, Cost) :- joined(Value, Count, Text, Cost), pieces(Value, Count).
spelling(Value, Text, fn:plus(Cost, 1)) :- built(Value, Text, Cost), Cost < 8.
spelling(Value, "«unknown:»", 0) :- built(Value, _, Cost), Cost >= 8.

# Concatenation: pieces(Value, Count) and piece(Value, Index, Piece), joined from the left.

concatenates(Value, Variable, Context) :- wanted(Value), :match_field(Value, /text, Step), :match_cons(Step, Variable, Context).
pieces(Value, Count) :- concatenates(Value, Variable, _), concat(_, Variable, Count).
piece(Value, Index, Piece) :- concatenates(Value, Variable, Context), concat_part(Variable, Index, Part), value(Context, Part, Piece).

wanted(Piece) :- piece(Value, _, Piece), wanted(Value).
joined(Value, 0, "", 0) :- pieces(Value, _), wanted(Value).
joined(Value, fn:plus(Index, 1), Text, fn:plus(SoFar, Cost)) :-
  joined(Value, Index, Left, SoFar), SoFar < 8, piece(Value, Index, Piece), spelling(Piece, Right, Cost), text_joined(Left, Right, Text).
built(Value, "", 8) :- joined(Value, _, _, SoFar), SoFar >= 8.

# Edits: edit(Value, Method, Subject, First, Second) is Subject.Method(First, Second).

editing(Value, Method, Subject, First, Second) :- wanted(Value), edit(Value, Method, Subject, First, Second).
wanted(Subject) :- editing(_, _, Subject, _, _).
wanted(First) :- editing(_, _, _, First, _).
wanted(Second) :- editing(_, _, _, _, Second).
built(Value, Text, fn:plus(Cost, FirstCost, SecondCost)) :-
  editing(Value, Method, Subject, First, Second), spelling(Subject, Before, Cost),
  spelling(First, FirstText, FirstCost), spelling(Second, SecondText, SecondCost),
  text_edited(Method, Before, FirstText, SecondText, Text).

# A string has members where it is JSON or a URL, because parsing either is transparent.

found(Text, Key, /own, Member) :- lookup(Text, Key), is_text(Text), text_member(Text, Key, Member).
url_part({/text: fn:list:cons(Key, Step)}, Value, Key) :-
  lookup(Value, Key), url_key(Key), :match_field(Value, /text, Step), fn:list:contains(Step, Key) = /false .
edit(Part, "member", Value, Key, "") :- url_part(Part, Value, Key).
found(Value, Key, /own, Part) :- url_part(Part, Value, Key).
found(Value, Key, /own, /unknown) :- lookup(Value, Key), :match_field(Value, /text, _), !url_key(Key).

url_key("href"). url_key("host"). url_key("hostname"). url_key("path"). url_key("pathname").
