# Dynameh builds the SDK's requests from a schema. The application or a helper then sends them.

dynameh_builder(fn:string:concat("requestBuilder.build", Name)) :-
  imported_package("dynameh"),
  :list:member(Name, [
    "GetInput", "PutInput", "UpdateInputFromActions", "DeleteInput", "QueryInput", "ScanInput"]).

modelled("dynameh", Path) :- dynameh_builder(Path).
dynameh_request(Call) :- dynameh_builder(Path), modelled_call(Call, "dynameh", Path).
dynameh_table(Read, Call) :- dynameh_request(Call), substep(Read, /schema_table, Call).
property_read(Read, Schema, "tableName") :- dynameh_table(Read, Call), argument(Call, 0, Schema).
field({/library: Call}, "TableName", Name) :- dynameh_table(Read, Call), result(Read, Name).

# A library's object may have anything under any key, but here the field is all there is.
not_a_resource(Call, Member) :-
  dynameh_request(Built), member(Member, {/library: Built}, "TableName"),
  uses_resource(Call, _, _, Member).

library_operation("dynameh", Helper, /select, /table, "1.TableName") :-
  :list:member(Helper, [
    "queryHelper.queryAll", "queryHelper.queryByCallback", "queryHelper.queryCountAll",
    "scanHelper.scanAll", "scanHelper.scanByCallback", "scanHelper.scanCountAll"]).

library_operation("dynameh", "requestBuilder.buildBatchGetInput", /select, /table, "0.tableName").
library_operation("dynameh", "requestBuilder.buildBatchPutInput", /insert, /table, "0.tableName").

library_operation(
  "dynameh", "requestBuilder.buildBatchDeleteInput", /delete, /table, "0.tableName").
