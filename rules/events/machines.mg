# Finds which function follows which in a state machine. In the paper's terms, the return of each
# task is an INVOKE of the next. States that call no function, such as Choice and Wait, are passed
# through.

Decl succeeds(Function, Next)
  descr [doc("In some state machine, Next is the next function to run after Function.")].

Decl task_function(State, Function)
  descr [doc("The task state invokes the function with this id.")].

# A Parallel state goes on only through its branches. A Map state may have no items.
state_step(State, Next) :- followed_by(State, Next), !state(State, _, _, /parallel).
state_step(State, First) :- state(State, _, _, _), first_state(State, _, First).
state_step(State, Next) :- caught_by(State, Next).

followed_by(State, Next) :- transition(State, Kind, _, Next), Kind != /catch .

followed_by(Last, Next) :-
  in_branch(Last, Outer),
  !goes_on(Last),
  !state(Last, _, _, /fail),
  followed_by(Outer, Next).

caught_by(State, Next) :- transition(State, /catch, _, Next).
caught_by(Inner, Next) :- in_branch(Inner, Outer), caught_by(Outer, Next).

in_branch(First, Outer) :- state(Outer, _, _, _), first_state(Outer, _, First).
in_branch(Next, Outer) :- in_branch(State, Outer), transition(State, _, _, Next).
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
