"""Rebuilds the English model, or one stage of it."""

import argparse
import logging
import sys
from pathlib import Path

import torch

from . import corpus, predict
from .stages import Build


def main() -> None:
    parser = argparse.ArgumentParser(prog="flowtrain", description=__doc__)
    parser.add_argument("data", type=Path, help="a folder with flow/train.conllu and recipes/*.jsonl.gz")
    parser.add_argument("work", type=Path, help="a folder for checkpoints, from which a later run resumes")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--teacher", type=Path, metavar="CONLLU", help="write the teacher's parses of a file to WORK")
    args = parser.parse_args()

    logging.basicConfig(format="%(asctime)s %(message)s")
    logging.getLogger(__package__).setLevel(logging.INFO)
    torch.set_num_threads(args.threads)
    try:
        build = Build(args.data, args.work)
        if args.teacher:
            recipes = list(corpus.read(args.teacher))
            for name, given in (("teacher-words-given.conllu", False), ("teacher-concepts-given.conllu", True)):
                corpus.write(build.work / name, (predict.parse(build.teacher, recipe, given) for recipe in recipes))
        else:
            build.ship(build.student)
    except OSError as error:
        sys.exit(f"flowtrain: {error}")


main()
