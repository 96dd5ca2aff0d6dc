// Package kinds is the taxonomy of foods, tools and actions: dice is a kind of
// cut, and a shallot is a kind of onion. It brings the words of a recipe or a
// search to their dictionary form, the term, and says what a term is a kind of.
//
// Foods, tools and actions are separate name spaces, so the food "butter" and
// the action "butter" have nothing to do with each other. The concept types
// ActionPart, FoodAction and ToolAction share that of Action. Other types have
// no kinds.
package kinds
