# Reports a call that has no edge because a parameter leaves its target's name empty, as it does
# for a feature that is switched off:
#
#   Parameters: {Archive: {Type: String, Default: ""}}
#   await s3.putObject({ Bucket: process.env.ARCHIVE });

empty_target(Actor, Site, Parameter) :-
  effect(Actor, _, Site, Op, _, ""),
  !resolved_site(Actor, Site, Op),
  function_variable(Actor, Key, ""),
  reads_variable(Actor, Key),
  resource(Actor, _, _, Stack),
  parameter(Stack, Parameter, "").

# The facts do not say which parameter a variable has its value from, so only a lone one is named.

empty_candidate(Site, Parameter) :- empty_target(_, Site, Parameter).

empty_candidates(Site, Count) :-
  empty_candidate(Site, Parameter)
  |> do fn:group_by(Site), let Count = fn:count().

empty_cause(Site, fn:string:concat("the parameter ", Parameter)) :-
  empty_candidates(Site, 1),
  empty_candidate(Site, Parameter).

empty_cause(Site, "a parameter") :- empty_candidates(Site, Count), Count > 1.

diagnostic("empty-parameter", Message, File, Line) :-
  empty_cause(Site, Cause),
  position(Site, File, Line),
  Message = fn:string:concat(
    "this call has no edge, because ", Cause, " leaves the name of its target empty; ",
    "--param gives it a value").
