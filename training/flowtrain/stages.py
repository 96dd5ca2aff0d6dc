"""The stages of a rebuild. Each keeps its result in the work folder, and is skipped if that is there."""

import gzip
import logging
import pickle
import random
import subprocess
import tempfile
from functools import cached_property
from itertools import islice
from pathlib import Path

import torch

from . import corpus, export, fit, pool, predict, vocabulary
from .drills import drill
from .example import Example, from_gold
from .student import Student
from .teacher import Teacher

PROJECT = Path(__file__).resolve().parents[2]
NEURAL = PROJECT / "pipeline/internal/neural"

TEACHER_EPOCHS, TEACHER_BATCH, TEACHER_DRILLS = 18, 320, 500
SHARDS, SHARD_SIZE, TEMPERATURE = 24, 500, 1.3
STUDENT_ROUNDS, STUDENT_BATCH, LESSONS_A_ROUND, STUDENT_DRILLS = 70, 1500, 2000, 400
HELD_OUT = 10  # the student is calibrated on one labelled recipe in ten, which only the teacher learns from

log = logging.getLogger(__name__)


def _split_words(json_lines: bytes, path: Path) -> None:
    done = subprocess.run(
        ["go", "run", "./cmd/words"], cwd=NEURAL, input=json_lines, stdout=subprocess.PIPE, check=True
    )
    _keep(path, done.stdout)


def _keep(path: Path, content: bytes) -> None:
    """Write a file whole or not at all."""
    path.with_suffix(".part").write_bytes(content)
    path.with_suffix(".part").replace(path)


def _drills(count: int, rng: random.Random) -> list[Example]:
    return [from_gold(drill(rng)) for _ in range(count)]


class Build:
    def __init__(self, data: Path, work: Path) -> None:
        self.data, self.work = data, work.resolve()
        self.gold = list(corpus.read(data / "flow/train.conllu"))
        self.work.mkdir(parents=True, exist_ok=True)

    def unlabelled(self) -> list[pool.Steps]:
        path = self.work / "words.jsonl"
        if not path.exists():
            parts = sorted(self.data.glob("recipes/*.jsonl.gz"))
            if not parts:
                raise FileNotFoundError(f"no recipes/*.jsonl.gz in {self.data}")
            _split_words(b"".join(gzip.decompress(part.read_bytes()) for part in parts), path)
        return pool.read(path)

    @cached_property
    def sample(self) -> list[corpus.Recipe]:
        return list(islice(pool.sample(self.unlabelled()), SHARDS * SHARD_SIZE))

    @cached_property
    def teacher(self) -> Teacher:
        torch.manual_seed(0)
        teacher, examples = Teacher(), [from_gold(recipe) for recipe in self.gold]

        def train(on: list[Example], epochs: int, rate: float, checkpoint: str) -> None:
            def draw(epoch: int) -> fit.Epoch:
                return fit.batches(random.Random(epoch).sample(on, len(on)), TEACHER_BATCH)

            groups = teacher.parameter_groups(rate)
            optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
            fit.fit(teacher, optimizer, epochs, draw, self.work / checkpoint)

        train(examples, TEACHER_EPOCHS, 1, "teacher.pt")
        train(examples + _drills(TEACHER_DRILLS, random.Random(-1)), 1, 0.25, "drilled-teacher.pt")
        return teacher

    def shard(self, number: int) -> list[Example]:
        """Return some recipes as the teacher labels them."""
        path = self.work / f"lessons-{number}.pickle"
        if not path.exists():
            teacher, recipes = self.teacher, self.sample[number * SHARD_SIZE :][:SHARD_SIZE]
            with fit.fast_arithmetic():
                parts = [predict.lessons(teacher, recipes[i : i + 6], TEMPERATURE) for i in range(0, len(recipes), 6)]
            _keep(path, pickle.dumps([example for part in parts for example in part]))
            log.info("labelled shard %d of %d", number + 1, SHARDS)
        examples: list[Example] = pickle.loads(path.read_bytes())
        return examples

    @cached_property
    def lessons(self) -> list[Example]:
        return [example for number in range(SHARDS) for example in self.shard(number)]

    def untrained_student(self) -> Student:
        path = self.work / "vocabulary.pt"
        if not path.exists():
            torch.manual_seed(0)
            words, vectors = vocabulary.build([*map(pool.recipe_of, self.unlabelled()), *self.sample, *self.gold])
            torch.save({"entries": words.entries, "vectors": vectors}, path)
        saved = torch.load(path)
        torch.manual_seed(0)
        return Student(vocabulary.Vocabulary(saved["entries"]), saved["vectors"])

    @cached_property
    def student(self) -> Student:
        student = self.untrained_student()
        gold = [from_gold(recipe) for n, recipe in enumerate(self.gold) if n % HELD_OUT]
        optimizer = torch.optim.AdamW(student.parameters(), 4e-3, betas=(0.9, 0.98), weight_decay=0.05, fused=True)

        def draw(number: int) -> fit.Epoch:
            rng = random.Random(number)
            chosen = rng.sample(self.lessons, LESSONS_A_ROUND)
            return fit.bucketed(gold + chosen + _drills(STUDENT_DRILLS, rng), STUDENT_BATCH, rng)

        fit.fit(student, optimizer, STUDENT_ROUNDS, draw, self.work / "student.pt")
        return student

    def ship(self, student: Student) -> None:
        """Replace the built-in model, and the results that Go's tests compare it with."""
        held_out, words = self.work / "held-out.conllu", self.work / "reference-words.jsonl"
        corpus.write(held_out, self.gold[::HELD_OUT])
        with tempfile.TemporaryDirectory() as sections:
            export.write_sections(student, Path(sections))
            model = PROJECT / "pipeline/internal/model/english.model"
            subprocess.run(["go", "run", "./cmd/seal", sections, held_out, model], cwd=NEURAL, check=True)
        _split_words((NEURAL / "testdata/recipes.jsonl").read_bytes(), words)
        recipes = [pool.recipe_of(steps) for steps in pool.read(words)]
        export.write_references(student, recipes, NEURAL / "testdata/pytorch.jsonl")
