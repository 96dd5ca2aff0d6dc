package neo4j

import (
	"fmt"
	"slices"
)

const tableBase = 128

// table flattens rows of pairs, as a property cannot nest lists: row i lies from
// number i up to number i+1. Each number takes two items, so that nearly every
// table fits in bytes, which Neo4j reads many times quicker than other lists.
func table(rows [][]int) any {
	numbers := make([]int, len(rows)+1)
	for i, row := range rows {
		numbers[i] = len(numbers)
		numbers = append(numbers, row...)
	}
	numbers[len(rows)] = len(numbers)
	if slices.Max(numbers) < tableBase*tableBase {
		return digits[byte](numbers)
	}
	return digits[int](numbers)
}

func digits[T byte | int](numbers []int) []T {
	items := make([]T, 0, 2*len(numbers))
	for _, n := range numbers {
		items = append(items, T(n/tableBase), T(n%tableBase))
	}
	return items
}

// number returns the expression for one of a table's numbers.
func number(table, at string) string {
	return fmt.Sprintf("(%[1]s[2 * (%[2]s)] * %[3]d + %[1]s[2 * (%[2]s) + 1])", table, at, tableBase)
}

// row returns the loop of i over the pairs in one row of a table. It names
// the very last i, because Neo4j takes range(5, 4, 2) to hold 5.
func row(table, place string) string {
	return fmt.Sprintf("i IN range(%s, %s - 2, 2)", number(table, place), number(table, place+" + 1"))
}

// inRow returns the condition that some pair in a row of one of x's tables meets
// another, which calls it table. Neo4j would read it anew at each mention of the property.
func inRow(name, place, condition string) string {
	return fmt.Sprintf("any(table IN [x.%s] WHERE any(%s WHERE %s))", name, row("table", place), condition)
}
