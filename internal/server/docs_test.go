package server

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestTheDocumentedLimitsAreTheRealOnes(t *testing.T) {
	page, err := os.ReadFile("../../docs/api.md")
	if err != nil {
		t.Fatal(err)
	}
	for name, limit := range map[string]int{
		"body": maxBodyBytes, "tokens": maxTokens, "values": maxValues, "depth": maxDepth,
		"selections": maxSelections, "cost": maxCost, "response": maxResponseBytes,
	} {
		if row := fmt.Sprintf("| `%s` | %d |", name, limit); !strings.Contains(string(page), row) {
			t.Errorf("docs/api.md lacks the row %s", row)
		}
	}
}
