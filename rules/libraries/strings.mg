# Methods of strings. Each makes a {/text: Step}, which values/strings.mg spells if it is wanted.

textual(Call, Text, Behaviour) :- method_call(Call, Text, Behaviour), is_text(Text).
textual(Call, Text, Behaviour) :- method_call(Call, Text, Behaviour), :match_field(Text, /text, _).

# optional(Call, Index, Value): an operand of a method, or "" if the call has none there.
takes_options(Call) :- edits(Call, _).
takes_options(Call) :- behaves(Call, /split).
optional(Call, Index, Value) :- takes_options(Call), operand(Call, Index, Value), Index > 0.
optional(Call, Index, "") :- takes_options(Call), :match_cons(Call, Site, _), arg_count(Site, Count), first_few(Index), Index > Count.

edits(Call, Text) :- textual(Call, Text, /edit).
edits(Call, Text) :- textual(Call, Text, /slice).
yields(Call, /unknown) :- method_call(Call, /unknown, Behaviour), text_behaviour(Behaviour).
yields(Call, /unknown) :- method_call(Call, Data, /edit), :match_field(Data, /data, _).
text_behaviour(/edit). text_behaviour(/split).
yields(Call, {/text: Call}) :- edits(Call, _).
edit({/text: Call}, Method, Text, First, Second) :-
  edits(Call, Text), wanted({/text: Call}), sends(Call, Text, Method), optional(Call, 1, First), optional(Call, 2, Second).

# text.concat(a, b)

yields(Call, {/text: Call}) :- textual(Call, _, /concat).
pieces({/text: Call}, fn:plus(Count, 1)) :- textual(Call, _, /concat), :match_cons(Call, Site, _), arg_count(Site, Count).
piece({/text: Call}, Index, Value) :- textual(Call, _, /concat), operand(Call, Index, Value).

# text.split(separator): a piece is made for each place that is read, counted from the end if negative.

splits(Call, {/array: fn:list:cons(/split, Call)}) :- method_call(Call, Text, /split), !immutable(Text).
yields(Call, Pieces) :- splits(Call, Pieces).

split_piece(Call, Pieces, Place, {/text: fn:list:cons(Place, Call)}) :- splits(Call, Pieces), lookup(Pieces, Place), !hidden_key(Place).
found(Pieces, Place, /own, Piece) :- split_piece(_, Pieces, Place, Piece).
edit(Piece, "split", Text, Separator, Place) :- split_piece(Call, _, Place, Piece), operand(Call, 0, Text), optional(Call, 1, Separator).

end_place("pop", "-1"). end_place("last", "-1"). end_place("shift", "0"). end_place("first", "0"). end_place("head", "0").
reads(Call, Pieces, Place) :- method_call(Call, Pieces, /item), splits(_, Pieces), sends(Call, Pieces, Method), end_place(Method, Place).
reads_by(Call, Pieces, Place) :- method_call(Call, Pieces, /item), splits(_, Pieces), operand(Call, 1, Place).

# [a, b].join(separator) and path.join(a, b): items and separators take turns.

joins_literal(Call, Array, Count) :-
  method_call(Call, Array, /join), :match_field(Array, /array, Step), :match_cons(Step, Variable, _), allocate_array(_, Variable, Count), Count > 0.
joins(Call, Count) :- joins_literal(Call, _, Count).
joins(Call, Count) :- behaves(Call, /join_path), :match_cons(Call, Site, _), arg_count(Site, Count).

joined_item(Call, Index, Item) :- joins_literal(Call, Array, _), field(Array, Key, Item), index_key(Index, Key).
joined_item(Call, Index, Item) :- behaves(Call, /join_path), operand(Call, Index, Item).
separator(Call, Separator) :- joins_literal(Call, _, _), operand(Call, 1, Separator).
separator(Call, "/") :- behaves(Call, /join_path).

yields(Call, {/text: Call}) :- joins(Call, _).
pieces({/text: Call}, fn:minus(fn:mult(Count, 2), 1)) :- joins(Call, Count).
piece({/text: Call}, fn:mult(Index, 2), Item) :- joined_item(Call, Index, Item).
piece({/text: Call}, fn:minus(fn:mult(Index, 2), 1), Separator) :- joined_item(Call, Index, _), Index > 0, separator(Call, Separator).

# What any other join gives is not followed.
yields(Call, {/data: /given}) :- behaves(Call, /join).

# util.format(pattern, a, b), and new URL(path, base).

yields(Call, {/text: Call}) :- behaves(Call, /format).
takes_options(Call) :- behaves(Call, /format).
edit({/text: Call}, "format", Pattern, First, Second) :-
  behaves(Call, /format), operand(Call, 0, Pattern), optional(Call, 1, First), optional(Call, 2, Second).
optional(Call, Count, "") :- behaves(Call, /format), :match_cons(Call, Site, _), arg_count(Site, Count).

yields(Call, Url) :- behaves(Call, /url), operand(Call, 0, Url), :match_cons(Call, Site, _), arg_count(Site, 1).
yields(Call, {/text: Call}) :- behaves(Call, /url), operand(Call, 1, _).
edit({/text: Call}, "resolve", Base, Path, "") :- behaves(Call, /url), operand(Call, 0, Path), operand(Call, 1, Base).
