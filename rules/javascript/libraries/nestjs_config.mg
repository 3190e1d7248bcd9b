# @nestjs/config: ConfigService.get("KEY") reads the environment, and what the factories that are
# given to registerAs and forRoot({load}) return.

modelled("@nestjs/config", Path) :-
  :list:member(Path, [
    "ConfigService.get", "ConfigService.getOrThrow", "registerAs", "ConfigModule.forRoot"]).

reads_setting(Call, Step) :-
  modelled_call(Call, "@nestjs/config", Path), :string:starts_with(Path, "ConfigService.get"),
  substep(Step, /setting, Call).

built_in_call(Step, /path, /none) :- reads_setting(_, Step).
operand(Step, 0, Settings) :- reads_setting(_, Step), settings(Settings).

operand(Step, 0, /environment) :-
  reads_setting(Call, Step),
  argument(Call, 0, Key), :string:matches(Key, "^[A-Z0-9_]+$").

operand(Step, fn:plus(Index, 1), Value) :- reads_setting(Call, Step), argument(Call, Index, Value).
result(Call, Value) :- reads_setting(Call, Step), result(Step, Value).

registers_settings(Call) :- modelled_call(Call, "@nestjs/config", "registerAs").
loads_settings(Call) :- modelled_call(Call, "@nestjs/config", "ConfigModule.forRoot").
want_options(Call) :- loads_settings(Call).

settings_factory(Call, Factory) :- registers_settings(Call), argument(Call, 1, Factory).

settings_factory(Call, Factory) :-
  loads_settings(Call), option_of(Call, 0, "load", Factories),
  field(Factories, _, Factory), kind(Factory, /function).

callee(Step, Factory, /undefined) :-
  settings_factory(Call, Factory), substep(Step, /settings, Call).

made_settings(Call, Value) :-
  settings_factory(Call, _), substep(Step, /settings, Call), result(Step, Value).

settings(Value) :- loads_settings(Call), made_settings(Call, Value).
settings({/object: Call}) :- registers_settings(Call).

field({/object: Call}, Name, Value) :-
  registers_settings(Call),
  argument(Call, 0, Name), made_settings(Call, Value).

# @Inject(settings.KEY) is given what the factory made.
provider(Token, /value, Value) :-
  made_settings(Call, Value), member(Token, {/library: Call}, "KEY").
