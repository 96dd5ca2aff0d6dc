package cores

import (
	"errors"
	"slices"
	"testing"
)

func TestEachDoesEveryJobOnce(t *testing.T) {
	for _, n := range []int{0, 1, 1000} {
		done := make([]int, n)
		err := Each(n, func(job int) error {
			done[job]++
			return nil
		})
		if err != nil || !slices.Equal(done, slices.Repeat([]int{1}, n)) {
			t.Errorf("%d jobs were done %v times: %v", n, done, err)
		}
	}
}

func TestEachReturnsTheFirstFailure(t *testing.T) {
	errs := []error{nil, nil, errors.New("first"), errors.New("second")}
	if err := Each(len(errs), func(job int) error { return errs[job] }); !errors.Is(err, errs[2]) {
		t.Errorf("got %v", err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "odd recipe" {
			t.Errorf("recovered %v", cause)
		}
	}()
	_ = Each(10, func(int) error { panic("odd recipe") })
}
