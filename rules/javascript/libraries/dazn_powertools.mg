# DAZN's Lambda Powertools export clients of SDK v2.

npm_package(Import, {/client: fn:pair(Service, /class)}) :-
  imported_package(Import),
  captured(Import, "^@(?:dazn|perform)/lambda-powertools-([a-z-]+)-client$", Name),
  sdk_v2_module(fn:string:replace(Name, "-", "", -1), Service).
