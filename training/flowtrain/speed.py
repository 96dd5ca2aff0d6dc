"""Compares the parser's CPU time with that of a BERT-base forward pass over the same recipes."""

import argparse
import gzip
import json
import os
import resource
import subprocess
import tempfile
import time
from itertools import islice
from pathlib import Path

import torch
from transformers import AutoModel, AutoTokenizer

PARSER_REPEATS, TURNS = 30, 3


def parser_seconds(binary: Path, lines: list[str]) -> float:
    """Return the CPU time of a whole run: starting, reading, parsing and printing."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "recipes.jsonl")
        path.write_text("".join(lines), encoding="utf-8")
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        one_core = os.environ | {"GOMAXPROCS": "1"}
        subprocess.run([binary.resolve(), "parse", path], stdout=subprocess.DEVNULL, env=one_core, check=True)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


@torch.inference_mode()
def bert_seconds(bert: torch.nn.Module, inputs: list[torch.Tensor]) -> float:
    began = time.process_time()
    for pieces in inputs:
        bert(pieces)
    return time.process_time() - began


def main() -> None:
    parser = argparse.ArgumentParser(prog="flowtrain.speed", description=__doc__)
    parser.add_argument("recipeflow", type=Path, help="the built binary")
    parser.add_argument("recipes", type=Path, help="schema.org recipes, as gzipped JSON Lines")
    parser.add_argument("--count", type=int, default=40)
    args = parser.parse_args()

    torch.set_num_threads(1)
    with gzip.open(args.recipes, "rt", encoding="utf-8") as file:
        lines = list(islice(file, args.count))
    name = "google-bert/bert-base-uncased"
    tokenizer, bert = AutoTokenizer.from_pretrained(name), AutoModel.from_pretrained(name).eval()
    texts = (" ".join(json.loads(line)["recipeInstructions"]) for line in lines)
    inputs = [tokenizer(text, truncation=True, return_tensors="pt")["input_ids"] for text in texts]
    bert_seconds(bert, inputs[:2])
    print(f"{len(lines)} recipes of {sum(i.numel() for i in inputs) / len(lines):.0f} subwords on average")
    # Taking turns lets a busy machine slow both alike.
    for _ in range(TURNS):
        ours = parser_seconds(args.recipeflow, lines * PARSER_REPEATS) / PARSER_REPEATS / len(lines)
        theirs = bert_seconds(bert, inputs) / len(lines)
        print(f"recipeflow {ours * 1e3:.2f} ms, BERT-base {theirs * 1e3:.0f} ms: {theirs / ours:.0f} times as fast")


if __name__ == "__main__":
    main()
