package terminal

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func TestPlainNeutralisesCommands(t *testing.T) {
	if got, want := Plain("a\x1b[2J\u009b\u202e\tb\r\n½\u00a0é"), "a�[2J�� b  ½\u00a0é"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPlainKeepsOffsetsAndPlainJSONKeepsTheValue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.String().Draw(t, "text")
		if plain := Plain(text); utf8.RuneCountInString(plain) != utf8.RuneCountInString(text) || strings.ContainsFunc(plain, isCommand) {
			t.Fatalf("Plain gives %q", plain)
		}
		encoded, _ := json.Marshal(text)
		escaped, back := PlainJSON(encoded), ""
		if err := json.Unmarshal([]byte(escaped), &back); err != nil || back != text || strings.ContainsFunc(escaped, isCommand) {
			t.Fatalf("PlainJSON gives %q, %v", escaped, err)
		}
	})
}
