# State machines. The extractor lowers a machine's data flow to one procedure, in which each task is
# a call whose only argument is the request. So names travel through a machine by the core rules.

analysed(Machine) :- machine_body(Machine, _).

own_body(Body) :- subject(Machine), machine_body(Machine, Body).
actor_language(/states) :- own_body(_).
start(Call) :- own_body(Body), platform_step(Call, Body).
handler_value({/function: Made}) :- own_body(Body), top_level(Top), step(Made, Body, Top).

task_call(Call, Integration, Method) :-
  own_body(Body), frame(Context, Body),
  subject(Machine), state(State, Machine, _, _), task(State, Site, Integration, Method),
  step(Call, Site, Context).

# An integration is named as in SDK v2, or else as the service is.

task_service(Call, Service) :- task_call(Call, Integration, _), sdk_v2_module(Integration, Service).
task_service(Call, Service) :- task_call(Call, Service, _), !sdk_v2_module(Service, _).

sdk_call(Call, Service, Name) :-
  task_service(Call, Service),
  task_call(Call, _, Method), capitalised(Method, Name).

want_arguments_of(Call) :- task_call(Call, _, _).
path_value(Call, "", Input) :- task_call(Call, _, _), argument(Call, 0, Input).
has_response(Call, Call) :- task_call(Call, _, _).

# A machine writes every key of a request with a capital.
property_read(Read, Object, Capital) :-
  task_call(Call, _, _), path_read(Read, Call, Parent, Key), capitalised(Key, Capital),
  path_value(Call, Parent, Object).
