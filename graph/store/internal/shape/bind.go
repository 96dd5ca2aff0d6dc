package shape

import "github.com/recipeflow/recipeflow/graph/pattern"

// improve binds the pattern's own nodes from a step on, looking for a cheaper
// match. No step lowers the cost, so a dear start is given up.
func (v *Verifier) improve(step, cost int) {
	top := &v.plan.Top
	if step == len(top.Steps) {
		if !v.anyExtends(top.Without) {
			v.cheapest = cost
		}
		return
	}
	next := &top.Steps[step]
	for _, place := range v.candidates[next.Node] {
		if v.interrupted() || v.tooDear(cost) {
			return
		}
		if v.bound[next.Node] = place; v.isTaken(next, place) || !v.inOrder(next.Links) {
			continue
		}
		total := cost + v.shape.Own(place)
		for i := range next.Links {
			total += v.shape.Height(v.bound[next.Links[i].From]) - v.shape.Height(v.bound[next.Links[i].To])
		}
		if v.tooDear(total) || !v.hold(next.Links) {
			continue
		}
		v.improve(step+1, total)
	}
}

func (v *Verifier) isTaken(step *Step, place int) bool {
	for _, other := range step.Apart {
		if v.bound[other] == place {
			return true
		}
	}
	return false
}

func (v *Verifier) tooDear(cost int) bool {
	return v.cheapest != noMatch && (cost >= v.cheapest || cost > v.ceiling)
}

// inOrder is the part of hold that reads nothing.
func (v *Verifier) inOrder(links []Link) bool {
	for i := range links {
		if v.bound[links[i].From] >= v.bound[links[i].To] {
			return false
		}
	}
	return true
}

func (v *Verifier) anyExtends(extensions []Scope) bool {
	for i := range extensions {
		if scope := &extensions[i]; v.possible(scope) && v.hold(scope.Outer) && v.extends(scope, 0) {
			return true
		}
	}
	return false
}

func (v *Verifier) extends(scope *Scope, step int) bool {
	if step == len(scope.Steps) {
		return !v.anyExtends(scope.Without)
	}
	next := &scope.Steps[step]
	for _, place := range v.candidates[next.Node] {
		if v.interrupted() {
			return false
		}
		if v.bound[next.Node] = place; !v.isTaken(next, place) && v.hold(next.Links) && v.extends(scope, step+1) {
			return true
		}
	}
	return false
}

func (v *Verifier) hold(links []Link) bool {
	for i := range links {
		link := &links[i]
		from, to := v.bound[link.From], v.bound[link.To]
		if from >= to || from < v.shape.cols[colEarliest].at(to) {
			return false
		}
		// A walk has arrived once it is in the target's run, if any path will do.
		arrival := to
		if link.Reach == pattern.Path && len(link.Labels) == 0 {
			arrival = v.shape.cols[colRun].at(to)
		}
		if v.walks++; from < arrival && !v.walk(link, from, arrival, to) {
			return false
		}
	}
	return true
}

// walk reports whether the link allows a way from a place to one from first to last.
func (v *Verifier) walk(link *Link, from, first, last int) bool {
	s := v.shape
	for arc, end := s.Arcs(from); arc < end; arc++ {
		target := s.Target(arc)
		if target > last || v.visited[target] == v.walks || link.labels&(1<<s.cols[colLabel].at(arc)) == 0 {
			continue
		}
		if target >= first {
			return true
		}
		v.visited[target] = v.walks
		stops := link.Reach == pattern.Arc || link.Reach == pattern.Next && s.Traits(target).Performed()
		if !stops && v.walk(link, target, first, last) {
			return true
		}
	}
	return false
}
