"""Trains the English model: a fine-tuned teacher labels recipes for a small student."""
