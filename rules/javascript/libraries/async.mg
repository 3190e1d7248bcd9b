# async.waterfall([first, second], done): each task's last parameter passes values to the next task.

built_in_package("async", "async").
functions(/waterfall, "async.", ["waterfall"]).
has_effect(/waterfall).

# waterfall_task(Call, Index, Task). The index is -1 where the position is not known, and for done.

waterfall_tasks(Call, Tasks) :- behaviour(Call, /waterfall), operand(Call, 0, Tasks).
want_fields(Tasks) :- waterfall_tasks(_, Tasks).

waterfall_task(Call, Index, Task) :-
  waterfall_tasks(Call, Tasks),
  field(Tasks, Key, Task), position_key(Index, Key).

waterfall_task(Call, -1, Task) :- waterfall_tasks(Call, Tasks), field(Tasks, "[]", Task).
waterfall_task(Call, -1, Done) :- behaviour(Call, /waterfall), operand(Call, 1, Done).

task_step(Call, Index, Step, Task) :-
  waterfall_task(Call, Index, Task), substep(Step, {/task: Index}, Call).

callee(Step, Task, /undefined) :- task_step(_, _, Step, Task).
padded(Step, 0, /unknown) :- task_step(_, -1, Step, _).

# The callback that a task is given is {/bound: Next}, where Next is the step of the next task.

argument(Step, Last, {/bound: Next}) :-
  task_step(Call, Index, Step, Task), Index >= 0,
  made_at(Task, /function, Procedure, _),
  param(Procedure, Last, _), !param(Procedure, fn:plus(Last, 1), _),
  substep(Next, {/task: fn:plus(Index, 1)}, Call).

argument(Next, fn:minus(Index, 1), Value) :-
  calls_bound(Call, Next), role_of_step(Next, /task),
  argument(Call, Index, Value), Index > 0.

# Code that is not read may call it with anything.

want_arguments_of(Call) :- calls_bound(Call, Next), role_of_step(Next, /task).
hands_on(Next) :- unread_call(Call), argument(Call, _, {/bound: Next}), role_of_step(Next, /task).
hands_on(Next) :- active_call(Call), argument(Call, _, {/bound: Next}), role_of_step(Next, /task).
argument(Next, 0, /unknown) :- hands_on(Next).
