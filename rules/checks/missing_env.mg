# The check missing-env reports a resource whose name comes from an environment variable that the
# function is not given.

advice(
    "missing-env",
    "Add the variable to the function's environment, or correct its name in the code.").

Decl reads_unset(Actor, Call, Site, Kind, Key)
  descr [doc("The call takes the name of a resource only from this variable, which is not set.")].

reads_unset(Actor, Call, Site, Kind, Key) :-
  effect(Actor, Call, Site, Op, Kind, Text), captured(Text, "«unset:([^»]*)»", Key),
  !has_other_name(Actor, Call, Op).

# Where the name has another source too, the variable is a setting for some other place.
has_other_name(Actor, Call, Op) :-
  effect(Actor, Call, _, Op, _, Text),
  !:string:matches(Text, "«(unset|maybe|absent):").

# Variables can come from elsewhere than the configuration that was read.

may_be_given(Actor, Key) :- reads_unset(Actor, _, _, _, Key), fills_environment(Actor).
may_be_given(Actor, Key) :- reads_unset(Actor, _, _, _, Key), environment(Actor, "*", _).

may_be_given(Actor, Key) :-
  reads_unset(Actor, _, _, _, Key),
  :string:matches(Key, "^(AWS_LAMBDA_|LAMBDA_|_)").

lacks_variable(Actor, Call, Site, Kind, Key) :-
  reads_unset(Actor, Call, Site, Kind, Key),
  !may_be_given(Actor, Key), !imprecise(Actor), !switched(Actor, Call).

# A condition on the way may be the test whether the variable is set, so that is only a warning.

lacks_for_certain(Actor, Site, Key) :- lacks_variable(Actor, Call, Site, _, Key), !guarded(Call).
variable_severity(Actor, Site, Key, /error) :- lacks_for_certain(Actor, Site, Key).

variable_severity(Actor, Site, Key, /warning) :-
  lacks_variable(Actor, _, Site, _, Key),
  !lacks_for_certain(Actor, Site, Key).

finding("missing-env", Severity, Id, Message, File, Line) :-
  lacks_variable(Actor, _, Site, Kind, Key), variable_severity(Actor, Site, Key, Severity),
  id(Actor, Id), position(Site, File, Line),
  Word = fn:string:replace(fn:name:to_string(Kind), "/", "", 1),
  Message = fn:string:concat(
    Id, " takes the name of a ", Word, " from ", Key, ", which it is not given").
