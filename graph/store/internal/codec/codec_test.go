package codec

import (
	"errors"
	"hash/crc32"
	"reflect"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph/internal/sample"
)

func TestRoundTrip(t *testing.T) {
	s := sample.New(1)
	for range 300 {
		want := s.Recipe("id", s.IntN(200))
		if got, err := Decode(Encode(want)); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("got %+v, %v\nwant %+v", got, err, want)
		}
	}
}

func TestDamageIsNoticed(t *testing.T) {
	data := Encode(sample.New(1).Recipe("id", 10))
	for i := range data {
		flipped := slices.Clone(data)
		flipped[i] ^= 1 << (i % 8)
		for _, bad := range [][]byte{data[:i], flipped} {
			if _, err := Decode(bad); !errors.Is(err, ErrMalformed) {
				t.Fatalf("damage at byte %d: %v", i, err)
			}
		}
		if _, err := decode(data[:i]); (err == nil) != (i == len(data)-crc32.Size) {
			t.Fatalf("%d bytes without their checksum: %v", i, err)
		}
	}
}

// FuzzDecode goes past the checksum, which would turn nearly every input away.
func FuzzDecode(f *testing.F) {
	s := sample.New(1)
	for n := range 4 {
		data := Encode(s.Recipe("id", n))
		f.Add(data[:len(data)-crc32.Size])
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := decode(data)
		if err != nil || r.Validate() != nil {
			return
		}
		encoded := Encode(r)
		if again, err := Decode(encoded); err != nil || !slices.Equal(Encode(again), encoded) {
			t.Errorf("%+v came back as %+v, %v", r, again, err)
		}
	})
}
