# When a substep runs, and who waits for it. `trace` and the checks need this, and only a language
# knows it, so each says what its roles and its sites mean.
#
#   /optional           it may not run at all
#   /on_error           it runs only after a failure
#   /by_library         code that is not read runs it, and may wait for it in a way of its own
#   /awaited            something waits for the callbacks inside it
#   /later              it runs only after its caller has finished
#   /later_if_dropped   likewise, unless the caller waits for the call that it belongs to
#   /passes_promise     whoever waits for the call that it belongs to waits for what it returns
#   /settles_promise    a callback inside it decides when the call that it belongs to is done

Decl role_trait(Role, Trait)
  descr [doc("Substeps in this role have this trait."), hook()].

role_trait(/held, /optional).
role_trait(/held, /by_library).
role_trait(/held, /awaited).
role_trait(/assumed, /by_library).
role_trait(/assumed, /awaited).
role_trait(/callback, /by_library).
role_trait(/callback, /later_if_dropped).
role_trait(/item, /passes_promise).

Decl promise_link(Site, Next)
  descr [doc("The promise of the call at Site goes on to the call at Next."), hook()].

Decl drops_results(Site)
  descr [doc("The call at this site does not wait for what its callback returns."), hook()].

Decl gives_promise(Site)
  descr [doc("The call at this site certainly gives a promise."), hook()].

Decl takes_continuation(Site)
  descr [doc("The call at this site is given a function to go on with."), hook()].

Decl iterates_at(Site)
  descr [doc("The call at this site is a loop."), summary()].

iterates_at(Site) :- iteration(Call, _), site_of(Call, Site).
