// Command seal calibrates a trained network and writes its model file.
//
//	seal SECTIONS HELD_OUT.conllu OUT
//
// SECTIONS is a folder with a file for each section.
package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/recipeflow/recipeflow/pipeline/internal/conllu"
	"github.com/recipeflow/recipeflow/pipeline/internal/modelfile"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural"
)

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "seal:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 3 {
		return errors.New("usage: seal SECTIONS HELD_OUT.conllu OUT")
	}
	file, err := gather(args[0])
	if err != nil {
		return err
	}
	model, err := neural.New(file)
	if err != nil {
		return err
	}
	text, err := os.ReadFile(args[1])
	if err != nil {
		return err
	}
	heldOut, err := conllu.Read(bytes.NewReader(text))
	if err != nil {
		return fmt.Errorf("%s: %w", args[1], err)
	}
	if err := file.PutJSON(neural.CalibrationSection, model.Calibrate(heldOut)); err != nil {
		return err
	}
	return os.WriteFile(args[2], file.Encode(), 0o644)
}

func gather(folder string) (*modelfile.File, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	file := &modelfile.File{Kind: neural.Kind, Sections: map[string][]byte{neural.CalibrationSection: []byte("{}")}}
	for _, entry := range entries {
		if file.Sections[entry.Name()], err = os.ReadFile(filepath.Join(folder, entry.Name())); err != nil {
			return nil, err
		}
	}
	return file, nil
}
