# config (node-config): settings from the files of a config folder, which extraction offers as
# candidates of the import. {/settings: Path} is the merged object at a path.

npm_package("config", {/settings: ""}).
kind_traits(/settings, [/foreign]).
kind_traits(/settings_method, [/foreign]).

# The folder is the nearest one above the handler.

config_candidate(Home, Name, Module) :-
  npm_import(Variable, "config"), import_candidate(Variable, _, Name, Module),
  module(Module, File, _), captured(File, "^((?:.*/)?)config/[^/]+$", Home).

config_home(Home) :-
  config_candidate(Home, _, _), subject(Function), handler(Function, Module, _),
  module(Module, File, _), :string:starts_with(File, Home).

outer_config_home(Home) :-
  config_home(Home), config_home(Inner), Inner != Home, :string:starts_with(Inner, Home).

config_file(Name, Module) :-
  config_home(Home), !outer_config_home(Home), config_candidate(Home, Name, Module).

has_config_folder(Function) :- config_file(_, _), subject(Function).

# What changes the settings in a way that is not followed

config_obstacle("no config folder was found above the handler") :-
  imported_package("config"), subject(Function), !has_config_folder(Function).

config_obstacle(fn:string:concat("several files are called ", Name)) :-
  config_file(Name, Module), config_file(Name, Other), Module != Other, config_rank(_, Name).

config_obstacle(fn:string:concat(Key, " is set")) :-
  config_file(_, _), :list:member(Key, ["NODE_CONFIG", "NODE_APP_INSTANCE"]),
  environment_value(Key, _).

config_obstacle("NODE_CONFIG_DIR names another folder") :-
  config_file(_, _), environment_value("NODE_CONFIG_DIR", Folder),
  !:string:matches(Folder, "^(?:[.]/|/var/task/)?config/?$").

config_obstacle(fn:string:concat("code sets ", Key)) :-
  config_file(_, _), :list:member(Key, ["NODE_CONFIG", "NODE_CONFIG_DIR", "NODE_CONFIG_ENV"]),
  assigned_variable(Key).

assigned_variable(Key) :-
  imported_package("config"), load(Environment, _, "env"), store(Environment, Key, _).

config_hidden(Function) :- config_obstacle(_), subject(Function).

Decl unread_config(Actor, Variable, Cause)
  descr [doc("The settings of this import of node-config are not read for the actor."), summary()].

unread_config(Actor, Variable, Cause) :-
  config_obstacle(Cause), requires(Step, "config"), site_of(Step, Variable), subject(Actor).

diagnostic("dynamic-import", Words, File, Line) :-
  unread_config(_, Variable, Cause), position(Variable, File, Line),
  Words = fn:string:concat(
    "the settings of the package config are not read, because ", Cause,
    "; an edge rule can state what they name").

# The files, of which that of the highest rank wins

config_deployment(Name) :- config_file(_, _), environment_value("NODE_CONFIG_ENV", Name).

config_deployment(Name) :-
  config_file(_, _), environment_value("NODE_ENV", Name), !environment_value("NODE_CONFIG_ENV", _).

config_deployment("development") :-
  config_file(_, _), !environment_value("NODE_ENV", _), !environment_value("NODE_CONFIG_ENV", _).

config_deployment("«unknown:»") :- config_file(_, _), assigned_variable("NODE_ENV").

config_rank(0, "default").
config_rank(1, Name) :- config_deployment(Name).
config_rank(2, "local").
config_rank(3, fn:string:concat("local-", Name)) :- config_deployment(Name).
config_rank(4, "custom-environment-variables").

config_layer(Rank, Module) :- config_rank(Rank, Name), config_file(Name, Module).

# Where the deployment is not known, a setting that any deployment's file has is not known either.
doubtful_config(Module) :-
  config_deployment(Deployment), :string:matches(Deployment, "[«,]"),
  config_file(Name, Module), !config_rank(_, Name).

config_module(Module) :- config_layer(_, Module).
config_module(Module) :- doubtful_config(Module).

config_step(Step, Module) :-
  config_module(Module), loads_package("config"), subject(Function), !config_hidden(Function),
  top_level(Top), step(Step, Module, Top).

loads_module(Module) :- config_step(_, Module).
want_exports(Module) :- config_step(_, Module).

config_exports(Step, Exports, Point) :-
  config_step(Step, Module), exports(Module, Exports), made_at(Exports, /object, Point, _).

path_value(Step, "", Exports) :- config_exports(Step, Exports, Point), !own_key(Point, "default").

path_value(Step, "", /unknown) :-
  config_step(Step, Module), exports(Module, Exports), kind(Exports, Kind), Kind != /object .

want_property(Exports, "default") :- config_exports(_, Exports, Point), own_key(Point, "default").

path_value(Step, "", Value) :-
  config_exports(Step, Exports, Point), own_key(Point, "default"), field(Exports, "default", Value).

# Looking a path up, from the highest rank down

want_path(Step, Path) :- want_setting(Path), config_step(Step, _).

config_entry(Module, Path, Value) :-
  want_setting(Path), config_step(Step, Module), path_value(Step, Path, Value).

# A variable may replace a whole object, so a path is sought only after its parent.
want_setting(Parent) :- want_setting(Path), path_last(Path, Parent, _), Parent != "".
unmapped_setting("") :- config_file(_, _), subject(Function), !config_hidden(Function).
unmapped_setting(Path) :- setting_sought(Path, 3).
unmapped_setting(Path) :- mapped_setting(Path, Point), !own_key(Point, "__name").

setting_sought(Path, 4) :- want_setting(Path), path_last(Path, Parent, _), unmapped_setting(Parent).

config_setting(Path, /unknown) :-
  want_setting(Path), path_last(Path, Parent, _), config_setting(Parent, /unknown).

config_setting(Path, /unknown) :- want_setting(Path), config_hidden(_).

ranked_setting(Path, Rank, Value) :-
  setting_sought(Path, Rank), config_layer(Rank, Module), config_entry(Module, Path, Value).

ranked_setting(Path, Rank, /undefined) :- setting_sought(Path, Rank), !config_layer(Rank, _).

setting_sought(Path, fn:minus(Rank, 1)) :- ranked_setting(Path, Rank, /undefined), Rank > 0.
config_setting(Path, /undefined) :- ranked_setting(Path, 0, /undefined).

config_setting(Path, Value) :-
  ranked_setting(Path, Rank, Value), Rank < 4, Value != /undefined,
  kind(Value, Kind), Kind != /object .

config_setting(Path, {/settings: Path}) :-
  ranked_setting(Path, Rank, Value), Rank < 4, kind(Value, /object).

config_setting(Path, /unknown) :-
  setting_sought(Path, 1), doubtful_config(Module), config_entry(Module, Path, Value),
  Value != /undefined, kind(Value, Kind), Kind != /object .

config_setting(Path, {/settings: Path}) :-
  setting_sought(Path, 1), doubtful_config(Module), config_entry(Module, Path, Value),
  kind(Value, /object).

# The highest file names variables, as "TABLE" or as {__name: "TABLE", __format: "json"}.

want_property(/environment, Key) :- ranked_setting(_, 4, Key), environment_value(Key, _).
config_setting(Path, Value) :- ranked_setting(Path, 4, Key), environment_value(Key, Value).
setting_sought(Path, 3) :- ranked_setting(Path, 4, Key), is_text(Key), !environment_value(Key, _).
config_setting(Path, /unknown) :- ranked_setting(Path, 4, /unknown).

mapped_setting(Path, Point) :- ranked_setting(Path, 4, Value), made_at(Value, /object, Point, _).
config_setting(Path, /unknown) :- mapped_setting(Path, Point), own_key(Point, "__name").
config_setting(Path, {/settings: Path}) :- mapped_setting(Path, Point), !own_key(Point, "__name").

# Properties

config_method("get").
config_method("has").
config_member(Key) :- :list:member(Key, ["util", "[]", "{}"]).

setting_property(Settings, Key, Path) :-
  want_property(Settings, Key), Settings = {/settings: Parent}, !config_member(Key),
  !config_method(Key), path_joined(Parent, Key, Path), Path != "default".

want_setting(Path) :- setting_property(_, _, Path).
property_value(Settings, Key, /own, Value) :-
  setting_property(Settings, Key, Path), config_setting(Path, Value).

property_value(Settings, Key, /own, /unknown) :-
  want_property(Settings, Key), kind(Settings, /settings), config_member(Key).

property_value(Settings, "default", /own, Settings) :-
  want_property(Settings, "default"), Settings = {/settings: ""}.

# get and has. A setting that is missing may be in a file that is only added for deployment.

property_value(Settings, Method, /own, {/settings_method: fn:pair(Parent, Method)}) :-
  want_property(Settings, Method), Settings = {/settings: Parent}, config_method(Method).

settings_call(Call, Parent, Method) :-
  callee(Call, Callee, _), Callee = {/settings_method: Pair}, :match_pair(Pair, Parent, Method).

want_key(Name) :- settings_call(Call, _, _), argument(Call, 0, Name).

setting_asked(Call, Method, Path) :-
  settings_call(Call, Parent, Method), argument(Call, 0, Name), key(Name, Key), Key != "[]",
  path_joined(Parent, Key, Path).

want_setting(Path) :- setting_asked(_, _, Path).
result(Call, Value) :-
  setting_asked(Call, "get", Path), config_setting(Path, Value), Value != /undefined .

result(Call, /true) :-
  setting_asked(Call, "has", Path), config_setting(Path, Value), Value != /undefined .
result(Call, /unknown) :- setting_asked(Call, _, Path), config_setting(Path, /undefined).
result(Call, /unknown) :- setting_asked(Call, "has", Path), config_setting(Path, /unknown).
result(Call, /unknown) :- settings_call(Call, _, _), argument(Call, 0, Name), key(Name, "[]").
