# Libraries that check the environment against a schema. Most return it, as any wrapper does, but
# Joi's validate and Zod's safeParse return it inside their outcome.

validator("joi", "validate", "value").
validator("@hapi/joi", "validate", "value").
validator("zod", "safeParse", "data").

validation(Site, Key) :-
  validator(Import, Method, Key), imported_package(Import),
  call_method(_, Site, _, Method).

wraps_result(Site) :- validation(Site, _).

property_value(Outcome, Key, /own, /environment) :-
  want_property(Outcome, Key), Outcome = {/library: Call},
  site_of(Call, Site), validation(Site, Key), argument(Call, 0, /environment).

# T3 Env reads it by itself.
modelled("@t3-oss/env-core", "createEnv").
result(Call, /environment) :- modelled_call(Call, "@t3-oss/env-core", "createEnv").
