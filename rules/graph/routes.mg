# Matches the HTTP requests that code makes against the application's own routes. A function that
# fetches "https://${Api}.execute-api.../prod/orders" gets an edge to whatever the route GET /orders
# triggers.

Decl requests_route(Actor, Call, Site, Source)
  descr [doc("The call is an HTTP request to the route whose entry point is Source.")].

Decl route_target(Actor, Site, Op, Target)
  descr [doc("Through a route, the request at this site does Op to Target.")].

want_expanded(Actor, Url) :- web_request(Actor, _, _, _, Url).

url_parts(Url, Host, Path) :-
  web_request(Actor, _, _, _, Written),
  expanded(Actor, Written, Url),
  captured_around_symbols(Url, "^(?:https?://|«[^»]*»://)?([^/?#]+)", Host),
  captured_around_symbols(Url, "^(?:[^/]*://)?[^/?#]+([^?#]*)", Path).

# api_path(Url, Api, Path, Certainty) holds if the URL belongs to this API, by a reference or by a
# custom domain. The first segment of the path may be the stage.

api_host(Url, Api, Path) :-
  url_parts(Url, Host, Path),
  first_symbol(Host, "ref", "", Symbol, _),
  symbol_parts(Symbol, _, Api).

api_path(Url, Api, Path, /sure) :- api_host(Url, Api, Path).

api_path(Url, Api, Rest, /sure) :-
  api_host(Url, Api, Path),
  captured_around_symbols(Path, "^/+[^/]+(.*)", Rest),
  staged(Api).

staged(Api) :- resource(Api, Type, _, _), Type != "AWS::Lambda::Url".

api_path(Url, Api, Rest, /sure) :-
  url_parts(Url, Host, Path),
  api_domain(Api, Domain),
  Whole = fn:string:concat(Host, Path),
  :string:starts_with(Whole, Domain),
  Rest = fn:string:replace(Whole, Domain, "", 1).

# An API's id is generated at deployment, so a URL with a literal id may belong to another
# application. It counts only if it matches a route with no greedy segment, such as {rest+}.
api_path(Url, Api, Rest, /likely) :-
  url_parts(Url, Host, Path),
  :string:contains(Host, ".execute-api."),
  !:string:starts_with(Host, "«ref:"),
  route(_, Api, _, _),
  :list:member(Pattern, ["^/+[^/]+(.*)", "(.*)"]),
  captured_around_symbols(Path, Pattern, Rest).

method_fits(Asked, Offered) :-
  web_request(_, _, _, Asked, _),
  route(_, _, Offered, _),
  Asked = Offered.

method_fits(Asked, "ANY") :- web_request(_, _, _, Asked, _).

method_fits(Asked, Offered) :-
  web_request(_, _, _, Asked, _),
  :string:contains(Asked, "«"),
  route(_, _, Offered, _).

route_fits(Actor, Call, Site, Url, Source, Rank) :-
  web_request(Actor, Call, Site, Asked, Written),
  expanded(Actor, Written, Url),
  api_path(Url, Api, Path, Certainty),
  route(Source, Api, Offered, Route),
  method_fits(Asked, Offered),
  route_match(Route, Path, Rank),
  !too_vague(Certainty, Route).

too_vague(/likely, Route) :- route(_, _, _, Route), :string:matches(Route, "[+][}]|[$]default|[*]").

# As in API Gateway, the most specific route wins.
outranked(Url, Method, Rank) :-
  web_request(Actor, Call, _, Method, _),
  route_fits(Actor, Call, _, Url, _, Rank),
  route_fits(Actor, Call, _, Url, _, Better), Better > Rank.

requests_route(Actor, Call, Site, Source) :-
  route_fits(Actor, Call, Site, Url, Source, Rank),
  web_request(Actor, Call, _, Method, _),
  !outranked(Url, Method, Rank).

route_target(Actor, Site, Op, Target) :-
  requests_route(Actor, _, Site, Source),
  event(Event, Source, _),
  trigger(Event, Item),
  end(Item, Target),
  delivers_as(Event, Target, Op).
