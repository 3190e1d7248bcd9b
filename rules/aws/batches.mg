# DynamoDB's batches. A table is written or deleted from according to what is listed under its name:
#
#   {RequestItems: {orders: [{PutRequest: ...}], drafts: [{DeleteRequest: ...}]}}

batch_table(Call, Table, Items) :-
  request(Call, Service, Method), sdk_needs_key(Service, Method, _, _),
  request_row(Call, _, _, Path), path_value(Call, Path, Table), path_last(Path, Items, _).

want_key(Table) :- batch_table(_, Table, _).

batch(Batch, Call, Table, Items, Key) :-
  batch_table(Call, Table, Items), key(Table, Key),
  substep(Batch, {/batch: Key}, Call).

property_read(Batch, Tables, Key) :-
  batch(Batch, Call, _, Items, Key), path_value(Call, Items, Tables).

path_value(Batch, "", Entries) :- batch(Batch, _, _, _, _), result(Batch, Entries).

batch_row(Batch, Call, Op, Kind, Table, Path) :-
  batch(Batch, Call, Table, _, _),
  request(Call, Service, Method), sdk_needs_key(Service, Method, Op, Path),
  request_row(Call, Op, Kind, _).

want_path(Batch, Path) :- batch_row(Batch, _, _, _, _, Path).

uses_resource(Call, Op, Kind, Table) :-
  batch_row(Batch, Call, Op, Kind, Table, Path),
  path_value(Batch, Path, Entry), kind(Entry, /object).

# If what is listed is not known, it may be either.

want_text(Table) :- batch(_, _, Table, _, _).

known_batch(Site, Table) :-
  batch(_, Call, Table, _, _), uses_resource(Call, _, _, Table),
  origin(Call, Site, _).

known_batch(Site, Table) :-
  batch(Batch, Call, Table, _, _), path_value(Batch, _, Entries), leftover(Entries),
  origin(Call, Site, _).

uses_named(Call, Op, Kind, Text) :-
  batch_row(_, Call, Op, Kind, Table, _), Table != /unknown, !leftover(Table),
  origin(Call, Site, _), !known_batch(Site, Table),
  final_text(Table, Text).

needs_no_name(Call) :- batch(_, Call, Table, _, _), Table != /unknown .

# Code sends again what a batch's response lists as unprocessed. That names no new table.

batch_request(Call) :- request_row(Call, _, /table, "RequestItems.{}").

leftover(Member) :-
  batch_request(_), :list:member(Key, ["UnprocessedItems", "UnprocessedKeys"]),
  member(Member, Base, Key), kind(Base, /data).

leftover(Member) :- leftover(Base), member(Member, Base, _).

not_a_resource(Call, Table) :-
  batch_request(Call), uses_resource(Call, _, _, Table), leftover(Table).

needs_no_name(Call) :- batch_request(Call), path_value(Call, _, Value), leftover(Value).
