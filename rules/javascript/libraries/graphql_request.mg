# graphql-request posts each query to the URL that its client was made with, or that it is given.

graphql_request("GraphQLClient().request", "maker.0").
graphql_request("GraphQLClient().rawRequest", "maker.0").
graphql_request("GraphQLClient().batchRequests", "maker.0").
graphql_request("request", "0").
graphql_request("request", "0.url").
graphql_request("rawRequest", "0").
graphql_request("", "0").

modelled("graphql-request", Path) :- imported_package("graphql-request"), graphql_request(Path, _).

posts_query(Call, Place) :-
  modelled_call(Call, "graphql-request", Path), graphql_request(Path, Place).

web_call(Call, "POST") :- posts_query(Call, _).
want_path(Call, Place) :- posts_query(Call, Place).
web_option(Call, /url, Value) :- posts_query(Call, Place), path_value(Call, Place, Value).
