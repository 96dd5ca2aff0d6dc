package learn

import "fmt"

// Table is a model's place for weights, with the name of their section in its file.
type Table struct {
	Name    string
	Classes int
	Weights **Weights
	// Optional is set if the weights may be nil, and their section missing.
	Optional bool
}

// EncodeTables returns a section for each table.
func EncodeTables(tables []Table) map[string][]byte {
	sections := map[string][]byte{}
	for _, t := range tables {
		if *t.Weights != nil {
			sections[t.Name] = (*t.Weights).Encode()
		}
	}
	return sections
}

// DecodeTables fills each table from its section.
func DecodeTables(tables []Table, sections map[string][]byte) (err error) {
	for _, t := range tables {
		if _, present := sections[t.Name]; t.Optional && !present {
			continue
		}
		if *t.Weights, err = Decode(sections[t.Name], t.Classes); err != nil {
			return fmt.Errorf("section %q: %w", t.Name, err)
		}
	}
	return nil
}
