# The check request-never-sent reports a request of SDK v2 that is built and never sent, such as
# s3.putObject(params) with neither a callback nor .promise().

advice("request-never-sent", "Add .promise() and await it, or pass a callback.").

finding("request-never-sent", /error, Id, Message, File, Line) :-
  never_sent(Actor, _, Site, Name), !imprecise(Actor),
  id(Actor, Id), position(Site, File, Line),
  Message = fn:string:concat(Id, " builds a ", Name, " request and never sends it").
