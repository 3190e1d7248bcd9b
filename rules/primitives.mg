# The operations on values that Mangle lacks. They are written in Go: those on the shape of a value
# in rules/internal/builtin, and those on text in rules/internal/text.

# Shapes

Decl is_text(Value)
  descr [doc("The value is a string."), external(), mode("+")].

Decl type_of(Value, Type)
  descr [doc("The value is a /text, /number, /name or /compound."), external(), mode("+", "-")].

Decl tag_of(Value, Tag)
  descr [
    doc("The name of a struct's only field, a name itself, /string, /number or /compound."),
    external(), mode("+", "-")].

Decl first_number(List, Number, Rest)
  descr [
    doc("The list's first element that is a number, and what follows it."),
    external(), mode("+", "-", "-")].

Decl longer_list(First, Second, Longer)
  descr [doc("The longer of two lists, or else the first."), external(), mode("+", "+", "-")].

# Text

Decl captured(Text, Pattern, Group)
  descr [doc("The first group of a regular expression."), external(), mode("+", "+", "-")].

Decl capitalised(Text, Capital)
  descr [doc("The text with a capital first letter."), external(), mode("+", "-")].

Decl is_prose(Text)
  descr [doc("No name, URL, JSON or statement begins with this text."), external(), mode("+")].

Decl text_before(First, Second)
  descr [doc("The first text sorts before the second."), external(), mode("+", "+")].

Decl text_joined(Left, Right, Text)
  descr [
    doc("Left followed by Right, without the parts that cannot matter to a name or a statement."),
    external(), mode("+", "+", "-")].

Decl text_edited(Operation, Text, First, Second, Edited)
  descr [
    doc("The result of an operation such as /lower, /trim, /replace, /slice or /split.",
        'An argument that is not given is "".'),
    external(), mode("+", "+", "+", "+", "-")].

Decl text_member(Text, Key, Member)
  descr [
    doc("What a text that is JSON has under a key, or else /unknown or /undefined."),
    external(), mode("+", "+", "-")].

Decl text_at(Text, Path, Part)
  descr [
    doc("What a text has at a path. For run-time data, that is the symbol of the longer path."),
    external(), mode("+", "+", "-")].

# Paths, such as Records[].s3.bucket.name

Decl path_last(Path, Parent, Key)
  descr [doc("The path's last key, and what is before it."), external(), mode("+", "-", "-")].

Decl path_joined(Parent, Rest, Path)
  descr [doc("One path followed by another, unless too long."), external(), mode("+", "+", "-")].

Decl path_split(Path, Prefix, Rest)
  descr [doc("Each way to cut a path in two."), external(), mode("+", "-", "-")].

Decl path_untyped(Path, Plain)
  descr [
    doc("The path without the positions of items, and without keys that only give a type."),
    external(), mode("+", "-")].

Decl access_prefix(Path, Prefix)
  descr [
    doc("Each beginning of an access path, such as Store().save."),
    external(), mode("+", "-")].

# Symbols, written «kind:name», which stand in a text for what is not known

Decl symbol_of(Kind, Name, Symbol)
  descr [doc("The symbol of this kind and name."), external(), mode("+", "+", "-")].

Decl symbol_parts(Text, Kind, Name)
  descr [doc("The text is exactly one symbol."), external(), mode("+", "-", "-")].

Decl first_symbol(Text, Kinds, Before, Symbol, After)
  descr [
    doc("The text's first symbol whose kind matches the pattern Kinds."),
    external(), mode("+", "+", "-", "-", "-")].

Decl captured_around_symbols(Text, Pattern, Group)
  descr [
    doc("Like captured, with each symbol counting as one letter."),
    external(), mode("+", "+", "-")].

Decl comparable(Name, Key)
  descr [doc("The form in which two spellings of a name are equal."), external(), mode("+", "-")].

Decl displayed(Text, Shown)
  descr [doc("The text as it is shown to people."), external(), mode("+", "-")].

# Matching

Decl may_match(Test, Pattern, Text)
  descr [doc("A text with symbols may pass this filter."), external(), mode("+", "+", "+")].

Decl route_match(Route, Path, Rank)
  descr [
    doc("The path fits the route. A more specific route has a higher rank."),
    external(), mode("+", "+", "-")].

Decl sql_table(Statement, Op, Table)
  descr [doc("The statement does Op to this table."), external(), mode("+", "-", "-")].

Decl is_sql(Text)
  descr [doc("The text begins as a statement does."), external(), mode("+")].

Decl sql_marked(Statement, Marked)
  descr [
    doc("The statement with «bound:KEY» for each placeholder that stands for a table."),
    external(), mode("+", "-")].

Decl plural(Word, Plural)
  descr [doc("The English plural of a word."), external(), mode("+", "-")].

Decl id_parts(Id, Kind, Name)
  descr [doc("The two halves of a node's id."), external(), mode("+", "-", "-")].
