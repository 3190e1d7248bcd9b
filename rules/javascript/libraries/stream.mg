# A subclass of one of Node's streams has methods that its base class calls.

stream_package(Import) :- :list:member(Import, ["stream", "readable-stream"]).
want_from_package(Import) :- stream_package(Import).

library_hook(Instance, Method) :-
  from_package(Base, Import), stream_package(Import),
  library_call(_, Base, Instance), kind(Instance, /instance),
  :list:member(Method, ["_write", "_writev", "_read", "_transform", "_flush", "_final"]).
