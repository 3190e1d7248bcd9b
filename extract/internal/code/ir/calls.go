package ir

var (
	callRow         = &relation{"call", "ppp"}
	callMethodRow   = &relation{"call_method", "ppps"}
	callComputedRow = &relation{"call_computed", "pppp"}
	callOnRow       = &relation{"call_on", "pppp"}
	constructRow    = &relation{"construct", "ppp"}
	iterateRow      = &relation{"iterate", "pppp"}
	throwRow        = &relation{"throw", "ppp"}
	catchRow        = &relation{"catch", "ppp"}
	protectedByRow  = &relation{"protected_by", "pp"}
	argRow          = &relation{"arg", "pip"}
	spreadArgRow    = &relation{"spread_arg", "pip"}
	argCountRow     = &relation{"arg_count", "pi"}
	resultUseRow    = &relation{"result_use", "pn"}
)

// Call makes the site callee(...). Like every site it needs a line (At) and its ArgCount.
func (u *Unit) Call(procedure, callee Point) Point { return u.define(callRow, "", procedure, callee) }

// CallMethod makes the site receiver.key(...).
func (u *Unit) CallMethod(procedure, receiver Point, key string) Point {
	return u.define(callMethodRow, key, procedure, receiver)
}

// CallComputed makes the site receiver[key](...).
func (u *Unit) CallComputed(procedure, receiver, key Point) Point {
	return u.define(callComputedRow, "", procedure, receiver, key)
}

// CallOn makes a site that calls callee on receiver.
func (u *Unit) CallOn(procedure, callee, receiver Point) Point {
	return u.define(callOnRow, "", procedure, callee, receiver)
}

// Construct makes the site new callee(...).
func (u *Unit) Construct(procedure, callee Point) Point {
	return u.define(constructRow, "", procedure, callee)
}

// Iterate makes the site of a loop that calls the closure body with each item of collection.
func (u *Unit) Iterate(procedure, collection, body Point) Point {
	return u.define(iterateRow, "", procedure, collection, body)
}

// Throw makes the site that throws a value.
func (u *Unit) Throw(procedure, thrown Point) Point { return u.define(throwRow, "", procedure, thrown) }

// Catch makes a region the handler of some sites, and gives the variable for what they throw.
func (u *Unit) Catch(procedure, region Point, sites []Point) Point {
	caught := u.Constant(procedure, Unknown)
	u.add(catchRow, "", procedure, region, caught)
	for _, site := range sites {
		u.add(protectedByRow, "", site, region)
	}
	return caught
}

// Arg gives a site an argument.
func (u *Unit) Arg(site Point, index int, variable Point) {
	u.add(argRow, "", site, Point(index), variable)
}

// SpreadArg gives a site an array's items as the arguments from index on.
func (u *Unit) SpreadArg(site Point, index int, variable Point) {
	u.add(spreadArgRow, "", site, Point(index), variable)
}

// ArgCount says how many arguments a site is certain to have.
func (u *Unit) ArgCount(site Point, count int) { u.add(argCountRow, "", site, Point(count)) }

// ResultUse says that a site's result is /discarded, /awaited or /returned.
func (u *Unit) ResultUse(site Point, use string) { u.add(resultUseRow, use, site) }
