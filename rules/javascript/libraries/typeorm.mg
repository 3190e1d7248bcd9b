# TypeORM: @Entity("name"), @Entity({name}) or, by default, the class's name in snake case.

orm_package("typeorm").
modelled("typeorm", "Entity").

entity_decorator(Class, Call) :-
  decorated(Class, "", Call), modelled_call(Call, "typeorm", "Entity").

want_options(Call) :- entity_decorator(_, Call).

entity_table(Class, Table) :-
  entity_decorator(Class, Call), argument(Call, 0, Table), is_text(Table).

entity_table(Class, Table) :- entity_decorator(Class, Call), option_of(Call, 0, "name", Table).

entity_table(Class, Table) :-
  entity_decorator(Class, Call), site_of(Call, Site), arg_count(Site, 0),
  made_at(Class, /function, Procedure, _), procedure(Procedure, _, Name),
  text_edited(/snake_case, Name, "", "", Table).
