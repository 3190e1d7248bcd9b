# The operations on text that Mangle lacks. Package rules/internal/text implements and describes them.

Decl is_text(Value) descr [external(), mode("+")].
Decl type_of(Value, Type) descr [external(), mode("+", "-")].
Decl captured(Text, Pattern, Group) descr [external(), mode("+", "+", "-")].
Decl capitalised(Text, Capital) descr [external(), mode("+", "-")].
Decl is_prose(Text) descr [external(), mode("+")].
Decl text_before(First, Second) descr [external(), mode("+", "+")].

Decl path_last(Path, Parent, Key) descr [external(), mode("+", "-", "-")].
Decl path_joined(Parent, Rest, Path) descr [external(), mode("+", "+", "-")].
Decl path_split(Path, Prefix, Rest) descr [external(), mode("+", "-", "-")].
Decl path_untyped(Path, Plain) descr [external(), mode("+", "-")].
Decl access_prefix(Path, Prefix) descr [external(), mode("+", "-")].

Decl text_joined(Left, Right, Text) descr [external(), mode("+", "+", "-")].
Decl text_edited(Method, Text, First, Second, Edited) descr [external(), mode("+", "+", "+", "+", "-")].
Decl text_member(Text, Key, Member) descr [external(), mode("+", "+", "-")].
Decl text_at(Text, Path, Part) descr [external(), mode("+", "+", "-")].

Decl symbol_parts(Text, Kind, Name) descr [external(), mode("+", "-", "-")].
Decl first_symbol(Text, Kinds, Before, Symbol, After) descr [external(), mode("+", "+", "-", "-", "-")].
Decl captured_around_symbols(Text, Pattern, Group) descr [external(), mode("+", "+", "-")].
Decl comparable(Name, Key) descr [external(), mode("+", "-")].
Decl displayed(Text, Shown) descr [external(), mode("+", "-")].

Decl may_match(Test, Pattern, Text) descr [external(), mode("+", "+", "+")].
Decl route_match(Route, Path, Rank) descr [external(), mode("+", "+", "-")].
Decl sql_table(Statement, Op, Table) descr [external(), mode("+", "-", "-")].
Decl id_parts(Id, Kind, Name) descr [external(), mode("+", "-", "-")].
Decl symbol_of(Kind, Name, Symbol) descr [external(), mode("+", "+", "-")].
