# Uses of AWS of which not even the operation is known. They have no edge, so each is a diagnostic.

Decl code_gap(Actor, Site, Code) descr [summary()].

named_by_key(Call) :- client_call(Call, _, Name), Name != "[]".
sent_something(Site) :- sends_command(Call, _), :match_cons(Call, Site, _).
gap(Call, "unresolved-operation") :- client_call(Call, _, "[]"), !named_by_key(Call).
gap(Call, "unresolved-operation") :- client_call(Call, _, "send"), :match_cons(Call, Site, _), !sent_something(Site).
gap(Call, "unresolved-statement") :- unread_statement(Call).
# A library that is given a client is likely to use it. One that is only given a client wraps it.
lends_client(Call) :- active_call(Call), argument(Call, _, Client), :match_field(Client, /client, _), :match_cons(Call, Site, _), arg_count(Site, Count), Count > 1.
lends_client(Call) :-
  active_call(Call), argument(Call, _, Options), :match_field(Options, /object, _), field(Options, _, Client), :match_field(Client, /client, _).
is_understood(Call) :- sends_command(Call, _).
is_understood(Call) :- library_call(Call, Callee, _), from_package(Callee, Import), understood_package(Import).
understood_package(Import) :- modelled(Import, _).
understood_package(Import) :- container_package(Import).
understood_package(Import) :- imported_package(Import), :string:matches(Import, "xray|powertools|^@middy/").
asks_package(Callee) :- lends_client(Call), library_call(Call, Callee, _).
asks_package(Base) :- asks_package(Member), member(_, Member, Base, _).
asks_package(Callee) :- asks_package(Result), :match_field(Result, /library, Call), library_call(Call, Callee, _).
from_package(Root, Import) :- asks_package(Root), :match_field(Root, /library, Import), is_text(Import).
from_package(Member, Import) :- asks_package(Member), member(_, Member, Base, _), from_package(Base, Import).
from_package(Result, Import) :- asks_package(Result), :match_field(Result, /library, Call), library_call(Call, Callee, _), from_package(Callee, Import).
gap(Call, "unread-library") :- lends_client(Call), !is_understood(Call).

locating(Call) :- lends_client(Call).
locating(Call) :- client_call(Call, _, _).
code_gap(Actor, Site, Code) :- gap(Call, Code), origin(Call, Site, _), subject(Actor).
