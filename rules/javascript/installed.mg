# Which packages have a model, and what importing an installed one gives: its model if it has one,
# and otherwise its code.
#
# Extraction runs before any rule, so it has a generated copy of the built-in answers, which spares
# it reading those packages. The choice is still made here, where a user's rules count too.

Decl has_model(Import)
  descr [doc("The rules say what this package, which the application imports, does.")].

has_model(Import) :- npm_package(Import, _).
has_model(Import) :- modelled(Import, _).
has_model(Import) :- want_from_package(Import).
has_model(Import) :- client_package(Import).

# A package that depends on a client may use it.

client_package(Import) :- sql_package(Import).
client_package(Import) :- library_operation(Import, _, _, _, _).

# package_family(Role, Pattern): every package whose name fits is a client, has a model, or is a
# part of the SDK, which is not read even on request.

package_family(/client, "aws-sdk").
package_family(/client, "@aws-sdk/client-*").
package_family(/client, "@aws-sdk/lib-*").
package_family(/model, "@aws-crypto/*").
package_family(/model, "@aws-lambda-powertools/*").
package_family(/model, "@middy/*").
package_family(/model, "@nestjs/*").
package_family(/sdk, "aws-sdk").
package_family(/sdk, "@aws-sdk/*").
package_family(/sdk, "@smithy/*").

# The package is attributed to its module, so that models see it imported though the importing
# variable may come to hold code.

installed_import(Procedure, Variable, Import, Module) :-
  installed_module(Variable, Module), import_package(Procedure, Variable, _),
  npm_import(Variable, Import).

package_of(Module, Import) :- installed_import(_, _, Import, Module).

requires(Step, Import) :-
  installed_import(Procedure, Variable, Import, _), has_model(Import),
  evaluated(Context, Procedure, Variable), step(Step, Variable, Context).

import_of_code(Procedure, Variable, Module) :-
  installed_import(Procedure, Variable, Import, Module), !has_model(Import).

loads_module(Module) :- reached(Procedure), import_of_code(Procedure, _, Module).

want_exports(Module) :-
  import_of_code(Procedure, Variable, Module), evaluated(_, Procedure, Variable).

value(Context, Variable, Value) :-
  import_of_code(Procedure, Variable, Module), evaluated(Context, Procedure, Variable),
  exports(Module, Value).
