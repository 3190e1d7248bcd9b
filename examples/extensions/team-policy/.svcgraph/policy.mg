# Our policy: a GET route changes nothing.
finding("get-writes", /error, Actor, Message, File, Line) :-
  node(Route, /http, Name), :string:starts_with(Name, "GET "),
  reaches(Route, Actor), writes_to(Actor, Resource), edge_at(Actor, _, Resource, File, Line),
  Message = fn:string:concat(Name, " leads to a write to ", Resource).

advice("get-writes", "Move the write behind a POST route.").

# And each table can be restored.
finding("no-backup", /warning, Table, fn:string:concat(Table, " has no point-in-time recovery"), File, Line) :-
  node(Table, /table, _), resource_node(Resource, Table), node_at(Table, File, Line),
  !property(Resource, "PointInTimeRecoverySpecification.PointInTimeRecoveryEnabled", "true").
