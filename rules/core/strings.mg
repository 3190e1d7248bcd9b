# The text of a value. Most strings never name anything, so they are spelled out only on demand.
#
# What is not known is a symbol in the text:
#
#   «input:PATH»           a part of the event, which the rules about events may still find out
#   «response:SITE.PATH»   a part of the response to a request, likewise
#   «unknown:»             something that nothing can find out
#   «maybe:»               a value that is probably not there at all, and counts only where there is
#                          no better one

Decl want_text(Value)
  descr [doc("Asks which texts the value can be."), hook()].

Decl text_of(Value, Text)
  descr [doc("The value can be this text."), inline()].

text_of(Value, Text) :- spelling(Value, Text, _, _).

# A string can be built from itself, in a loop or by recursion. So each spelling has a trail: the
# longest chain of values that it was built from. A value that finds itself in a trail stops there.
# There is no other limit on the number of steps.

Decl spelling(Value, Text, Trail, Number)
  descr [
    doc("The value can be this text, which was first built by way of the values in Trail."),
    numbered(), hook()].

spelling(Text, Text, [], 0) :- want_text(Text), is_text(Text).
spelling(Value, Text, [], 0) :- want_text(Value), fixed_text(Value, Text).
spelling(Value, Symbol, [], 0) :- want_text(Value), Value = {/optional: Symbol}.

spelling(Value, "«maybe:»", [], 0) :-
  want_text(Value), !fixed_text(Value, _),
  kind(Value, Kind), Kind != /string, Kind != /data, Kind != /deferred, !kind_trait(Kind, /built).

fixed_text(/unknown, "«unknown:»").
fixed_text(/true, "true").
fixed_text(/false, "false").
fixed_text({/data: /input}, "«input:»").
fixed_text({/data: /given}, "«maybe:»").

Decl built_from(Value, Source)
  descr [doc("The text of the value is wanted, and is made from that of this other value.")].

want_text(Source) :- built_from(_, Source).

Decl usable_text(Value, Source, Text, Trail, Number)
  descr [doc("A spelling of the source that was not itself built from the value."), inline()].

usable_text(Value, Source, Text, Trail, Number) :-
  spelling(Source, Text, Trail, Number), Number < 100,
  fn:list:contains(Trail, Value) = /false .

circular(Value, Source, Text) :-
  built_from(Value, Source), spelling(Source, Text, Trail, Number), Number < 100,
  fn:list:contains(Trail, Value) = /true .

# A name has few spellings. Past a hundred, a value is crowded, and is taken not to be known.

Decl crowded(Value)
  descr [doc("The value has too many spellings to list, or is built from one that has.")].

crowded(Value) :- spelling(Value, _, _, 100), want_text(Value).
crowded(Value) :- spelling({/piece: fn:pair(Value, _)}, _, _, 100).
crowded(Value) :- built_from(Value, Source), crowded(Source).
spelling(Value, "«unknown:»", [], 0) :- crowded(Value).

Decl final_text(Value, Text)
  descr [doc("Like text_of, but a crowded value is just unknown. Only later strata can tell.")].

final_text(Value, Text) :- text_of(Value, Text), want_text(Value), !crowded(Value).
final_text(Value, "«unknown:»") :- crowded(Value).

# A member of run-time data has a longer path than its base.

data_member(Member, Base, Key) :- want_text(Member), kind(Member, /data), member(Member, Base, Key).
built_from(Member, Base) :- data_member(Member, Base, _).

spelling(Member, Text, fn:list:cons(Member, Trail), 0) :-
  data_member(Member, Base, Key), usable_text(Member, Base, BaseText, Trail, _),
  text_at(BaseText, Key, Text).

spelling(Member, "«maybe:»", [], 0) :- circular(Member, _, _), kind(Member, /data).

# Concatenation, from the left

Decl pieces(Value, Count)
  descr [doc("The value is a concatenation of this many pieces."), hook()].

Decl piece(Value, Index, Piece)
  descr [doc("The concatenation can have this value at this place."), hook()].

concatenates(Value, Variable, Context) :-
  want_text(Value), made_at(Value, /text, Variable, Context),
  concat(_, Variable, _).

pieces(Value, Count) :- concatenates(Value, Variable, _), concat(_, Variable, Count).
want_value(Part) :- concatenates(_, Variable, _), concat_part(Variable, _, Part).

piece(Value, Index, Piece) :-
  concatenates(Value, Variable, Context), concat_part(Variable, Index, Part),
  value(Context, Part, Piece).

# An optional variable that is not set is empty, which its fall-back already says.
wanted_piece(Value, Index, Piece) :-
  piece(Value, Index, Piece), want_text(Value),
  kind(Piece, Kind), Kind != /optional .

built_from(Value, Piece) :- wanted_piece(Value, _, Piece).

# Each place has spellings of its own, as {/piece: ...}, and so has all before it, as {/prefix:
# ...}.

spelling({/piece: fn:pair(Value, Index)}, Text, Trail, 0) :-
  wanted_piece(Value, Index, Piece),
  usable_text(Value, Piece, Text, Trail, _).

spelling({/piece: fn:pair(Value, Index)}, "«unknown:»", [], 0) :-
  circular(Value, Piece, _),
  wanted_piece(Value, Index, Piece).

spelling({/prefix: fn:pair(Value, 0)}, "", [], 0) :- pieces(Value, _), want_text(Value).

Decl joinable(Value, Index, Left, Right, Trail, Ways)
  descr [
    doc("A text of the pieces before this place, and one of the piece there. Together those two",
        "have at least this many ways to be spelled."),
    inline()].

joinable(Value, Index, Left, Right, Trail, Ways) :-
  Place = fn:pair(Value, Index),
  spelling({/prefix: Place}, Left, LeftTrail, Lefts), Lefts <= 100,
  spelling({/piece: Place}, Right, RightTrail, Rights), Rights < 100,
  Ways = fn:mult(fn:plus(Lefts, 1), fn:plus(Rights, 1)),
  longer_list(LeftTrail, RightTrail, Trail).

spelling({/prefix: fn:pair(Value, fn:plus(Index, 1))}, Text, Trail, 0) :-
  joinable(Value, Index, Left, Right, Trail, Ways), Ways <= 100,
  text_joined(Left, Right, Text).

crowded(Value) :- joinable(Value, _, _, _, _, Ways), Ways > 100.

spelling(Value, Text, fn:list:cons(Value, Trail), 0) :-
  spelling({/prefix: fn:pair(Value, Count)}, Text, Trail, _),
  pieces(Value, Count).

# Edits, such as a change of case

Decl edit(Value, Operation, Subject, First, Second)
  descr [
    doc("The value is what an operation of text_edited makes of Subject, with two arguments."),
    hook()].

editing(Value, Operation, Subject, First, Second) :-
  want_text(Value),
  edit(Value, Operation, Subject, First, Second).

built_from(Value, Subject) :- editing(Value, _, Subject, _, _).
built_from(Value, First) :- editing(Value, _, _, First, _).
built_from(Value, Second) :- editing(Value, _, _, _, Second).

editable(Value, Operation, Before, FirstText, SecondText, Trail, Ways) :-
  editing(Value, Operation, Subject, First, Second),
  usable_text(Value, Subject, Before, SubjectTrail, Subjects),
  usable_text(Value, First, FirstText, FirstTrail, Firsts),
  usable_text(Value, Second, SecondText, SecondTrail, Seconds),
  Ways = fn:mult(fn:plus(Subjects, 1), fn:plus(Firsts, 1), fn:plus(Seconds, 1)), Ways <= 200,
  longer_list(FirstTrail, SecondTrail, Longer), longer_list(SubjectTrail, Longer, Trail).

crowded(Value) :- editable(Value, _, _, _, _, _, Ways), Ways > 100.

Decl keeps_text(Operation, Pattern)
  descr [doc("The operation leaves a text that matches this pattern as it is."), hook()].

spelling(Value, Text, fn:list:cons(Value, Trail), 0) :-
  editable(Value, Operation, Text, _, _, Trail, _),
  keeps_text(Operation, Pattern), :string:matches(Text, Pattern).

spelling(Value, Text, fn:list:cons(Value, Trail), 0) :-
  editable(Value, Operation, Before, First, Second, Trail, _),
  keeps_text(Operation, Pattern), !:string:matches(Before, Pattern),
  text_edited(Operation, Before, First, Second, Text).

spelling(Value, Text, fn:list:cons(Value, Trail), 0) :-
  editable(Value, Operation, Before, First, Second, Trail, _), !keeps_text(Operation, _),
  text_edited(Operation, Before, First, Second, Text).

# Editing a value's own result again is harmless if that changes nothing, as in name = name.trim().
spelling(Value, "«unknown:»", [], 0) :-
  circular(Value, Subject, Before), editing(Value, Operation, Subject, First, Second),
  text_of(First, FirstText), text_of(Second, SecondText),
  text_edited(Operation, Before, FirstText, SecondText, Text), Text != Before.

spelling(Value, "«unknown:»", [], 0) :-
  circular(Value, Argument, _),
  editing(Value, _, Subject, _, _), Argument != Subject.

# A string has members where it is JSON, because parsing is transparent.

Decl text_key(Key)
  descr [doc("The subject's language has a model of its own for this member of a string."), hook()].

property_value(Text, Key, /own, Member) :-
  want_property(Text, Key), is_text(Text), !text_key(Key),
  text_member(Text, Key, Member).

property_value(Value, Key, /own, /unknown) :-
  want_property(Value, Key),
  has_trait(Value, /built), !text_key(Key).
