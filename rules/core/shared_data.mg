# Run-time data that enters or leaves a shared context.
#
# A shared context may be given hundreds of parts of events and responses, and nothing in it could
# tell them apart. So one value stands for all that a parameter gets. And what it returns is the
# data of many callers, such as every item that a repository reads. So each caller gets a value of
# its own, and what one of them stores there does not reach the others.

Decl stands_for(Proxy, Data)
  descr [doc("The first value is the same run-time data as the second, or as others like it.")].

passes_data({/data: Made}, Context, Target, Data) :-
  shares(Call, Shared, Procedure, Key), incoming(Call, Procedure, Target, Data), kind(Data, /data),
  fn:list:contains(Key, Target) = /true,
  called_context(Context, Procedure, Shared), substep(Made, {/passed: Target}, Context).

value(Context, Target, Proxy) :- passes_data(Proxy, Context, Target, _).
stands_for(Proxy, Data) :- passes_data(Proxy, _, _, Data).

stands_for({/data: Call}, Data) :-
  shares(Call, Shared, Procedure, _), called_context(Context, Procedure, Shared),
  returns(Context, Procedure, Data), kind(Data, /data).

member(Proxy, Data, "") :- stands_for(Proxy, Data).

# What was stored in the data is read through the proxy. A procedure's stores reach its callers' data.

stored_in(Data) :- slot(Data, _, _), kind(Data, /data).
stored_in(Data) :- field(Data, _, _), kind(Data, /data).
stored_in(Proxy) :- stored_in(Data), stands_for(Proxy, Data).

Decl reads_through(Proxy, Data)
  descr [doc("The proxy has the fields that the application stores in the data.")].

reads_through(Proxy, Data) :- stands_for(Proxy, Data), stored_in(Data).

want_property(Data, Key) :- want_property(Proxy, Key), reads_through(Proxy, Data).

property_value(Proxy, Key, /own, Value) :-
  want_property(Proxy, Key), reads_through(Proxy, Data),
  property_value(Data, Key, /own, Value).

slot(Data, Key, From) :- passes_data(Proxy, _, _, Data), slot(Proxy, Key, From).
field(Data, Key, Value) :- passes_data(Proxy, _, _, Data), field(Proxy, Key, Value).

