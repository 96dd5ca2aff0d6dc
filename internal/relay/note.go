package relay

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

const noteName = "relay.json"

// Holder describes a process that has a store open. Every version reads it, to
// say who is in the way, so its names must stay.
type Holder struct {
	Command   string `json:"command"`
	Version   string `json:"version"`
	Server    bool   `json:"server"`
	ReadOnly  bool   `json:"readOnly"`
	KindsFile string `json:"kindsFile"` // the absolute path of its --kinds
	Parser    string `json:"parser"`    // the version of its parser, if it has one
}

// note says how to reach a holder. The holder keeps its file locked, so one that
// outlived its process, or was copied with the folder, is known to be void.
type note struct {
	Holder
	Process  int        `json:"process"`
	Protocol string     `json:"protocol"`
	Kinds    string     `json:"kinds"` // the fingerprint of its taxonomy
	Port     int        `json:"port"`
	Key      credential `json:"key"`
}

func (n *note) String() string {
	return fmt.Sprintf("recipeflow %s (process %d)", n.Command, n.Process)
}

func (n *note) refuseWrite() error {
	return fmt.Errorf("%s has the store and is read-only; to change the store, stop it or start it without --read-only", n)
}

// HolderOf returns the process that lends the store in a folder, or nil.
func HolderOf(dir string) *Holder {
	if n := readNote(dir); n != nil {
		return &n.Holder
	}
	return nil
}

// readNote returns nil unless a living process has left a whole note.
func readNote(dir string) *note {
	file, err := os.Open(filepath.Join(dir, noteName))
	if err != nil {
		return nil
	}
	defer file.Close()
	var n note
	if !isLocked(file) || json.NewDecoder(io.LimitReader(file, 1<<20)).Decode(&n) != nil {
		return nil
	}
	return &n
}

// post leaves the note in a folder, until withdraw is called or the process ends.
func (n *note) post(dir string) (withdraw func(), err error) {
	path := filepath.Join(dir, noteName)
	_ = os.Remove(path) // Only a new file is sure to be the owner's alone.
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return nil, err
	}
	withdraw = func() {
		file.Close()
		_ = os.Remove(path) // It is void once it is closed.
	}
	if err := errors.Join(lock(file), json.NewEncoder(file).Encode(n)); err != nil {
		withdraw()
		return nil, err
	}
	return withdraw, nil
}
