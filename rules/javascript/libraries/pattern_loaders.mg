# Libraries that load modules by a pattern of file names. Those modules are not read.

pattern_loader(Import) :-
  :list:member(Import, [
    "@graphql-tools/load-files", "merge-graphql-schemas", "require-all", "require-dir",
    "require-directory", "@fastify/autoload"]).

diagnostic(
    "dynamic-import",
    fn:string:concat(Import, " loads modules by a pattern, and they are not read"), File, Line) :-
  pattern_loader(Import),
  import_package(_, Variable, Import),
  position(Variable, File, Line).
