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

Decl task_wait(State, Wait)
  descr [
    doc("A Task waits for more than the response: for the job's /completion, or for a /callback with its token."),
    example('task_wait("template.yml#Checkout/Approve", /callback)')]
  bound [/string, /name].

Decl state_retry(State, Index, Error, Count)
  descr [
    doc("A retrier of a state tries again up to Count times after this error."),
    example('state_retry("template.yml#Checkout/Charge", 0, "States.ALL", 3)')]
  bound [/string, /number, /string, /number].

Decl state_catch(State, Index, Error)
  descr [
    doc("An error that a /catch transition takes."),
    example('state_catch("template.yml#Checkout/Charge", 0, "States.ALL")')]
  bound [/string, /number, /string].

Decl choice_test(State, Place, Test, Left, Right)
  descr [
    doc("A part of the condition of a /choice transition. Place is its index; and, or and not have their",
        "operands at Place.0, Place.1 and so on. Left and Right are paths or JSON, and empty if not known."),
    example('choice_test("template.yml#Checkout/Large", "0", ">", "$.total", "100")')]
  bound [/string, /string, /string, /string, /string].

Decl state_data(State, Kind, Index, Path, From)
  descr [
    doc("What a transition, or the start of a /branch, passes on at Path ($.field or $variable).",
        "From is a path into what the state received, or JSON, or empty if it is computed."),
    example('state_data("template.yml#Checkout/Prepare", /next, 0, "$.total", "$.order.total")')]
  bound [/string, /name, /number, /string, /string].
