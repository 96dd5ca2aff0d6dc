package kinds

import "testing"

func TestBuiltinLoads(t *testing.T) {
	if _, err := loadBuiltin(); err != nil {
		t.Fatal(err)
	}
}
