# What configuration says about each event, which is the condition of a trigger, such as "an object
# is created in this bucket": whether it has a filter, and where it is written.

Decl filtered(Event)
  descr [doc("The event has a filter, such as an S3 prefix or an EventBridge pattern.")].

filtered(Event) :- event_filter(Event, _, _, _, _, _).

Decl event_position(Event, File, Line)
  descr [
    doc("Where the event is written. One that a user's rule adds may have only its target's",
        "position.")].

event_position(Event, File, Line) :- trigger(Event, _), declared_at(Event, File, Line).

event_position(Event, File, Line) :-
  trigger(Event, Target),
  !is_placed(Event),
  declared_at(Target, File, Line).

is_placed(Event) :- trigger(Event, _), declared_at(Event, _, _).
