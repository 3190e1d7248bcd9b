# Node's modules and globals.

Decl runs_javascript(Actor)
  descr [doc("The subject's code is JavaScript or TypeScript.")].

runs_javascript(Actor) :- actor_language(/javascript), subject(Actor).

# Packages

Decl npm_package(Import, Value)
  descr [doc("Importing the package gives this value, and not a library's object."), hook()].

package_value(/javascript, Import, Value) :- npm_package(Import, Value).

# A path into a package's build output, as editors write by themselves, means the package.
deep_import(Written, Import) :-
  import_package(_, _, Written),
  captured(
    Written, "^((?:@[^/]+/)?[^/.]+)/(?:(?:lib|dist|dist-cjs|build|esm|cjs)(?:/|$)|index)", Import),
  Import != "aws-sdk".

# So does a path through node_modules.
deep_import(Written, Import) :-
  import_package(_, _, Written), captured(Written, "^(?:.*/)?node_modules/(.+)", Import).

Decl npm_import(Variable, Import)
  descr [doc("The JavaScript import that fills this variable names this package or sub-path.")].

written_import(Variable, Written) :- import_package(_, Variable, Written), in_javascript(Variable).
npm_import(Variable, Import) :- written_import(Variable, Written), deep_import(Written, Import).
npm_import(Variable, Written) :- written_import(Variable, Written), !deep_import(Written, _).
package_of(Variable, Import) :- npm_import(Variable, Import), !installed_module(Variable, _).

# Whether a package's default export is the package itself depends on how the code is compiled.

transparent_key(/library, "default").
transparent_key(/builtin, "default").

# To import(), the default export of JSON or of a CommonJS module is all that it exports.

want_owner(Base) :- store(Base, "default", _).
sets_default(Procedure) :- store(Base, "default", _), owner(Base, Procedure).

property_value(Exports, "default", /own, Exports) :-
  want_property(Exports, "default"), exports(Module, Exports),
  language(Module, /javascript), !sets_default(Module).

# A bundle may call require under another name. Where extraction could tell, the site is an import.

built_in_global(/javascript, "require", /require).
built_in_package("module", "module").
functions(/require, "module.", ["createRequire"]).

result(Call, /require) :- behaviour(Call, /require).
want_arguments_of(Call) :- callee(Call, /require, _).

import_site(Site) :- call(_, Site, _), import(_, Site, _).
import_site(Site) :- call(_, Site, _), import_package(_, Site, _).

requires(Call, Import) :-
  callee(Call, /require, _), argument(Call, 0, Import), is_text(Import),
  site_of(Call, Site), !import_site(Site).

# Starting a worker thread imports its module, whose listeners then get the parent's messages.

modelled("worker_threads", Path) :- port_listener(Path).
runs_arguments(Call) :- modelled_call(Call, "worker_threads", Path), port_listener(Path).

port_listener(fn:string:concat("parentPort.", Method)) :-
  :list:member(Method, ["on", "once", "addListener", "addEventListener"]).

# process

built_in_global(/javascript, "process", /process).
npm_package("process", /process).

property_value(/process, "env", /own, /environment) :- want_property(/process, "env").
property_value(/process, Key, /own, /unknown) :- want_property(/process, Key), Key != "env".
unread_call(Call) :- method_call(Call, /process, _).

# A check asks which variables a function reads, also where nothing else wants their values.

variable_load(To) :- off_value(_, _), load(Environment, _, "env"), load(To, Environment, _).
want_owner(To) :- variable_load(To).
loads_variable(Procedure, To) :- variable_load(To), owner(To, Procedure).

want_value(To) :-
  runs_javascript(Actor), off_value(Actor, _), reached(Procedure), loads_variable(Procedure, To).

# Test runners set these, so on Lambda their branches do not run.
platform_variable("JEST_WORKER_ID", /false).
platform_variable("VITEST", /false).

# console

built_in_global(/javascript, "console", /logger).

log_method(/javascript, Name) :-
  :list:member(Name, ["log", "trace", "debug", "verbose", "info", "warn", "error", "fatal", "dir"]).
