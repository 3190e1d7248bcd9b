# Statements in .sql files. Importing such a file gives its text, and so does any library function
# that is given its path, such as readFileSync or pg-promise's QueryFile.

# sql_path(Library, Step, Path): the library's value comes from this path, written at this step.

sql_path({/library: Import}, Step, Import) :-
  sql_file(_, _), requires(Step, Import), :string:contains(Import, ".sql").

path_argument({/library: Call}, Call, Path) :-
  sql_file(_, _), want_text({/library: Call}), library_call(Call, _, _), argument(Call, 0, Path).

# A path that a library makes, as path.resolve does, ends in its last argument.
path_argument(Library, Call, Last) :-
  path_argument(Library, Call, {/library: Made}), site_of(Made, Site), arg_count(Site, Count),
  argument(Made, fn:minus(Count, 1), Last).

want_text(Path) :- path_argument(_, _, Path), has_trait(Path, /plain).
sql_path(Library, Call, Text) :- path_argument(Library, Call, Path), text_of(Path, Text).

# postgres's sql.file(path) sends the file itself.
statement(Call, {/library: Call}) :- sends_statement(Call), method_call(Call, _, "file").

# What a path starts from is seldom known. So its known end is looked up in the folder of the code,
# then in each folder above, and at last anywhere.

sql_lookup(Library, Folder, End) :-
  sql_path(Library, Step, Path), captured(Path, "(?:^|»)[./]*([^«»?]+[.]sql)(?:[?].*)?$", End),
  origin(Step, Site, _), position(Site, File, _), captured(File, "^((?:.*/)?)", Folder).

missed_sql_file(Library, Folder, End) :-
  sql_lookup(Library, Folder, End), File = fn:string:concat(Folder, End), !sql_file(File, _).

sql_lookup(Library, Parent, End) :-
  missed_sql_file(Library, Folder, End), captured(Folder, "^((?:.*/)?)[^/]+/$", Parent).

sql_file_text(Library, Text) :-
  sql_lookup(Library, Folder, End), sql_file(fn:string:concat(Folder, End), Text).

sql_file_text(Library, Text) :-
  missed_sql_file(Library, "", End), sql_file(File, Text),
  :string:ends_with(File, fn:string:concat("/", End)).

spelling(Library, Text, [], 0) :- sql_file_text(Library, Text), want_text(Library).
