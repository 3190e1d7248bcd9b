# The helpers that TypeScript's compiled output imports.

built_in_package("tslib", "tslib").

functions(/inherits, "tslib.", ["__extends"]).
functions(/assign, "tslib.", ["__assign"]).
functions(/export_all, "tslib.", ["__exportStar"]).

has_effect(/export_all).

parent(Exports, Module) :-
  behaviour(Call, /export_all),
  operand(Call, 0, Module), operand(Call, 1, Exports).
