# Bluebird, which adds to the functions and methods of promises.

built_in_package("bluebird", "Promise").

functions(/same, "Promise.", ["props", "promisifyAll", "method", "coroutine"]).
functions(/promisify, "Promise.", ["promisify"]).
functions(/map, "Promise.", ["map", "mapSeries", "each"]).
functions(/reduce, "Promise.", ["reduce"]).

methods(/each, ["each"]) :- imported_package("bluebird").
methods(/map, ["mapSeries"]) :- imported_package("bluebird").

# promise.spread(done) passes the items of an array as arguments. Q's promises have it too.

methods(/spread, ["spread"]) :- :list:member(Import, ["bluebird", "q"]), imported_package(Import).
has_effect(/spread).
continues(Call, /spread, 1) :- behaviour(Call, /spread).

spread(Step, 0, Array) :-
  behaviour(Call, /spread), operand(Call, 0, Array), substep(Step, /spread, Call).
