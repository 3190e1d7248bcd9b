package query

import "slices"

// A turn is a start of a function: in a state of a machine, or on its own.
type turn struct {
	function string
	state    *state
}

// succession tells which functions can start next, with no other function in between.
type succession struct {
	*behaviour
	after map[turn][]turn
}

func (s *succession) first(entry string) []turn {
	search := s.newSearch()
	if s.isActor(entry) {
		search.begin(entry)
	} else {
		search.fire(entry, s.outside[entry], map[string]bool{})
	}
	return search.found
}

func (s *succession) next(t turn) []turn {
	if found, ok := s.after[t]; ok {
		return found
	}
	search := s.newSearch()
	for _, e := range slices.Concat(s.effects[t.function], s.onSuccess[t.function]) {
		search.follow(e)
	}
	if t.state != nil {
		search.leave(t.state)
	}
	s.after[t] = search.found
	return search.found
}

// search goes through services and states, in program order, and stops at functions.
type search struct {
	*behaviour
	found []turn
	seen  map[any]bool
}

func (s *succession) newSearch() *search {
	return &search{behaviour: s.behaviour, seen: map[any]bool{}}
}

func (s *search) isNew(key any) bool {
	seen := s.seen[key]
	s.seen[key] = true
	return !seen
}

func (s *search) add(t turn) {
	if s.isNew(t) && s.isOwn(t.function) {
		s.found = append(s.found, t)
	}
}

func (s *search) begin(id string) {
	switch s.nodes[id].Kind {
	case kindFunction:
		s.add(turn{function: id})
	case kindMachine:
		s.enter(s.machines[id])
	}
}

func (s *search) follow(e effect) {
	if s.isActor(e.target) {
		s.begin(e.target)
	} else {
		s.fire(e.target, e.route, map[string]bool{})
	}
}

func (s *search) fire(source string, r route, passed map[string]bool) {
	passed[source] = true
	for _, target := range r[source] {
		if s.isActor(target) {
			s.begin(target)
		} else if !passed[target] {
			s.fire(target, r, passed)
		}
	}
}

func (s *search) enter(st *state) {
	if st == nil || !s.isNew(st) {
		return
	}
	waits := len(st.branches) > 0
	for _, e := range st.effects {
		if s.isRelayed(e) && s.isOwn(e.target) {
			s.add(turn{e.target, st})
			waits = true
		} else {
			s.follow(e)
		}
	}
	for _, branch := range st.branches {
		s.enter(branch)
	}
	if !waits {
		s.leave(st)
	}
}

func (s *search) leave(st *state) {
	for _, option := range st.options {
		s.enter(option.to)
	}
	s.enter(st.next.to)
	if st.next.to == nil && st.kind != "choice" && st.parent != nil {
		s.leave(st.parent)
	}
	for _, catcher := range st.catchers {
		s.enter(catcher)
	}
}
