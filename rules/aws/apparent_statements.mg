# SQL statements, as they look in the source. core/unreached.mg says what they are for.

opens_statement(Procedure, Variable, Text) :-
  literal(Procedure, Variable, Text),
  :string:matches(Text,
    "(?i)^(\\s|\\(|--.*\\n|/\\*.*\\*/)*(select|insert|update|delete|with|merge|truncate)\\s").

# A statement that is built of parts is put together, with a gap for each part that is no literal.

statement_prefix(Whole, 1, Text) :- opens_statement(_, First, Text), concat_part(Whole, 0, First).

next_part(Whole, Next, Before, Part) :-
  statement_prefix(Whole, Index, Before), concat_part(Whole, Index, Part),
  Next = fn:plus(Index, 1).

statement_prefix(Whole, Next, fn:string:concat(Before, Text)) :-
  next_part(Whole, Next, Before, Part), literal(_, Part, Text).

statement_prefix(Whole, Next, fn:string:concat(Before, "«unknown:»")) :-
  next_part(Whole, Next, Before, Part), !literal(_, Part, _).

spelled_statement(Procedure, Whole, Text) :-
  statement_prefix(Whole, Count, Text), concat(Procedure, Whole, Count).

spelled_statement(Procedure, Variable, Text) :-
  opens_statement(Procedure, Variable, Text), !concat_part(_, 0, Variable).

# Where the clauses are put together in some other way, the one that names the tables will do.

in_statement(Part) :- statement_prefix(Whole, 1, _), concat_part(Whole, _, Part).

spelled_statement(Procedure, Variable, fn:string:concat("SELECT * ", Text)) :-
  literal(Procedure, Variable, Text), :string:matches(Text, "^\\s*FROM\\s+[^\\s:]+(\\s|$)"),
  !in_statement(Variable).

# A sentence, such as "Select one from stock" or "delete from cart failed", may begin as a statement
# does, but it lacks the rest of the grammar.

statement_shape("(?s)\\b(SELECT\\s.*\\sFROM|select\\s+(distinct\\s+)?\\S+\\s+from)\\s").
statement_shape("(?s)\\bselect\\s.*([,(]|\\sas\\s).*\\sfrom\\s").
statement_shape("(?is)\\bselect\\s(.*\\*.*\\sfrom\\s|.*\\sfrom\\s.*\\swhere\\s.*[=<>])").
statement_shape("\\bTRUNCATE\\s|(?i:\\btruncate\\s+table\\s)").
statement_shape("(?is)\\binto\\s+\\S+\\s*(\\(|\\s(values?|select|set|using|as)\\b)").
statement_shape("(?is)\\bupdate\\s+\\S+\\s+(.*\\s)?set\\s.*[=?«]").
statement_shape("(?is)\\bdelete\\s.*from\\s.*\\s(where|using)\\s").
statement_shape("\\b(DELETE\\s+FROM|delete\\s+from)\\s+\\S+\\s*$").

apparent_table(Procedure, Point, Op, Table) :-
  spelled_statement(Procedure, Point, Text),
  statement_shape(Pattern), :string:matches(Text, Pattern),
  sql_table(Text, Op, Table), !:string:matches(Table, "^(an?|the|this|your|unnest)$").

apparent_call(Procedure, Point, "SQL") :- apparent_table(Procedure, Point, _, _).

# A statement is often sent far from where it is written, so it is matched by its tables.

met_table(Point, Op, Table) :- reached(Procedure), apparent_table(Procedure, Point, Op, Table).
explained(Point) :- met_table(Point, _, Table), uses_named(_, _, /table, Table).

explained(Point) :-
  met_table(Point, Op, Table), :string:contains(Table, "«"), uses_named(_, Op, /table, _).

# These requests take SQL whose tables are not nodes.

queries_service(Service) :-
  request(_, Service, _),
  :list:member(Service, ["athena", "redshift-data", "timestream-query"]).

queries_service("s3") :- request(_, "s3", "SelectObjectContent").
explained(Point) :- queries_service(_), met_table(Point, _, _).
