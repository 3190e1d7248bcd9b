# The helpers of pg-promise that write a statement: pgp.helpers.insert(rows, columns, table) and
# update. The result has a text, since code appends a WHERE or an ON CONFLICT to it.

pg_helper(Call, Name) :-
  from_package(Callee, "pg-promise"), library_call(Call, Callee, _),
  member(Callee, Helpers, Name), member(Helpers, _, "helpers").

pg_statement_form("insert", "INSERT INTO ", " VALUES (0)").
pg_statement_form("update", "UPDATE ", " SET c = 0").

pg_writes(Call) :- pg_helper(Call, Name), pg_statement_form(Name, _, _).

# They are no wrappers, so the rows that they are given are not their result.
passive_member(Name) :-
  imported_package("pg-promise"), load(_, _, "helpers"), pg_statement_form(Name, _, _).

# pg_table(Call, Value): the value is the table's name, or leads to it. A table that is passed
# overrides that of the ColumnSet.

pg_table(Call, Table) :- pg_writes(Call), argument(Call, 2, Table), Table != /undefined .
pg_passes_table(Site) :- arg(Site, 2, Table), !constant(_, Table, /undefined).

pg_table(Call, Options) :-
  pg_writes(Call), site_of(Call, Site), !pg_passes_table(Site),
  argument(Call, 1, {/library: Columns}), pg_helper(Columns, "ColumnSet"),
  argument(Columns, 1, Options).

pg_table(Call, Table) :-
  pg_table(Call, {/library: Made}), pg_helper(Made, Name),
  :list:member(Name, ["TableName", "_TN"]), argument(Made, 0, Table).

want_property(Options, "table") :- pg_table(_, Options), kind(Options, /object).
pg_table(Call, Table) :- pg_table(Call, Options), field(Options, "table", Table).

pg_table_name(Call, Table) :-
  pg_table(Call, Table), want_text({/library: Call}),
  has_trait(Table, /plain), lacks_trait(Table, /literal).

want_text(Table) :- pg_table_name(_, Table).
want_exact(Table) :- pg_table_name(_, Table).

spelling({/library: Call}, fn:string:concat(Before, Name, After), Longer, 0) :-
  pg_table_name(Call, Table), usable_text({/library: Call}, Table, Name, Trail, _),
  Longer = fn:list:cons({/library: Call}, Trail),
  pg_helper(Call, Helper), pg_statement_form(Helper, Before, After).
