package main

import (
	"context"
	"crypto/sha256"
	_ "embed"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"
)

//go:embed searches.txt
var searchList string

var searches = linesOf(searchList)

func linesOf(list string) []string {
	return slices.DeleteFunc(strings.Split(list, "\n"), func(line string) bool { return line == "" || line[0] == '#' })
}

// timing is one search on one server.
type timing struct {
	Sentence string
	Hits     int
	Answer   string // a hash of the whole answer
	Took     time.Duration
}

type searchResult struct {
	Searches []timing
	Empty    time.Duration // a request that asks nothing of the store
	Ready    time.Duration
	Resident int64 // at its most, with the mapped pages of the store
}

func (b *bench) searchEmbedded(ctx context.Context) (any, error) {
	results, err := b.searchStores(ctx, storeFolder)
	if err != nil {
		return nil, err
	}
	return results[0], nil
}

// searchTenfold measures the smaller store again, in turn with the larger.
func (b *bench) searchTenfold(ctx context.Context) (any, error) {
	if _, err := need[tenfoldResult](b, "tenfold"); err != nil {
		return nil, err
	}
	return b.searchStores(ctx, storeFolder, largerFolder)
}

// searchStores goes through all searches in rounds, so that no search follows
// itself and a slow spell of the machine falls on all alike.
func (b *bench) searchStores(ctx context.Context, folders ...string) ([]searchResult, error) {
	const rounds = 15
	if _, err := need[importResult](b, "import"); err != nil {
		return nil, err
	}
	trials := make([]*trial, len(folders))
	for i, folder := range folders {
		s, err := b.serve(ctx, b.path(folder))
		if err != nil {
			return nil, err
		}
		defer s.stop()
		trials[i] = &trial{server: s, times: make([][]time.Duration, len(searches)), answers: make([][]byte, len(searches))}
	}
	for range rounds {
		for _, t := range trials {
			if err := t.round(ctx); err != nil {
				return nil, err
			}
		}
	}
	results := make([]searchResult, len(trials))
	for i, t := range trials {
		results[i] = searchResult{Empty: median(t.empty), Ready: t.ready, Resident: memory(t.cmd.Process, "VmHWM")}
		for n, sentence := range searches {
			found, err := timingOf(sentence, t.answers[n], median(t.times[n]))
			if err != nil {
				return nil, err
			}
			results[i].Searches = append(results[i].Searches, found)
		}
	}
	return results, nil
}

type trial struct {
	*server
	times   [][]time.Duration // by search
	answers [][]byte
	empty   []time.Duration
}

func (t *trial) round(ctx context.Context) error {
	for n, sentence := range searches {
		took, err := timed(func() (err error) {
			t.answers[n], err = t.search(ctx, sentence)
			return err
		})
		if err != nil {
			return err
		}
		t.times[n] = append(t.times[n], took)
	}
	for range searches {
		took, err := timed(func() error {
			_, err := t.ask(ctx, "{ __typename }", nil)
			return err
		})
		if err != nil {
			return err
		}
		t.empty = append(t.empty, took)
	}
	return nil
}

func timingOf(sentence string, answer []byte, took time.Duration) (timing, error) {
	var decoded struct {
		Data struct{ Search struct{ TotalCount int } }
	}
	err := json.Unmarshal(answer, &decoded)
	return timing{sentence, decoded.Data.Search.TotalCount, fmt.Sprintf("%x", sha256.Sum256(answer)), took}, err
}
