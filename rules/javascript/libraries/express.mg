# Express: what a route gives to its response is sent to the client, and is never called.

takes_only_data(Site) :-
  imported_package("express"),
  :list:member(Method, ["json", "jsonp", "status", "redirect", "render"]),
  call_method(_, Site, _, Method).
