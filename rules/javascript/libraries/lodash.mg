# lodash and Underscore, whose functions mostly behave as built-ins do.

built_in_package("lodash", "_").
built_in_package("lodash-es", "_").
built_in_package("underscore", "_").

# One function may be imported alone, from lodash/get or lodash.get.
npm_package(Import, {/builtin: Path}) :-
  imported_package(Import), captured(Import, "^lodash(?:-es)?[/.](\\w+)", Name),
  Path = fn:string:concat("_.", Name), function_behaviour(/javascript, Path, _).

functions(/same, "", ["_"]).
functions(/same, "_.", [
  "chain", "clone", "cloneDeep", "compact", "uniq", "omit", "omitBy", "pick", "pickBy", "take",
  "drop", "slice", "shuffle", "without", "difference", "memoize", "once", "debounce", "throttle",
  "toString", "tail", "reverse", "intersection", "pull", "takeRight", "dropRight"]).
functions(/split, "_.", ["split"]).
functions(/join, "_.", ["join"]).
functions(/opaque, "_.", [
  "has", "includes", "size", "startsWith", "endsWith", "isArray", "isBoolean", "isDate", "isEmpty",
  "isEqual", "isError", "isFunction", "isInteger", "isNil", "isNull", "isNumber", "isObject",
  "isPlainObject", "isString", "isUndefined", "isFinite", "isNaN", "isMatch", "isObjectLike",
  "capitalize", "kebabCase", "snakeCase", "startCase", "lowerCase", "upperCase", "upperFirst",
  "lowerFirst", "pad", "padStart", "padEnd", "repeat", "truncate", "toNumber", "toInteger",
  "parseInt", "range", "random", "round", "ceil", "floor", "sum", "min", "max", "now", "indexOf",
  "uniqueId", "noop", "unset"]).
functions({/edit: /lower}, "_.", ["toLower"]).
functions({/edit: /upper}, "_.", ["toUpper"]).
functions({/edit: /camel_case}, "_.", ["camelCase"]).
functions(/trim, "_.", ["trim"]).
functions(/each, "_.", ["each", "forEach", "forOwn", "some", "every"]).
functions(/map, "_.", ["map"]).
functions(/flat_map, "_.", ["flatMap"]).
functions(/filter, "_.", ["filter", "reject", "sortBy", "orderBy", "uniqBy"]).
functions(/find, "_.", ["find", "findLast", "maxBy", "minBy"]).
functions(/reduce, "_.", ["reduce"]).
functions(/item, "_.", ["first", "head", "last", "sample", "nth"]).
functions(/flatten, "_.", ["flatten", "flattenDeep"]).
functions(/concat, "_.", ["concat", "union", "castArray"]).
functions(/chunk, "_.", ["chunk"]).
functions(/group, "_.", ["groupBy", "partition"]).
functions(/keys, "_.", ["keys"]).
functions(/values, "_.", ["values"]).
functions(/entries, "_.", ["entries", "toPairs"]).
functions(/from_entries, "_.", ["fromPairs"]).
functions(/assign, "_.", ["assign", "assignIn", "extend", "merge", "defaults", "defaultsDeep"]).
functions(/path, "_.", ["get"]).
functions(/set, "_.", ["set"]).
functions(/partial, "_.", ["partial"]).
functions(/pipe, "_.", ["flow"]).
functions(/compose, "_.", ["flowRight", "compose"]).

# A chain, _(items).sortBy(f).value(), is transparent, so its methods are those of the items.

chain_methods(/each, ["each"]).
chain_methods(/filter, ["reject", "sortBy", "orderBy", "uniqBy"]).
chain_methods(/first, ["head", "first"]).
chain_methods(/last, ["last"]).
chain_methods(/flatten, ["flatten"]).
chain_methods(/chunk, ["chunk"]).
chain_methods(/same, ["uniq", "compact", "value"]).

methods(Behaviour, Names) :-
  built_in_package(Import, "_"), imported_package(Import),
  chain_methods(Behaviour, Names).
