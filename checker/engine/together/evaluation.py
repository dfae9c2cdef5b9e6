"""Evaluates a rule on joined items."""

from checker.engine.evaluation import Evaluation
from checker.engine.facts import WORST_CASES
from checker.engine.facts.answers import Answer
from checker.engine.together.source import JoinedSource
from checker.engine.values import Value


class JoinedEvaluation(Evaluation):
    """A definition that a `worst_case` has worked out on these very items is not worked out again."""

    source: JoinedSource

    def look_up(self, name: str) -> Value:
        parts = self.source.items.parts
        if name in self.definitions and WORST_CASES in parts[0].answers:
            key = name, self.definitions.meaning(name)[1]
            if all(key in part.answers.get(WORST_CASES, ()) for part in parts):
                answers = [Answer(*part.answers[WORST_CASES][key]) for part in parts]
                return self.names.setdefault(name, self.source.noted(self.source.items.joined(answers)))
        return super().look_up(name)
