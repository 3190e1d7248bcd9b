# What an import of a package gives: a modelled value, or else a library's.

# A path into a package's build output, as editors write by themselves, means the package.
deep_import(Written, Import) :-
  import_package(_, _, Written), captured(Written, "^((?:@[^/]+/)?[^/.]+)/(?:(?:lib|dist|dist-cjs|build|esm|cjs)(?:/|$)|index)", Import), Import != "aws-sdk".
is_deep_import(Written) :- deep_import(Written, _).
package_of(Written, Import) :- deep_import(Written, Import).
package_of(Written, Written) :- import_package(_, _, Written), !is_deep_import(Written).

imported_package(Import) :- package_of(_, Import).
has_package_value(Import) :- package_value(Import, _).

yields(Step, Value) :- requires(Step, Import), package_value(Import, Value).
yields(Step, {/library: Import}) :- requires(Step, Import), !has_package_value(Import).
