# The values that the analysis tracks. docs/analysis.md explains the method; start there.
#
# A value is a string, a constant such as /undefined, or a struct with one field. The field's name
# is the value's kind, and its content says where the value was made:
#
#   {/object: Step}     an object literal, or an object that a built-in made
#   {/array: Step}      an array, a set or any other list of items
#   {/map: Step}        a collection of keys and values that are not its properties
#   {/function: Step}   a function or a class; the step is its procedure, in the enclosing context
#   {/instance: Step}   what a class made; the step is the class's procedure, then the call
#   {/bound: Step}      a function that a built-in made from other functions
#   {/text: Step}       a string that is built from other values
#   {/optional: Text}   an environment variable that is not set and falls back to ""
#   {/data: Step}       run-time data, such as a part of the event or of a response
#   {/library: Step}    whatever a library that is not read has made
#
# Promises and JSON are transparent: a promise is what it settles to, and JSON is what it encodes.

Decl value(Context, Variable, Value)
  descr [doc("The variable can hold this value when its procedure runs in this context."), hook()].

Decl want_value(Variable)
  descr [doc("The variable's values can matter, so they are to be derived."), hook()].

Decl result(Step, Value)
  descr [doc("The call or the property read can give this value."), hook()].

Decl kind(Value, Kind)
  descr [
    doc("The value's kind: the name of a struct's field, /string, or the constant itself."),
    inline()].

kind(Value, Kind) :- tag_of(Value, Kind).

Decl made_at(Value, Kind, Point, Context)
  descr [doc("The value is of this kind, and was made at this point in this context."), inline()].

made_at(Value, Kind, Point, Context) :-
  :match_field(Value, Kind, Step),
  :match_cons(Step, Point, Context).

# A rule that holds for several kinds asks for a trait, so a new kind needs only one row here or in
# the file that introduces it. A kind without traits can be passed around, and does nothing else.
#
#   /basic            a constant that cannot be stored into
#   /own_methods      the application defines its methods
#   /foreign          a model defines its methods and what calling it does
#   /unread           only its origin is known, so it can have any property
#   /record           its fields are sent when it is part of a message
#   /literal          a library that is handed it may use what is inside
#   /list             it has items
#   /built            a string whose text is worked out on demand
#   /plain            the language's methods for collections and strings apply to it
#   /callable         a built-in or the SDK may call it back
#   /wrappable        a library that is given it first may return it
#   /holdable         a library object may keep it for later

Decl kind_traits(Kind, Traits)
  descr [doc("Values of this kind have the traits in this list."), hook()].

kind_traits(/object, [/own_methods, /record, /literal, /wrappable, /holdable]).
kind_traits(/instance, [/own_methods, /record, /wrappable, /holdable]).
kind_traits(/function, [/own_methods, /callable]).
kind_traits(/array, [/record, /literal, /list, /plain, /wrappable, /holdable]).
kind_traits(/map, [/plain]).
kind_traits(/bound, [/callable]).
kind_traits(/string, [/plain]).
kind_traits(/text, [/built, /plain]).
kind_traits(/optional, [/built, /plain]).
kind_traits(/data, [/unread, /list, /plain, /wrappable]).
kind_traits(/library, [/foreign, /unread, /holdable]).
kind_traits(/unknown, [/basic, /plain]).
kind_traits(/undefined, [/basic, /plain]).
kind_traits(/true, [/basic, /plain]).
kind_traits(/false, [/basic, /plain]).

Decl kind_trait(Kind, Trait)
  descr [doc("Values of this kind have this trait.")].

kind_trait(Kind, Trait) :- kind_traits(Kind, Traits), :list:member(Trait, Traits).

Decl has_trait(Value, Trait)
  descr [doc("The value's kind has this trait."), inline()].

has_trait(Value, Trait) :- tag_of(Value, Kind), kind_trait(Kind, Trait).

Decl lacks_trait(Value, Trait)
  descr [doc("The value's kind does not have this trait."), inline()].

lacks_trait(Value, Trait) :- tag_of(Value, Kind), !kind_trait(Kind, Trait).

Decl basic(Constant)
  descr [doc("One of /unknown, /undefined, /true and /false.")].

basic(Constant) :- kind_trait(Constant, /basic).

Decl actor_language(Language)
  descr [doc("The subject's code is in this language, whose models therefore apply."), hook()].
