package collection

import (
	"cmp"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/pattern"
)

// Pattern is a [pattern.Pattern] as clients write it, with units on its bounds.
type Pattern struct {
	Nodes   []NodePattern  `json:"nodes"`
	Links   []pattern.Link `json:"links,omitempty"`
	Without []Pattern      `json:"without,omitempty"`
}

// NodePattern is a [pattern.Node] as clients write it.
type NodePattern struct {
	Name        string             `json:"name"`
	Type        graph.ConceptType  `json:"type,omitempty"`
	Is          []string           `json:"is,omitempty"`
	Exactly     []string           `json:"exactly,omitempty"`
	Entry       bool               `json:"entry,omitempty"`
	Duration    *DurationBounds    `json:"duration,omitempty"`
	Temperature *TemperatureBounds `json:"temperature,omitempty"`
}

// DurationBounds limits a length of time.
type DurationBounds struct {
	pattern.Bounds
	Unit TimeUnit `json:"unit"`
}

// TemperatureBounds limits a temperature.
type TemperatureBounds struct {
	pattern.Bounds
	Unit TemperatureUnit `json:"unit"`
}

// Compile returns the pattern with its bounds in seconds and degrees Celsius.
func (p *Pattern) Compile() pattern.Pattern {
	compiled := pattern.Pattern{Links: p.Links}
	for _, n := range p.Nodes {
		node := pattern.Node{Name: n.Name, Type: n.Type, Is: n.Is, Exactly: n.Exactly, Entry: n.Entry}
		if n.Duration != nil {
			node.Seconds = convert(n.Duration.Bounds, n.Duration.Unit.toSeconds)
		}
		if n.Temperature != nil {
			node.Celsius = convert(n.Temperature.Bounds, n.Temperature.Unit.toCelsius)
		}
		compiled.Nodes = append(compiled.Nodes, node)
	}
	for i := range p.Without {
		compiled.Without = append(compiled.Without, p.Without[i].Compile())
	}
	return compiled
}

func convert(bounds pattern.Bounds, to func(float64) float64) *pattern.Bounds {
	for _, bound := range []**float64{&bounds.AtLeast, &bounds.Above, &bounds.AtMost, &bounds.Below} {
		if *bound != nil {
			*bound = new(to(**bound))
		}
	}
	return &bounds
}

// writePattern is the inverse of Compile.
func writePattern(p *pattern.Pattern) Pattern {
	written := Pattern{Nodes: []NodePattern{}}
	for _, n := range p.Nodes {
		node := NodePattern{Name: n.Name, Type: n.Type, Is: n.Is, Exactly: n.Exactly, Entry: n.Entry}
		if n.Seconds != nil {
			node.Duration = &DurationBounds{*n.Seconds, seconds}
		}
		if n.Celsius != nil {
			node.Temperature = &TemperatureBounds{*n.Celsius, Celsius}
		}
		written.Nodes = append(written.Nodes, node)
	}
	for _, link := range p.Links {
		link.Reach = cmp.Or(link.Reach, pattern.Path)
		written.Links = append(written.Links, link)
	}
	for i := range p.Without {
		written.Without = append(written.Without, writePattern(&p.Without[i]))
	}
	return written
}
