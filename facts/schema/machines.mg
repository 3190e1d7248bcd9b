# The control structure of state machines. Their data flow is lowered to the relations of code.mg.

Decl state(State, Machine, Name, Type)
  descr [
    doc("A state, at any depth. Type is /task, /choice, /parallel, /map, /pass, /wait, /succeed or /fail."),
    example('state("template.yml#Checkout/Charge", "template.yml#Checkout", "Charge", /task)')]
  bound [/string, /string, /string, /name].

Decl first_state(Scope, Index, State)
  descr [
    doc("Where a machine (Index 0), a Map state (Index 0) or each branch of a Parallel state begins."),
    example('first_state("template.yml#Checkout", 0, "template.yml#Checkout/Charge")')]
  bound [/string, /number, /string].

Decl transition(State, Kind, Index, Next)
  descr [
    doc("A way out of a state: /next, /choice, /default or /catch. Index orders those of one kind."),
    example('transition("template.yml#Checkout/Charge", /next, 0, "template.yml#Checkout/Ship")')]
  bound [/string, /name, /number, /string].

Decl task(State, Site, Service, Method)
  descr [
    doc("The API call that a state makes. Site has the request as argument 0 and holds the response."),
    example('task("template.yml#Checkout/Charge", 7, "lambda", "Invoke")')]
  bound [/string, /number, /string, /string].

Decl machine_body(Machine, Procedure)
  descr [
    doc("The procedure that a machine's data flow is lowered to. Parameter 0 is the execution's input."),
    example('machine_body("template.yml#Checkout", 1)')]
  bound [/string, /number].
