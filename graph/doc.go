// Package graph defines a recipe and its flow graph: a directed acyclic graph
// of foods, tools and actions whose arcs point the way the food flows.
package graph
