# Built-ins that work on strings. Each makes a {/text: Step}, which strings.mg spells on demand.

text_call(Call, Behaviour, Text) :- built_in_call(Call, Behaviour, Text), is_text(Text).
text_call(Call, Behaviour, Text) :- built_in_call(Call, Behaviour, Text), has_trait(Text, /built).

# option(Call, Index, Value): an operand of a method, or "" if it has none there. The functions that
# edit a string take no others.


option(Call, Index, Value) :-
  edits(Call, _, _), built_in_call(Call, _, Receiver), Receiver != /none,
  operand(Call, Index, Value), Index > 0.

option(Call, Index, "") :-
  edits(Call, _, _), built_in_call(Call, _, Receiver), Receiver != /none,
  site_of(Call, Site), arg_count(Site, Count),
  :list:member(Index, [1, 2]), Index > Count.

option(Call, Index, "") :-
  edits(Call, _, _), built_in_call(Call, _, /none),
  :list:member(Index, [1, 2]).

# Edits

# The behaviour {/edit: Operation} is an operation of text_edited.

edit_call(Call, Operation, Text) :- behaviour(Call, {/edit: Operation}), operand(Call, 0, Text).
edit_call(Call, /slice, Text) :- text_call(Call, /slice, Text).

edits(Call, Operation, Text) :- edit_call(Call, Operation, Text), is_text(Text).
edits(Call, Operation, Text) :- edit_call(Call, Operation, Text), has_trait(Text, /built).
result(Call, {/text: Call}) :- edits(Call, _, _).

edit({/text: Call}, Operation, Text, First, Second) :-
  edits(Call, Operation, Text), want_text({/text: Call}),
  option(Call, 1, First), option(Call, 2, Second).

result(Call, /unknown) :- edit_call(Call, _, /unknown).
result(Call, /unknown) :- edit_call(Call, _, Data), has_trait(Data, /unread).

# Trimming leaves a symbol as it is, so that an unset variable can still be told.

result(Call, Trimmed) :-
  behaviour(Call, /trim), operand(Call, 0, Text), is_text(Text),
  text_edited(/trim, Text, "", "", Trimmed).

result(Call, {/text: Call}) :- behaviour(Call, /trim), operand(Call, 0, Text), kind(Text, /text).

edit({/text: Call}, /trim, Text, "", "") :-
  behaviour(Call, /trim), operand(Call, 0, Text),
  kind(Text, /text).

result(Call, Value) :-
  behaviour(Call, /trim), operand(Call, 0, Value),
  kind(Value, Kind), Kind != /string, Kind != /text .

# Concatenation by a method

result(Call, {/text: Call}) :- text_call(Call, /concat, _).

pieces({/text: Call}, fn:plus(Count, 1)) :-
  text_call(Call, /concat, _),
  site_of(Call, Site), arg_count(Site, Count).

piece({/text: Call}, Index, Value) :- text_call(Call, /concat, _), operand(Call, Index, Value).

# Splitting. A piece is made for each place that is read, which counts from the end if negative.

splits(Call, {/array: Made}) :-
  behaviour(Call, /split), operand(Call, 0, Text), !basic(Text),
  substep(Made, /split, Call).

result(Call, Pieces) :- splits(Call, Pieces).
result(Call, /unknown) :- behaviour(Call, /split), operand(Call, 0, /unknown).

split_piece(Call, Pieces, Place, {/text: Made}) :-
  splits(Call, Pieces), want_property(Pieces, Place), !hidden_key(Place),
  substep(Made, {/piece: Place}, Call).

property_value(Pieces, Place, /own, Piece) :- split_piece(_, Pieces, Place, Piece).

Decl has_all_pieces(Variable)
  descr [
    doc("The variable holds a text of a fixed form, so the pieces that code reads exist."),
    hook()].

property_value(Pieces, Place, /own, /undefined) :-
  split_piece(Call, Pieces, Place, _), !general_key(Place),
  origin(Call, Site, _), !splits_fixed_form(Site).

splits_fixed_form(Site) :- has_all_pieces(Variable), call_method(_, Site, Variable, _).

edit(Piece, /split, Text, Separator, Place) :-
  split_piece(Call, _, Place, Piece),
  operand(Call, 0, Text), operand(Call, 1, Separator).

property_read(Call, Pieces, "0") :- built_in_call(Call, /first, Pieces), splits(_, Pieces).
property_read(Call, Pieces, "-1") :- built_in_call(Call, /last, Pieces), splits(_, Pieces).

computed_read(Call, Pieces, Place) :-
  built_in_call(Call, /item, Pieces), splits(_, Pieces),
  operand(Call, 1, Place).

# Joining the items of an array literal, or the parts of a path: items and separators take turns.

joins_literal(Call, Array, Count) :-
  behaviour(Call, /join), operand(Call, 0, Array), made_at(Array, /array, Point, _),
  allocate_array(_, Point, Count), Count > 0.

want_fields(Array) :- joins_literal(Call, Array, _), want_text({/text: Call}).

joins(Call, Count) :- joins_literal(Call, _, Count).
joins(Call, Count) :- behaviour(Call, /join_path), site_of(Call, Site), arg_count(Site, Count).

joined_item(Call, Index, Item) :-
  joins_literal(Call, Array, _),
  field(Array, Key, Item), position_key(Index, Key).

joined_item(Call, Index, Item) :- behaviour(Call, /join_path), operand(Call, Index, Item).

separator(Call, Separator) :- joins_literal(Call, _, _), operand(Call, 1, Separator).
separator(Call, ",") :- joins_literal(Call, _, _), site_of(Call, Site), arg_count(Site, 0).
separator(Call, "/") :- behaviour(Call, /join_path).

result(Call, {/text: Call}) :- joins(Call, _).
pieces({/text: Call}, fn:minus(fn:mult(Count, 2), 1)) :- joins(Call, Count).
piece({/text: Call}, fn:mult(Index, 2), Item) :- joined_item(Call, Index, Item).

piece({/text: Call}, fn:minus(fn:mult(Index, 2), 1), Separator) :-
  joined_item(Call, Index, _), Index > 0,
  separator(Call, Separator).

# What any other join gives is not followed.
result(Call, {/data: /given}) :- behaviour(Call, /join).

# Formatting fills the pattern's placeholders one after another, each with the next operand.

formatted(Call, 0, Pattern) :- behaviour(Call, /format), operand(Call, 0, Pattern).

formatted(Call, Index, {/text: Made}) :-
  behaviour(Call, /format), operand(Call, Index, _), Index > 0,
  substep(Made, {/filled: Index}, Call).

edit(Filled, /fill, Before, Value, "") :-
  formatted(Call, Index, Filled), operand(Call, Index, Value),
  formatted(Call, fn:minus(Index, 1), Before).

result(Call, {/text: Call}) :- behaviour(Call, /format).

edit({/text: Call}, /fill_rest, Filled, "", "") :-
  formatted(Call, Index, Filled),
  site_of(Call, Site), arg_count(Site, fn:plus(Index, 1)).

# A URL is its text. With a second operand, the first is resolved against it.

result(Call, Url) :-
  behaviour(Call, /url), operand(Call, 0, Url),
  site_of(Call, Site), arg_count(Site, 1).

result(Call, {/text: Call}) :- behaviour(Call, /url), operand(Call, 1, _).

edit({/text: Call}, /resolve, Base, Path, "") :-
  behaviour(Call, /url),
  operand(Call, 0, Path), operand(Call, 1, Base).
