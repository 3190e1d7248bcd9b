# Calls into packages that may call AWS or a database themselves, but are neither read nor modelled.

unread_import(Variable, Import, Cause) :-
  unread_package(Variable, _, Cause, _), package_of(Variable, Import), !has_model(Import).

made_by_unread({/library: Import}, Import) :- requires(_, Import), unread_import(_, Import, _).
made_by_unread(Member, Import) :- made_by_unread(Base, Import), member(Member, Base, _).
made_by_unread({/library: Call}, Import) :- call_into_unread(Call, Import).
call_into_unread(Call, Import) :- made_by_unread(Callee, Import), library_call(Call, Callee, _).

Decl calls_unread_package(Actor, Variable)
  descr [
    doc("The actor calls into the package that it imports into this variable, and there is reason",
        "to think that the package has edges of its own."),
    summary()].

calls_unread_package(Actor, Variable) :-
  suspect_import(Variable), import_package(Procedure, Variable, _), reached(Procedure),
  subject(Actor).

suspect_import(Variable) :-
  call_into_unread(_, Import), unread_import(Variable, Import, Cause),
  unread_package(Variable, _, Cause, Client), Client != "".

# Without a client in sight, a line for the log is no reason.

working_call(Call, Import) :-
  call_into_unread(Call, Import), site_of(Call, Site), !logging_site(Site).

logging_site(Site) :- log_method(/javascript, Key), call_method(_, Site, _, Key).

suspect_import(Variable) :-
  working_call(_, Import), unread_import(Variable, Import, Cause), Cause != /absent .

# Where nothing is known of a package, only what it is given can tell. given_clients.mg sees to
# clients. Here it is a text, as an argument or in options that are written in the call.

call_into_absent(Call, Dependency) :-
  working_call(Call, Import), unread_import(Variable, Import, /absent),
  unread_package(Variable, Dependency, _, _).

written_options(Call, Options) :-
  call_into_absent(Call, _), site_of(Call, Site),
  arg(Site, Index, Variable), allocate(_, Variable), argument(Call, Index, Options).

want_fields(Options) :- written_options(_, Options).

text_for_absent(Call, "", Text) :-
  call_into_absent(Call, _), argument(Call, _, Text), is_text(Text).

text_for_absent(Call, Key, Text) :-
  written_options(Call, Options), field(Options, Key, Text), is_text(Text).

Decl gives_absent_package(Actor, Site, Dependency, Key, Text)
  descr [
    doc("The call at this site gives a text to a package that is not installed. Key is that of the",
        "option, or empty."),
    summary()].

gives_absent_package(Actor, Site, Dependency, Key, Text) :-
  text_for_absent(Call, Key, Text), Text != "", call_into_absent(Call, Dependency),
  origin(Call, Site, _), subject(Actor).

may_call_unseen(Actor) :- calls_unread_package(Actor, _), subject(Actor).
