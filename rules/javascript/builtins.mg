# The built-ins of JavaScript and Node, as rows that name a behaviour. The files in rules/core say
# what each behaviour does, and those in this folder add the ones that only JavaScript has.

# Methods of arrays, strings and run-time data

Decl methods(Behaviour, Names)
  descr [doc("These methods of arrays, strings and run-time data have this behaviour."), hook()].

methods(/each, ["forEach", "some", "every", "findIndex", "findLastIndex"]).
methods(/map, ["map"]).
methods(/flat_map, ["flatMap"]).
methods(/filter, ["filter", "sort", "toSorted"]).
methods(/find, ["find", "findLast"]).
methods(/reduce, ["reduce", "reduceRight"]).
methods(/first, ["shift"]).
methods(/last, ["pop"]).
methods(/item, ["at"]).
methods(/push, ["push", "unshift", "add", "fill"]).
methods(/flatten, ["flat"]).
methods(/concat, ["concat"]).
methods(/slice, ["slice", "splice"]).
methods(/next, ["next"]).
methods(/get, ["get"]).
methods(/set, ["set"]).
methods(/keys, ["keys"]).
methods(/values, ["values"]).
methods(/entries, ["entries"]).
methods(/join, ["join"]).
methods(/split, ["split"]).
methods(/trim, ["trim"]).
methods({/edit: /lower}, ["toLowerCase"]).
methods({/edit: /upper}, ["toUpperCase"]).
methods({/edit: /trim_start}, ["trimStart"]).
methods({/edit: /trim_end}, ["trimEnd"]).
methods({/edit: /replace}, ["replace"]).
methods({/edit: /replace_all}, ["replaceAll"]).
methods({/edit: /substring}, ["substring"]).
methods({/edit: /substr}, ["substr"]).
methods({/edit: /char_at}, ["charAt"]).
methods(/same, ["reverse", "toReversed", "normalize"]).
methods(/opaque, [
  "includes", "indexOf", "lastIndexOf", "startsWith", "endsWith", "localeCompare", "padStart",
  "padEnd", "toFixed", "toISOString", "getTime", "hasOwnProperty"]).

method_behaviour(/javascript, Name, Behaviour) :-
  methods(Behaviour, Names), :list:member(Name, Names).

# Any value may be a promise, or JSON.
universal_behaviour(/javascript, "toString", /same).
universal_behaviour(/javascript, "valueOf", /same).

Decl in_javascript(Point)
  descr [doc("The point of the source is in a JavaScript or TypeScript module."), inline()].

in_javascript(Point) :- position(Point, File, _), javascript_file(File).

Decl javascript_file(File)
  descr [doc("The file has a JavaScript or TypeScript module.")].

javascript_file(File) :- language(Module, /javascript), module(Module, File, _).

# Functions

Decl functions(Behaviour, Owner, Names)
  descr [
    doc('These functions behave so. Owner is "" for globals, or a prefix such as "JSON.".'),
    hook()].

functions(/same, "", [
  "String", "Number", "Object", "parseInt", "Symbol", "structuredClone", "Uint8Array", "Buffer",
  "encodeURI", "encodeURIComponent", "decodeURI", "decodeURIComponent", "escape", "unescape",
  "atob", "btoa"]).
functions(/same, "JSON.", ["parse", "stringify"]).
functions(/same, "Buffer.", ["from"]).
functions(/same, "Symbol.", ["for"]).
functions(/same, "Object.", ["freeze", "seal", "getPrototypeOf"]).
functions(/same, "util.", ["callbackify", "deprecate"]).
functions(/same, "url.", ["parse", "format"]).

functions(/opaque, "", ["Boolean", "Date", "Error", "TypeError", "RegExp", "isNaN", "parseFloat"]).
functions(/opaque, "Array.", ["isArray"]).
functions(/opaque, "Number.", ["isInteger", "isNaN", "isFinite"]).
functions(/opaque, "Math.", ["abs", "ceil", "floor", "round", "min", "max", "pow"]).
functions(/opaque, "util.", ["inspect"]).

functions(/collect, "", ["Set", "Array"]).
functions(/collect, "Array.", ["from"]).
functions(/new_map, "", ["Map", "WeakMap"]).
functions(/keys, "Object.", ["keys", "getOwnPropertyNames"]).
functions(/values, "Object.", ["values"]).
functions(/empty, "Object.", ["getOwnPropertySymbols"]).
functions(/entries, "Object.", ["entries"]).
functions(/from_entries, "Object.", ["fromEntries"]).
functions(/group, "Object.", ["groupBy"]).
functions(/assign, "Object.", ["assign", "setPrototypeOf"]).
functions(/path, "Reflect.", ["get"]).
functions(/url, "", ["URL"]).
functions(/url, "url.", ["URL"]).
functions(/join_path, "path.", ["join"]).
functions(/format, "util.", ["format"]).

function_behaviour(/javascript, fn:string:concat(Owner, Name), Behaviour) :-
  functions(Behaviour, Owner, Names),
  :list:member(Name, Names).

Decl built_in_package(Import, Owner)
  descr [doc("The package's functions are the rows with this owner."), hook()].

built_in_package("util", "util").
built_in_package("url", "url").
built_in_package("path", "path").

npm_package(Import, {/builtin: Owner}) :- built_in_package(Import, Owner).
package_owner(/javascript, Owner) :- built_in_package(_, Owner), Owner != "Promise".

built_in_global(/javascript, Name, {/builtin: Name}) :-
  known_path(/javascript, Name), :string:matches(Name, "^[A-Za-z0-9]+$"),
  !package_owner(/javascript, Name).

# new TextEncoder().encode(text) is transparent, as JSON is.

functions(/coder, "", ["TextEncoder", "TextDecoder"]).
functions(/coder, "util.", ["TextEncoder", "TextDecoder"]).

result(Call, /coder) :- behaviour(Call, /coder).
want_arguments_of(Call) :- method_call(Call, /coder, _).
result(Call, Value) :- method_call(Call, /coder, _), argument(Call, 0, Value).

# An iterator's next() gives an object with one of the items.

takes_items(/next).
result(Call, {/object: Call}) :- behaviour(Call, /next).
field({/object: Call}, "value", Item) :- behaviour(Call, /next), item(Call, Item).
