package join

import "slices"

// sets is a union-find forest: each member's parent.
type sets []int

func newSets(n int) sets {
	s := make(sets, n)
	for i := range s {
		s[i] = i
	}
	return s
}

func (s sets) find(i int) int {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

// components returns the sets with more than one member.
func (s sets) components() [][]int {
	members := make([][]int, len(s))
	for i := range s {
		root := s.find(i)
		members[root] = append(members[root], i)
	}
	return slices.DeleteFunc(members, func(set []int) bool { return len(set) < 2 })
}
