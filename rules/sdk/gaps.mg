# Uses of AWS of which not even the operation is known. They have no edge, so each is a diagnostic.

Decl code_gap(Actor, Site, Code) descr [summary()].

named_by_key(Call) :- client_call(Call, _, Name), Name != "[]".
sent_something(Site) :- sends_command(Call, _), :match_cons(Call, Site, _).
gap(Call, "unresolved-operation") :- client_call(Call, _, "[]"), !named_by_key(Call).
gap(Call, "unresolved-operation") :- client_call(Call, _, "send"), :match_cons(Call, Site, _), !sent_something(Site).
gap(Call, "unresolved-statement") :- unread_statement(Call).
gap(Call, "unread-library") :- left_to_library(Call, Service), has_resources(Service).

locating(Call) :- client_call(Call, _, _).
code_gap(Actor, Site, Code) :- gap(Call, Code), origin(Call, Site, _), subject(Actor).
