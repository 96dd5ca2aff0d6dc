package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"
)

func (b *bench) resultPath(stage string) string {
	return filepath.Join(b.path("results"), stage+".json")
}

func (b *bench) keep(stage string, result any) error {
	data, err := json.MarshalIndent(result, "", " ")
	if err != nil {
		return err
	}
	draft := b.resultPath(stage) + ".draft"
	if err := os.WriteFile(draft, data, 0o644); err != nil {
		return err
	}
	return os.Rename(draft, b.resultPath(stage))
}

// resultOf returns nil for a stage that has not run.
func resultOf[T any](b *bench, stage string) (*T, error) {
	data, err := os.ReadFile(b.resultPath(stage))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	result := new(T)
	if err == nil {
		err = json.Unmarshal(data, result)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", b.resultPath(stage), err)
	}
	return result, nil
}

// need returns the result of a stage that another builds on.
func need[T any](b *bench, stage string) (*T, error) {
	result, err := resultOf[T](b, stage)
	if result == nil && err == nil {
		err = fmt.Errorf("run the stage %s first", stage)
	}
	return result, err
}

// quantile interpolates between the two nearest values. Of no values it is 0.
func quantile[T time.Duration | float64](values []T, share float64) T {
	if len(values) == 0 {
		return 0
	}
	sorted := slices.Sorted(slices.Values(values))
	whole, part := math.Modf(share * float64(len(sorted)-1))
	below, above := sorted[int(whole)], sorted[min(int(whole)+1, len(sorted)-1)]
	return below + T(part*float64(above-below))
}

func median[T time.Duration | float64](values []T) T { return quantile(values, 0.5) }

// timed returns how long a call takes.
func timed(call func() error) (time.Duration, error) {
	start := time.Now()
	err := call()
	return time.Since(start), err
}

// typical returns the median time of each call. It makes them in turn, so that a slow spell of the
// machine falls on all alike, and each up to so many times until it has spent the budget.
func typical(most int, budget time.Duration, calls ...func() error) (medians []time.Duration, err error) {
	times, spent := make([][]time.Duration, len(calls)), make([]time.Duration, len(calls))
	for range most {
		for i, call := range calls {
			if spent[i] >= budget {
				continue
			}
			took, err := timed(call)
			if err != nil {
				return nil, err
			}
			times[i], spent[i] = append(times[i], took), spent[i]+took
		}
	}
	for _, list := range times {
		medians = append(medians, median(list))
	}
	return medians, nil
}

func folderSize(dir string) (size int64, err error) {
	err = filepath.WalkDir(dir, func(_ string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		info, err := entry.Info()
		if err == nil {
			size += info.Size()
		}
		return err
	})
	return size, err
}
