// Package learn trains and stores log-linear models over hashed features.
package learn

// Atom is a hashed value that features are made of, such as a word or a distance.
type Atom uint64

// Text returns the atom of a string: its FNV-1a hash.
func Text(s string) Atom {
	h := Atom(14695981039346656037)
	for i := range len(s) {
		h = (h ^ Atom(s[i])) * 1099511628211
	}
	return h
}

// Flag returns the atom of a truth value.
func Flag(b bool) Atom {
	if b {
		return 1
	}
	return 0
}

// Bucket returns the atom of a count or distance: exact up to 4, then ever coarser.
func Bucket(n int) Atom {
	if n < 0 {
		return -Bucket(-n)
	}
	bucket := min(n, 4)
	for limit := 4; n > limit && limit < 64; limit += limit/2 + 1 {
		bucket++
	}
	return Atom(bucket)
}

// And returns the atom of an ordered pair.
func (a Atom) And(b Atom) Atom {
	h := (a*0x9e3779b97f4a7c15 + b + 1) * 0xbf58476d1ce4e5b9
	return h ^ h>>29
}

// Feature is a template with its values, hashed.
type Feature uint32

// Features collects the features of one decision. Templates are numbered by the
// order of the calls, so each decision must make the same calls in the same
// order, and a change to them needs a new kind of model file.
type Features struct {
	List     []Feature
	template Atom
}

// Reset starts a decision. Those of different groups share no features.
func (f *Features) Reset(group Atom) {
	f.List = f.List[:0]
	f.Group(group)
}

// Group starts another run of templates within a decision.
func (f *Features) Group(group Atom) { f.template = group.And(0) }

// Add adds the conjunction of some atoms.
func (f *Features) Add(atoms ...Atom) {
	f.template++
	h := f.template
	for _, a := range atoms {
		h = h.And(a)
	}
	f.List = append(f.List, Feature(h>>32))
}

// AddEach adds one feature for each item, in conjunction with context.
func (f *Features) AddEach(context Atom, items []Atom) {
	f.template++
	h := f.template.And(context)
	for _, item := range items {
		f.List = append(f.List, Feature(h.And(item)>>32))
	}
}
