package main

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const mainPackage = "./cmd/recipeflow"

type target struct{ system, processor string }

// archive returns the name and the content of the target's archive.
func (t target) archive(version string) (name string, content []byte, err error) {
	manual, err := readFiles("LICENSE", "README.md", "docs", "deploy")
	if err != nil {
		return "", nil, err
	}
	licences, err := t.licences()
	if err != nil {
		return "", nil, err
	}
	program, err := t.build(version)
	if err != nil {
		return "", nil, err
	}
	folder, pack, extension := fmt.Sprintf("recipeflow_%s_%s_%s", version, t.system, t.processor), packTar, ".tar.gz"
	if t.system == "windows" {
		program.name, pack, extension = program.name+".exe", packZip, ".zip"
	}
	content, err = pack(folder, slices.Concat([]file{program}, manual, licences))
	return folder + extension, content, err
}

func (t target) build(version string) (file, error) {
	scratch, err := os.MkdirTemp("", "recipeflow-release")
	if err != nil {
		return file{}, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, "recipeflow")
	if _, err := t.goTool("build", "-trimpath", "-ldflags=-s -w -X main.stampedVersion="+version, "-o", path, mainPackage); err != nil {
		return file{}, err
	}
	content, err := os.ReadFile(path)
	return file{"recipeflow", 0o755, content}, err
}

// environment overrides each of the builder's own settings that would change a binary.
func (t target) environment() []string {
	return []string{
		"GOOS=" + t.system, "GOARCH=" + t.processor, "CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0",
		"GOFLAGS=-buildvcs=false", "GOEXPERIMENT=", "GOFIPS140=off", "GOWORK=off",
	}
}

func (t target) goTool(args ...string) (string, error) { return run(t.environment(), "go", args...) }

func run(env []string, program string, args ...string) (string, error) {
	cmd := exec.Command(program, args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), env...), os.Stderr
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w", program, args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}

// readFiles reads files and folders, but nothing hidden: deploy/.env may hold a password.
func readFiles(roots ...string) (files []file, err error) {
	for _, root := range roots {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.Contains(filepath.ToSlash(path), "/.") {
				return err
			}
			content, err := os.ReadFile(path)
			files = append(files, file{filepath.ToSlash(path), 0o644, content})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}
