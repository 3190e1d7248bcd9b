# Code, lowered to a small intermediate representation (IR).
#
# The relations record what is written, not what it means. A source language uses those that it has
# a construct for: JavaScript has no named arguments, and its items are properties. How a key is
# looked up, or what a global name holds, is for the rules of the module's language to say.
#
# Procedures, variables, call sites and regions are numbers. A site is also the variable that holds
# its result, and the sites of one procedure are numbered in the order of evaluation. A variable
# belongs to one procedure, and each assignment in the source makes a new one.
# The key "[]" means an item of a collection, or a key that is not known. Loading "{}" gives the keys.

Decl handler(Function, Module, Export)
  descr [
    doc("A function starts at this export, a dotted path, of this module."),
    example('handler("template.yml#Save", 1, "handler")')]
  bound [/string, /number, /string].

Decl missing_code(Function, File, Line)
  descr [
    doc("No source file was found for the handler that a function's configuration names at this line."),
    example('missing_code("template.yml#Save", "template.yml", 14)')]
  bound [/string, /string, /number].

Decl module(Module, File, Exports)
  descr [
    doc("A file's top-level procedure, and the variable that holds what it exports."),
    example('module(1, "src/save.js", 9)')]
  bound [/number, /string, /number].

Decl language(Module, Language)
  descr [
    doc("The language in which a module is written: /javascript, which includes TypeScript and JSON."),
    example('language(1, /javascript)')]
  bound [/number, /name].

Decl procedure(Procedure, Kind, Name)
  descr [
    doc("A piece of code that can run: /module, /function, /arrow, /method, /class or /machine."),
    example('procedure(12, /arrow, "save")')]
  bound [/number, /name, /string].

Decl position(Point, File, Line)
  descr [
    doc("Where a procedure, site, load, literal or region is written."),
    example('position(17, "src/save.js", 12)')]
  bound [/number, /string, /number].

Decl variable(Variable, Name, File, Line)
  descr [
    doc("The name that the source gives to a variable, and where."),
    example('variable(14, "bucket", "src/save.js", 3)')]
  bound [/number, /string, /string, /number].

Decl literal(Procedure, Variable, Text)
  descr [
    doc("A string or a number, as text."),
    example('literal(12, 15, "photos")')]
  bound [/number, /number, /string].

Decl constant(Procedure, Variable, Constant)
  descr [
    doc("One of /true, /false, /undefined (null too) and /unknown (any value that is not followed)."),
    example('constant(12, 16, /undefined)')]
  bound [/number, /number, /name].

Decl concat(Procedure, Variable, Count)
  descr [
    doc("A string built of Count parts."),
    example('concat(12, 20, 2)')]
  bound [/number, /number, /number].

Decl concat_part(Variable, Index, Part)
  descr [
    doc("One part of a built string."),
    example('concat_part(20, 0, 15)')]
  bound [/number, /number, /number].

Decl allocate(Procedure, Variable)
  descr [
    doc("A new object."),
    example('allocate(12, 21)')]
  bound [/number, /number].

Decl allocate_array(Procedure, Variable, Count)
  descr [
    doc("A new array. Count is the number of its items, or -1 if the source does not show it."),
    example('allocate_array(12, 22, 2)')]
  bound [/number, /number, /number].

Decl closure(Procedure, Variable, Inner)
  descr [
    doc("A function or class value, made in Procedure, whose code is Inner."),
    example('closure(1, 8, 12)')]
  bound [/number, /number, /number].

Decl assign(To, From)
  descr [
    doc("To = From."),
    example('assign(23, 15)')]
  bound [/number, /number].

Decl assign_in(To, From, Region)
  descr [
    doc("To = From, if the test of a region lets it run."),
    example('assign_in(23, 15, 40)')]
  bound [/number, /number, /number].

Decl fallback(To, First, Second)
  descr [
    doc("To = First, or Second where First is absent."),
    example('fallback(24, 14, 15)')]
  bound [/number, /number, /number].

Decl computed_from(To, From)
  descr [
    doc("To is an /unknown value that an arithmetic or bitwise operator computed from From, as in -From or From * 2.",
        "Comparisons and other tests have no row, nor has an operand that is a literal."),
    example('computed_from(32, 14)')]
  bound [/number, /number].

Decl compare(Left, Right)
  descr [
    doc("A test of a property for equality with another value."),
    example('compare(25, 14)')]
  bound [/number, /number].

Decl load(To, Base, Key)
  descr [
    doc("To = Base.Key."),
    example('load(14, 13, "BUCKET")')]
  bound [/number, /number, /string].

Decl load_computed(To, Base, Key)
  descr [
    doc("To = Base[Key], where Key is a variable."),
    example('load_computed(25, 21, 15)')]
  bound [/number, /number, /number].

Decl load_item(To, Base, Key)
  descr [
    doc("To = Base[Key], where Key is a variable, in a language that keeps items apart from attributes."),
    example('load_item(25, 21, 15)')]
  bound [/number, /number, /number].

Decl store(Base, Key, From)
  descr [
    doc("Base.Key = From."),
    example('store(21, "Bucket", 14)')]
  bound [/number, /string, /number].

Decl store_computed(Base, Key, From)
  descr [
    doc("Base[Key] = From, where Key is a variable."),
    example('store_computed(21, 15, 22)')]
  bound [/number, /number, /number].

Decl store_item(Base, Key, From)
  descr [
    doc("Base[Key] = From, where Key is a variable, in a language that keeps items apart from attributes."),
    example('store_item(21, 15, 22)')]
  bound [/number, /number, /number].

Decl accessor(Base, Kind, Key, Closure)
  descr [
    doc("A property of Base that runs a function: Kind is /get or /set."),
    example('accessor(21, /get, "table", 8)')]
  bound [/number, /name, /string, /number].

Decl own_key(Point, Key)
  descr [
    doc("The object or class made at Point has this key from the start, which hides an inherited one."),
    example('own_key(21, "Bucket")')]
  bound [/number, /string].

Decl inherit(Object, Parent)
  descr [
    doc("Keys that Object lacks are looked up in Parent: a base class, or an object spread into it."),
    example('inherit(21, 26)')]
  bound [/number, /number].

Decl underlay(Object, Below)
  descr [
    doc("Keys that Object and its parent both lack are looked up in Below: what stands before a spread."),
    example('underlay(21, 27)')]
  bound [/number, /number].

Decl call(Procedure, Site, Callee)
  descr [
    doc("A call of the value of a variable."),
    example('call(12, 17, 8)')]
  bound [/number, /number, /number].

Decl call_method(Procedure, Site, Receiver, Key)
  descr [
    doc("Receiver.Key(...)."),
    example('call_method(12, 17, 5, "putObject")')]
  bound [/number, /number, /number, /string].

Decl call_computed(Procedure, Site, Receiver, Key)
  descr [
    doc("Receiver[Key](...), where Key is a variable."),
    example('call_computed(12, 17, 5, 15)')]
  bound [/number, /number, /number, /number].

Decl call_on(Procedure, Site, Callee, Receiver)
  descr [
    doc("A call of a base class's code on the present object."),
    example('call_on(12, 17, 8, 28)')]
  bound [/number, /number, /number, /number].

Decl construct(Procedure, Site, Callee)
  descr [
    doc("new Callee(...)."),
    example('construct(1, 5, 4)')]
  bound [/number, /number, /number].

Decl iterate(Procedure, Site, Collection, Body)
  descr [
    doc("A loop statement whose body is lowered as a closure, which the variable Body holds.",
        "The loop calls it with each item of Collection, and waits for it. The site has no arguments."),
    example('iterate(12, 17, 22, 8)')]
  bound [/number, /number, /number, /number].

Decl arg(Site, Index, Variable)
  descr [
    doc("An argument of a call."),
    example('arg(17, 0, 21)')]
  bound [/number, /number, /number].

Decl spread_arg(Site, Index, Variable)
  descr [
    doc("An array whose items are the arguments from Index on."),
    example('spread_arg(17, 1, 22)')]
  bound [/number, /number, /number].

Decl named_arg(Site, Name, Variable)
  descr [
    doc("An argument that is given by name, as in f(Name=Variable)."),
    example('named_arg(17, "Bucket", 14)')]
  bound [/number, /string, /number].

Decl spread_named_arg(Site, Variable)
  descr [
    doc("A mapping whose entries are named arguments, as in f(**Variable)."),
    example('spread_named_arg(17, 21)')]
  bound [/number, /number].

Decl arg_count(Site, Count)
  descr [
    doc("How many arguments a call is certain to have."),
    example('arg_count(17, 1)')]
  bound [/number, /number].

Decl result_use(Site, Usage)
  descr [
    doc("What happens at once to a call's result: /discarded, /awaited or /returned."),
    example('result_use(17, /awaited)')]
  bound [/number, /name].

Decl param(Procedure, Index, Variable)
  descr [
    doc("A parameter."),
    example('param(12, 0, 29)')]
  bound [/number, /number, /number].

Decl rest_param(Procedure, Index, Variable)
  descr [
    doc("An array of the arguments from Index on."),
    example('rest_param(12, 1, 30)')]
  bound [/number, /number, /number].

Decl named_param(Procedure, Name, Variable)
  descr [
    doc("A parameter that can be given by this name. It has a param row too if it can be given by position."),
    example('named_param(12, "bucket", 29)')]
  bound [/number, /string, /number].

Decl rest_named_param(Procedure, Variable)
  descr [
    doc("A mapping of the named arguments that no other parameter takes."),
    example('rest_named_param(12, 30)')]
  bound [/number, /number].

Decl self(Procedure, Variable)
  descr [
    doc("The variable that holds the object on which a procedure is called."),
    example('self(12, 28)')]
  bound [/number, /number].

Decl return(Procedure, Variable)
  descr [
    doc("A value that a procedure returns."),
    example('return(12, 17)')]
  bound [/number, /number].

Decl throw(Procedure, Site, Variable)
  descr [
    doc("A statement that throws the value of a variable. The site has no result."),
    example('throw(12, 33, 17)')]
  bound [/number, /number, /number].

Decl catch(Procedure, Region, Variable)
  descr [
    doc("A handler of errors: its /catch region, and the variable that holds what it caught.",
        "The variable is also the constant /unknown, since code that is not read throws too."),
    example('catch(12, 41, 34)')]
  bound [/number, /number, /number].

Decl protected_by(Site, Region)
  descr [
    doc("What a call, loop or throw at this site throws goes to this handler, the innermost in its procedure.",
        "If a site has no row, what it throws leaves the procedure."),
    example('protected_by(17, 41)')]
  bound [/number, /number].

Decl asynchronous(Procedure)
  descr [
    doc("The procedure is declared async."),
    example('asynchronous(12)')]
  bound [/number].

Decl capture(Procedure, Scope, Outer, Variable)
  descr [
    doc("Variable holds Outer, a variable of the enclosing procedure (/outer) or of the module (/module)."),
    example('capture(12, /module, 5, 13)')]
  bound [/number, /name, /number, /number].

Decl capture_write(Procedure, Scope, Outer, From)
  descr [
    doc("A procedure assigns to a variable of the enclosing procedure or of the module."),
    example('capture_write(12, /module, 5, 17)')]
  bound [/number, /name, /number, /number].

Decl global(Procedure, Variable, Name)
  descr [
    doc("A use of a name that nothing in scope declares."),
    example('global(12, 31, "process")')]
  bound [/number, /number, /string].

Decl global_write(Name, From)
  descr [
    doc("An assignment to a global name."),
    example('global_write("client", 5)')]
  bound [/string, /number].

Decl import(Procedure, Variable, Module)
  descr [
    doc("Variable holds the exports of one of the application's modules."),
    example('import(1, 3, 50)')]
  bound [/number, /number, /number].

Decl import_package(Procedure, Variable, Specifier)
  descr [
    doc("Variable holds a library, which is not read."),
    example('import_package(1, 2, "@aws-sdk/client-s3")')]
  bound [/number, /number, /string].

Decl installed_module(Variable, Module)
  descr [
    doc("The library that import_package gives to Variable is installed, and is this module if it has no model."),
    example('installed_module(2, 50)')]
  bound [/number, /number].

Decl unread_package(Variable, Name, Cause, Client)
  descr [
    doc("The library that Variable holds is not read, though it may call AWS or a database, through Client if that is not empty.",
        "It is installed but too /large, or has /no_entry file. Or it is not installed, and is /locked to a client by a",
        "lock file, /private to the application's owner, of a /workspace that was not found, or only /absent."),
    example('unread_package(2, "@acme/store", /locked, "@aws-sdk/client-s3")')]
  bound [/number, /string, /name, /string].

Decl import_candidate(Variable, Specifier, Name, Module)
  descr [
    doc("Variable holds this module's exports if the variable Specifier comes to be Name."),
    example('import_candidate(3, 20, "./jobs/resize", 50)')]
  bound [/number, /number, /string, /number].

Decl decorator(Class, Slot, Decorator)
  descr [
    doc('A decorator of a class (Slot is ""), of a member (its name) or of a constructor parameter (its index).'),
    example('decorator(8, "0", 17)')]
  bound [/number, /string, /number].

Decl declared_type(Class, Slot, Type)
  descr [
    doc("The class that a decorated class names as the type of a member or of a constructor parameter."),
    example('declared_type(8, "0", 3)')]
  bound [/number, /string, /number].

Decl region(Region, Kind, Parent)
  descr [
    doc("Code that may not run, or run again: /branch (what follows a conditional exit too), /loop or /catch.",
        "Parent is a region or the procedure. Its position is that of the condition."),
    example('region(40, /branch, 12)')]
  bound [/number, /name, /number].

Decl within(Site, Region)
  descr [
    doc("The innermost region around a site, if there is one."),
    example('within(17, 40)')]
  bound [/number, /number].

Decl region_test(Region, Variable, Test)
  descr [
    doc("A region runs only if one of its tests passes: a parameter or a setting is /truthy or /falsy,",
        "/equals one of the region's cases, or /differs from all."),
    example('region_test(40, 29, /equals)')]
  bound [/number, /number, /name].

Decl region_case(Region, Case)
  descr [
    doc("A variable that a region's test compares with."),
    example('region_case(40, 15)')]
  bound [/number, /number].
