package skeleton

import (
	_ "embed"
	"strings"
	"sync"
)

// Levels is the text of the file that says at which kinds recipes are compared.
//
//go:embed levels.txt
var Levels string

// Technique is a kind of action that changes the food. The zero value is mere handling.
type Technique struct {
	Name string
	Rank Rank
	Bit  Techniques
}

// Rank says how much a technique shapes a dish.
type Rank int

// The ranks, in rising order.
const (
	Handling Rank = iota
	Everyday
	Working
	Heating
)

// level maps each listed kind to the name that it counts as.
type level map[string]string

func (l level) of(name string, kinds []string) string {
	if found, ok := l[name]; ok {
		return found
	}
	for _, kind := range kinds {
		if found, ok := l[kind]; ok {
			return found
		}
	}
	return ""
}

type knowledge struct {
	sections            map[string]level
	actions             level
	techniques          []Technique // by the place of their bits
	byName              map[string]Technique
	heating, unspecific Techniques
}

var known = sync.OnceValue(func() *knowledge {
	k := &knowledge{sections: map[string]level{}, actions: level{}, byName: map[string]Technique{}}
	ranks := map[string]Rank{"heating": Heating, "working": Working, "everyday": Everyday}
	section := ""
	for line := range strings.Lines(Levels) {
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			section = strings.Trim(line, "[]")
			k.sections[section] = level{}
		default:
			for entry := range strings.SplitSeq(line, ", ") {
				k.add(section, ranks[section], strings.Split(entry, " = "))
			}
		}
	}
	for name := range k.sections["unspecific"] {
		k.unspecific |= k.byName[name].Bit
	}
	return k
})

func (k *knowledge) add(section string, rank Rank, names []string) {
	for _, name := range names {
		k.sections[section][name] = names[0]
		if rank != Handling {
			k.actions[name] = names[0]
		}
	}
	if rank == Handling {
		return
	}
	t := Technique{Name: names[0], Rank: rank, Bit: 1 << len(k.techniques)}
	k.techniques, k.byName[t.Name] = append(k.techniques, t), t
	if rank == Heating {
		k.heating |= t.Bit
	}
}

// Named returns the technique with a name, or else the zero value.
func Named(name string) Technique { return known().byName[name] }

// IsMain reports whether a group is one around which a dish is built.
func IsMain(group string) bool { return known().sections["mains"][group] != "" }

// IsParticular reports whether a technique is done to a food or two, rather than to the whole dish.
func IsParticular(technique string) bool { return known().sections["particular"][technique] != "" }
