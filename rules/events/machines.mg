# Finds which function follows which in a state machine. In the paper's terms, the return of each
# task is an INVOKE of the next. States that call no function, such as Choice and Wait, are passed
# through.

Decl succeeds(Function, Next)
  descr [doc("In some state machine, Next is the next function to run after Function.")].

Decl task_function(State, Function)
  descr [doc("The task state invokes the function with this id.")].

state_step(State, Next) :- transition(State, _, _, Next).
state_step(State, First) :- state(State, _, _, _), first_state(State, _, First).

state_step(Inner, Next) :-
  inside_state(Inner, Outer),
  transition(Outer, _, _, Next),
  !goes_on(Inner).

inside_state(First, Outer) :- state(Outer, _, _, _), first_state(Outer, _, First).
inside_state(Next, Outer) :- inside_state(State, Outer), transition(State, _, _, Next).
inside_state(Inner, Outer) :- inside_state(Middle, Outer), inside_state(Inner, Middle).
goes_on(State) :- transition(State, Kind, _, _), Kind != /catch .

task_function(State, Function) :-
  state_edge(State, /invoke, Function),
  node(Function, /function, _).

is_function_task(State) :- task_function(State, _).
after_task(State, Next) :- is_function_task(State), state_step(State, Next).

after_task(State, Next) :-
  after_task(State, Between),
  !is_function_task(Between),
  state_step(Between, Next).

succeeds(Function, Next) :-
  task_function(State, Function),
  after_task(State, Later),
  task_function(Later, Next).
