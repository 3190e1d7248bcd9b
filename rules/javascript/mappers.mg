# What the DynamoDB mappers share. Most need only two kinds of row, in a file of their own.

Decl mapper(Import, Object, Place)
  descr [doc("The methods of the object at this access path use the table at Place."), hook()].

Decl mapper_methods(Import, Op, Names)
  descr [doc("These methods of the package's mappers do Op to their table."), hook()].

Decl mapper_method(Import, Name, Op)
  descr [doc("The rows of mapper_methods, one name at a time.")].

mapper_method(Import, Name, Op) :- mapper_methods(Import, Op, Names), :list:member(Name, Names).

library_operation(Import, fn:string:concat(Object, ".", Method), Op, /table, Place) :-
  imported_package(Import), mapper(Import, Object, Place),
  mapper_method(Import, Method, Op).
