package modelfile

import (
	"crypto/sha256"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var sample = File{Kind: "toy.1", Sections: map[string][]byte{"weights": {1, 2, 3}, "empty": {}}}

func TestRoundTrip(t *testing.T) {
	got, err := Decode(sample.Encode())
	if err != nil || got.Kind != sample.Kind || !reflect.DeepEqual(got.Sections, sample.Sections) {
		t.Fatalf("got %+v, error %v", got, err)
	}
	other, err := Decode((&File{Kind: sample.Kind}).Encode())
	if err != nil || other.Version == got.Version || !strings.HasPrefix(got.Version, "toy.1-") {
		t.Errorf("versions %q and %q, error %v", got.Version, other.Version, err)
	}
}

func TestAnyDamageIsAnError(t *testing.T) {
	data := sample.Encode()
	for i := range data {
		flipped := slices.Clone(data)
		flipped[i] ^= 4
		if _, err := Decode(flipped); err == nil {
			t.Errorf("a change to byte %d went unnoticed", i)
		}
		if _, err := Decode(data[:i]); err == nil {
			t.Errorf("a cut at byte %d went unnoticed", i)
		}
	}
}

func TestAWrongLayoutUnderARightChecksumIsAnError(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// Up to 11 bytes can hold a kind, but no section beside it.
		body := rapid.SliceOfN(rapid.ByteRange(0, 3), 0, 11).Draw(t, "body")
		sum := sha256.Sum256(body)
		f, err := Decode(slices.Concat(sample.Encode()[:checksumAt], sum[:], body))
		if err == nil && len(f.Kind) != len(body)-4 {
			t.Fatalf("%v was read as %+v", body, f)
		}
	})
}
