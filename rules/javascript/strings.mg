# The members of strings. Parsing a URL is transparent, so its members are those of its text.

url_member("href", /url_whole).
url_member("host", /url_host).
url_member("hostname", /url_host).
url_member("path", /url_path).
url_member("pathname", /url_path).

text_key(Key) :- runs_javascript(_), url_member(Key, _).

property_value(Text, Key, /own, Part) :-
  want_property(Text, Key), is_text(Text), text_key(Key),
  url_member(Key, Operation), :string:matches(Text, "://|«"),
  text_edited(Operation, Text, "", "", Part).

property_value(Text, Key, /own, Member) :-
  want_property(Text, Key), is_text(Text), text_key(Key), url_member(Key, _),
  !:string:matches(Text, "^[^{]*(://|«)"), text_member(Text, Key, Member).

url_part({/text: Step}, Value, Key) :-
  want_property(Value, Key), text_key(Key), url_member(Key, _), Value = {/text: Made},
  is_not_under(Made, Key), substep(Step, Key, Made).

edit(Part, Operation, Value, "", "") :- url_part(Part, Value, Key), url_member(Key, Operation).
property_value(Value, Key, /own, Part) :- url_part(Part, Value, Key).

property_value(Value, Key, /own, /unknown) :-
  want_property(Value, Key), text_key(Key), kind(Value, /optional).

# A string's length is known if it has no symbol, so that name.slice(prefix.length) can be followed.

text_key("length") :- runs_javascript(_).

property_value(Text, "length", /own, Length) :-
  want_property(Text, "length"), is_text(Text),
  text_edited(/length, Text, "", "", Length).

property_value(Text, "length", /own, /unknown) :-
  want_property(Text, "length"), has_trait(Text, /built).

# replace may be given a function, which it calls for each match.

unread_call(Call) :-
  built_in_use(Call, {/edit: _}, _), site_of(Call, Site), has_function_argument(Site).
