# Packages that fill the environment from a file when they are loaded.

fills_environment(Actor) :-
  loads_package(Import), :string:matches(Import, "dotenv|^(env2|secure-env)"),
  subject(Actor).
