package main

import (
	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
)

// app holds the settings that all commands share, and opens what they name.
type app struct {
	configFile    string
	storeLocation string
	kindsFile     string
	modelFile     string
	secrets       config.Secrets
}
