# The built-ins of JavaScript and Node, and libraries that are like them, as rows that name a
# behaviour. collections.mg, objects.mg, functions.mg and strings.mg say what each behaviour does.
#
#   behaves(Call, Behaviour)
#   operand(Call, Index, Value)   operand 0 is a method's receiver, or a function's first argument

# method_behaviours(Behaviour, Names): methods of arrays, strings and run-time data.

method_behaviours(/each, ["forEach", "some", "every", "findIndex", "findLastIndex", "each"]).
method_behaviours(/map, ["map", "mapSeries"]).
method_behaviours(/flat_map, ["flatMap"]).
method_behaviours(/filter, ["filter", "reject", "sort", "toSorted", "sortBy", "orderBy", "uniqBy"]).
method_behaviours(/find, ["find", "findLast"]).
method_behaviours(/reduce, ["reduce", "reduceRight"]).
method_behaviours(/item, ["pop", "shift", "at", "head", "first", "last"]).
method_behaviours(/push, ["push", "unshift", "add", "fill"]).
method_behaviours(/flatten, ["flat", "flatten"]).
method_behaviours(/chunk, ["chunk"]).
method_behaviours(/concat, ["concat"]).
method_behaviours(/slice, ["slice", "splice"]).
method_behaviours(/next, ["next"]).
method_behaviours(/spread, ["spread"]).
method_behaviours(/get, ["get"]).
method_behaviours(/set, ["set"]).
method_behaviours(/keys, ["keys"]).
method_behaviours(/values, ["values"]).
method_behaviours(/entries, ["entries"]).
method_behaviours(/join, ["join"]).
method_behaviours(/split, ["split"]).
method_behaviours(/edit, ["toLowerCase", "toUpperCase", "replace", "replaceAll", "substring", "substr", "charAt"]).
method_behaviours(/same, ["reverse", "toReversed", "normalize", "trim", "uniq", "compact", "value", "transformToString"]).

# universal_behaviours(Behaviour, Names): methods of any value, since any value may be a promise or JSON.

universal_behaviours(/then, ["then"]).
universal_behaviours(/catch, ["catch", "finally"]).
universal_behaviours(/same, ["promise", "toString", "valueOf"]).

# function_behaviours(Behaviour, Owner, Names): functions, by the global or package that has them.

function_behaviours(/same, "", ["String", "Number", "Object", "parseInt", "Symbol", "structuredClone", "Uint8Array", "Buffer",
  "encodeURI", "encodeURIComponent", "decodeURI", "decodeURIComponent", "escape", "unescape", "atob", "btoa", "_"]).
function_behaviours(/same, "JSON.", ["parse", "stringify"]).
function_behaviours(/same, "Buffer.", ["from"]).
function_behaviours(/same, "Symbol.", ["for"]).
function_behaviours(/same, "Object.", ["freeze", "seal", "getPrototypeOf"]).
function_behaviours(/same, "Promise.", ["resolve", "all", "props", "promisifyAll", "method", "coroutine"]).
function_behaviours(/same, "awslambda.", ["streamifyResponse"]).
function_behaviours(/same, "util.", ["callbackify", "deprecate"]).
function_behaviours(/same, "url.", ["parse", "format"]).
function_behaviours(/same, "_.", ["chain", "clone", "cloneDeep", "compact", "uniq", "omit", "omitBy", "pick", "pickBy", "take", "drop",
  "slice", "shuffle", "without", "difference", "memoize", "once", "debounce", "throttle", "toString", "trim"]).

function_behaviours(/proxy, "", ["Proxy"]).
function_behaviours(/apply, "Reflect.", ["apply"]).
function_behaviours(/promise, "", ["Promise"]).
function_behaviours(/promisify, "util.", ["promisify"]).
function_behaviours(/promisify, "Promise.", ["promisify"]).
function_behaviours(/settle, "Promise.", ["allSettled"]).
function_behaviours(/item, "Promise.", ["race", "any"]).
function_behaviours(/map, "Promise.", ["map", "mapSeries", "each"]).
function_behaviours(/reduce, "Promise.", ["reduce"]).
function_behaviours(/require, "module.", ["createRequire"]).
function_behaviours(/coder, "", ["TextEncoder", "TextDecoder"]).
function_behaviours(/coder, "util.", ["TextEncoder", "TextDecoder"]).

function_behaviours(/collect, "", ["Set", "Array"]).
function_behaviours(/collect, "Array.", ["from"]).
function_behaviours(/new_map, "", ["Map", "WeakMap"]).
function_behaviours(/keys, "Object.", ["keys", "getOwnPropertyNames"]).
function_behaviours(/values, "Object.", ["values"]).
function_behaviours(/empty, "Object.", ["getOwnPropertySymbols"]).
function_behaviours(/entries, "Object.", ["entries"]).
function_behaviours(/from_entries, "Object.", ["fromEntries"]).
function_behaviours(/group, "Object.", ["groupBy"]).
function_behaviours(/assign, "Object.", ["assign", "setPrototypeOf"]).
function_behaviours(/create, "Object.", ["create"]).
function_behaviours(/define, "Object.", ["defineProperty"]).
function_behaviours(/define_all, "Object.", ["defineProperties"]).
function_behaviours(/inherits, "util.", ["inherits"]).
function_behaviours(/path, "Reflect.", ["get"]).
function_behaviours(/url, "", ["URL"]).
function_behaviours(/url, "url.", ["URL"]).
function_behaviours(/join_path, "path.", ["join"]).
function_behaviours(/format, "util.", ["format"]).

function_behaviours(/each, "_.", ["each", "forEach", "forOwn", "some", "every"]).
function_behaviours(/map, "_.", ["map"]).
function_behaviours(/flat_map, "_.", ["flatMap"]).
function_behaviours(/filter, "_.", ["filter", "reject", "sortBy", "orderBy", "uniqBy"]).
function_behaviours(/find, "_.", ["find", "findLast", "maxBy", "minBy"]).
function_behaviours(/reduce, "_.", ["reduce"]).
function_behaviours(/item, "_.", ["first", "head", "last", "sample", "nth"]).
function_behaviours(/flatten, "_.", ["flatten", "flattenDeep"]).
function_behaviours(/concat, "_.", ["concat", "union", "castArray"]).
function_behaviours(/chunk, "_.", ["chunk"]).
function_behaviours(/group, "_.", ["groupBy", "partition"]).
function_behaviours(/keys, "_.", ["keys"]).
function_behaviours(/values, "_.", ["values"]).
function_behaviours(/entries, "_.", ["entries", "toPairs"]).
function_behaviours(/from_entries, "_.", ["fromPairs"]).
function_behaviours(/assign, "_.", ["assign", "assignIn", "extend", "merge", "defaults", "defaultsDeep"]).
function_behaviours(/path, "_.", ["get"]).
function_behaviours(/set, "_.", ["set"]).
function_behaviours(/partial, "_.", ["partial"]).
function_behaviours(/pipe, "_.", ["flow"]).
function_behaviours(/compose, "_.", ["flowRight", "compose"]).
function_behaviours(/pipe, "R.", ["pipe", "pipeP"]).
function_behaviours(/compose, "R.", ["compose", "composeP"]).
function_behaviours(/inherits, "tslib.", ["__extends"]).
function_behaviours(/assign, "tslib.", ["__assign"]).
function_behaviours(/export_all, "tslib.", ["__exportStar"]).
function_behaviours(/waterfall, "async.", ["waterfall"]).

# known_package(Import, Owner)
known_package("lodash", "_").
known_package("lodash-es", "_").
known_package("underscore", "_").
known_package("bluebird", "Promise").
known_package("ramda", "R").
known_package("async", "async").
known_package("tslib", "tslib").
known_package("util", "util").
known_package("url", "url").
known_package("path", "path").
known_package("module", "module").

# A known function is {/known: "JSON.parse"}. One without a row is /unknown, or a library's if it is a package's.

method_behaviour(Name, Behaviour) :- method_behaviours(Behaviour, Names), :list:member(Name, Names).
universal_behaviour(Name, Behaviour) :- universal_behaviours(Behaviour, Names), :list:member(Name, Names).
function_behaviour(fn:string:concat(Owner, Name), Behaviour) :- function_behaviours(Behaviour, Owner, Names), :list:member(Name, Names).

universal_method(Name) :- universal_behaviour(Name, _).
universal_method("bind").
builtin_method(Name) :- method_behaviour(Name, _).
builtin_method(Name) :- universal_method(Name).
known_function(Path) :- function_behaviour(Path, _).
known_path(Path) :- known_function(Path).
known_path(Owner) :- known_function(Path), path_last(Path, Owner, _).

foreign_kind(/known).
builtin_global(Name, {/known: Name}) :- known_path(Name), :string:matches(Name, "^([A-Za-z0-9]+)$"), !package_owner(Name).
package_owner(Owner) :- known_package(_, Owner), Owner != "Promise".

package_value(Import, {/known: Owner}) :- known_package(Import, Owner).
package_value("process", /process).
package_value(Import, {/known: Path}) :-
  imported_package(Import), captured(Import, "^lodash(?:-es)?[/.](\\w+)", Name), Path = fn:string:concat("_.", Name), known_function(Path).

known_member(Known, Key, fn:string:concat(Owner, ".", Key)) :- lookup(Known, Key), :match_field(Known, /known, Owner), Key != "default".
found(Known, Key, /own, {/known: Path}) :- known_member(Known, Key, Path), known_path(Path).
found(Known, Key, /own, /unknown) :- known_member(Known, Key, Path), !known_path(Path), :match_field(Known, /known, Owner), !package_owner(Owner).
found(Known, Key, /own, {/library: Path}) :- known_member(Known, Key, Path), !known_path(Path), :match_field(Known, /known, Owner), package_owner(Owner).
found(Known, "default", /own, Known) :- lookup(Known, "default"), :match_field(Known, /known, _).

# Calls

function_call(Call, Behaviour) :- calling(Call, Known, _), :match_field(Known, /known, Path), function_behaviour(Path, Behaviour).
behaves(Call, Behaviour) :- function_call(Call, Behaviour).
operand(Call, Index, Value) :- function_call(Call, _), argument(Call, Index, Value).

plain_receiver(Call, Text, Key) :- sends(Call, Text, Key), is_text(Text).
plain_receiver(Call, Constant, Key) :- sends(Call, Constant, Key), immutable(Constant).
plain_receiver(Call, Value, Key) :- sends(Call, Value, Key), plain_kind(Kind), :match_field(Value, Kind, _).
plain_kind(/array). plain_kind(/map). plain_kind(/text). plain_kind(/data).

method_call(Call, Receiver, Behaviour) :- plain_receiver(Call, Receiver, Key), method_behaviour(Key, Behaviour).
method_call(Call, Receiver, Behaviour) :- sends(Call, Receiver, Key), universal_behaviour(Key, Behaviour).
method_call(Call, Library, Behaviour) :- # what a library returns may well be an array
  sends(Call, Library, Key), :match_field(Library, /library, _), method_behaviour(Key, Behaviour), iterates(Behaviour, _).
behaves(Call, Behaviour) :- method_call(Call, _, Behaviour).
operand(Call, 0, Receiver) :- method_call(Call, Receiver, _).
operand(Call, fn:plus(Index, 1), Value) :- method_call(Call, _, _), argument(Call, Index, Value).

unread_call(Call) :- plain_receiver(Call, Receiver, Key), !builtin_method(Key), !general_key(Key), Receiver != /undefined, Key != "0".
unread_call(Call) :- sends(Call, /unknown, "[]").
yields(Call, /undefined) :- sends(Call, /undefined, Key), !builtin_method(Key).

# Callbacks run whatever the receiver is, and so also where it has no value, as after a throw.
hands_callback(Procedure, Site, Behaviour) :- call_method(Procedure, Site, _, Key), universal_behaviour(Key, Behaviour), Behaviour != /same .
callback_call(fn:list:cons(Site, Context), Behaviour) :- frame(Context, Procedure), hands_callback(Procedure, Site, Behaviour).
behaves(Call, Behaviour) :- callback_call(Call, Behaviour).
operand(Call, fn:plus(Index, 1), Value) :- callback_call(Call, _), argument(Call, Index, Value).

yields(Call, Value) :- behaves(Call, /same), operand(Call, 0, Value).
yields(Call, /undefined) :- function_call(Call, /same), :match_cons(Call, Site, _), arg_count(Site, 0).
