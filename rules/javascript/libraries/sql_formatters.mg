# What stands between the text of a statement and the client that sends it: formatters, tagged
# templates and placeholders for tables.

# Whatever a library makes of a statement is taken to be that statement, as for dedent(text),
# new Cursor(text) or named(text)(values).sql.

sent_product(Call, Library) :-
  given_statement(Call, Library), kind(Library, /library), sends_statement(Call).

sent_product(Call, Library) :-
  given_statement(Call, Library), kind(Library, /library), method_call(Call, _, _).

sent_product(Call, Base) :- sent_product(Call, Member), member(Member, Base, _).
sent_product(Call, Callee) :- sent_product(Call, {/library: Made}), library_call(Made, Callee, _).
statement(Call, Library) :- sent_product(Call, Library).

wrapped_text(Call, Made, Value) :-
  sent_product(Call, {/library: Made}), library_call(Made, _, _), argument(Made, 0, Value).

statement(Call, Value) :- wrapped_text(Call, _, Value), has_trait(Value, /plain).
sent_product(Call, Library) :- wrapped_text(Call, _, Library), kind(Library, /library).

want_property(Options, "text") :- wrapped_text(_, _, Options), kind(Options, /object).
statement(Call, Text) :- wrapped_text(Call, _, Options), field(Options, "text", Text).

read_statement(Call) :- sent_product(Call, Builder), builds_statement(Builder).

# The result of a known formatter has a text, so it can also be a part of a longer statement.

formatter_package(Import) :- sql_package(Import).

formatter_package(Import) :-
  imported_package(Import),
  :list:member(Import, [
    "sqlstring", "pg-format", "@scaleleap/pg-format", "pg-escape", "sql-template-strings",
    "sql-template-tag", "@nearform/sql", "@databases/sql"]).

want_from_package(Import) :- formatter_package(Import).

sql_formatter(Call, Import) :-
  formatter_package(Import), package_call(Call, Import, Name),
  :list:member(Name, [
    "format", "withArray", "sql", "SQL", "raw", "unsafe", "escapeId", "escapeIdentifier", "ident",
    "identifier", "id", "name", "table"]).

sql_formatter(Call, Import) :-
  formatter_package(Import), from_package(Callee, Import), library_call(Call, Callee, /undefined).

formats_sql(Call) :- sql_formatter(Call, _), want_text({/library: Call}).

# A statement that is only prepared at the top level is not sent by every function that loads it.
not_a_resource(Call, Table) :-
  sql_formatter(Call, _), while_loading(Call), site_of(Call, Site),
  !result_use(Site, /awaited), !result_use(Site, /discarded), uses_resource(Call, _, /table, Table).

sql_template(Call, Value) :-
  formats_sql(Call), argument(Call, 0, Value), lacks_trait(Value, /literal).

sql_template(Call, Value) :- given_statement(Call, Value), site_of(Call, Site), arg(Site, 1, _).

# sql.identifier(["schema", "table"])

sql_name_parts(Call, Parts, Key) :-
  formats_sql(Call), argument(Call, 0, Parts), made_at(Parts, /array, Point, _),
  allocate_array(_, Point, Count), position_key(fn:minus(Count, 1), Key).

want_property(Parts, Key) :- sql_name_parts(_, Parts, Key).
sql_template(Call, Name) :- sql_name_parts(Call, Parts, Key), field(Parts, Key, Name).

# Placeholders that stand for tables are filled one by one, from the values after the template.

want_text(Value) :- sql_template(_, Value).

sql_filling(Call, Marked, fn:list:cons({/library: Call}, Trail)) :-
  sql_template(Call, Value), usable_text({/library: Call}, Value, Text, Trail, _),
  sql_marked(Text, Marked).

table_hole(Call, Before, Key, After, Trail) :-
  sql_filling(Call, Text, Trail), first_symbol(Text, "bound", Before, Symbol, After),
  symbol_parts(Symbol, _, Key).

want_hole(Call, Key) :- table_hole(Call, _, Key, _, _).
hole_source(Call, Key, Values) :- want_hole(Call, Key), argument(Call, 1, Values).
want_property(Values, Key) :- hole_source(_, Key, Values), has_trait(Values, /literal).

hole_value(Call, Key, Value) :-
  hole_source(Call, Key, Values), has_trait(Values, /literal),
  property_value(Values, Key, /own, Value).

hole_value(Call, Key, Value) :-
  want_hole(Call, Key), position_key(Index, Key), argument(Call, fn:plus(Index, 1), Value),
  lacks_trait(Value, /literal).

want_text(Value) :- hole_value(_, _, Value).

sql_filling(Call, fn:string:concat(Before, Name, After), Trail) :-
  table_hole(Call, Before, Key, After, Trail), hole_value(Call, Key, Value),
  usable_text({/library: Call}, Value, Name, _, _).

filled_text(Call, Text, Trail) :-
  sql_filling(Call, Text, Trail), !:string:contains(Text, "«bound:").

spelling({/library: Call}, Text, Trail, 0) :- filled_text(Call, Text, Trail), formats_sql(Call).
statement(Call, Text) :- filled_text(Call, Text, _), want_hole(Call, _), given_statement(Call, _).
