# request-never-sent: SDK v2 builds a request and nothing sends it. See never_sent in trace/requests.mg.

advice("request-never-sent", "Add .promise() and await it, or pass a callback.").

finding("request-never-sent", /error, Id, Message, File, Line) :-
  never_sent(Actor, _, Site, Name), !imprecise(Actor), id(Actor, Id), position(Site, File, Line),
  Message = fn:string:concat(Id, " builds a ", Name, " request and never sends it").
