# A request to one of the application's own routes invokes what the route triggers.

closing(Actor, Url) :- web_request(Actor, _, _, _, Url).
address(Url, Host, Path) :-
  web_request(Actor, _, _, _, Written), closed(Actor, Written, Url),
  captured_around_symbols(Url, "^(?:https?://|«[^»]*»://)?([^/?#]+)", Host), captured_around_symbols(Url, "^(?:[^/]*://)?[^/?#]+([^?#]*)", Path).

# api_path(Url, Api, Path, Surety): the URL is that of this API. A path may begin with the stage.

api_host(Url, Api, Path) :- address(Url, Host, Path), first_symbol(Host, "ref", "", Symbol, _), symbol_parts(Symbol, _, Api).
api_path(Url, Api, Path, /sure) :- api_host(Url, Api, Path).
api_path(Url, Api, Rest, /sure) :- api_host(Url, Api, Path), captured_around_symbols(Path, "^/+[^/]+(.*)", Rest), staged(Api).
staged(Api) :- resource(Api, Type, _, _), Type != "AWS::Lambda::Url".

api_path(Url, Api, Rest, /sure) :-
  address(Url, Host, Path), api_domain(Api, Domain), Whole = fn:string:concat(Host, Path), :string:starts_with(Whole, Domain),
  Rest = fn:string:replace(Whole, Domain, "", 1).

# An API's id is made at deployment, so a URL that spells one out cannot be told from another
# application's. It counts only if a route other than a catch-all fits.
api_path(Url, Api, Rest, /likely) :-
  address(Url, Host, Path), :string:contains(Host, ".execute-api."), !:string:starts_with(Host, "«ref:"), route(_, Api, _, _),
  :list:member(Pattern, ["^/+[^/]+(.*)", "(.*)"]), captured_around_symbols(Path, Pattern, Rest).

method_fits(Asked, Offered) :- web_request(_, _, _, Asked, _), route(_, _, Offered, _), Asked = Offered.
method_fits(Asked, "ANY") :- web_request(_, _, _, Asked, _).
method_fits(Asked, Offered) :- web_request(_, _, _, Asked, _), :string:contains(Asked, "«"), route(_, _, Offered, _).

fits(Actor, Call, Site, Url, Source, Rank) :-
  web_request(Actor, Call, Site, Asked, Written), closed(Actor, Written, Url), api_path(Url, Api, Path, Surety),
  route(Source, Api, Offered, Route), method_fits(Asked, Offered), route_match(Route, Path, Rank), least_rank(Surety, Least), Rank >= Least.
least_rank(/sure, 0).
least_rank(/likely, 1000).

# As in API Gateway, the most specific route wins.
outranked(Url, Method, Rank) :-
  web_request(Actor, Call, _, Method, _), fits(Actor, Call, _, Url, _, Rank), fits(Actor, Call, _, Url, _, Better), Better > Rank.
requests_route(Actor, Call, Site, Source) :-
  fits(Actor, Call, Site, Url, Source, Rank), web_request(Actor, Call, _, Method, _), !outranked(Url, Method, Rank).

route_target(Actor, Site, Op, Target) :-
  requests_route(Actor, _, Site, Source), event(Event, Source, _), trigger(Event, Item), end(Item, Target), delivers_as(Event, Target, Op).
