import gc
import weakref

from checker.jobs import steps
from tests.models import model, request


class Cycle:
    def __init__(self):
        self.itself = self


def test_a_small_job_does_not_keep_the_garbage_of_the_one_before():
    small = request(model())
    steps.plan(small)
    gc.collect(1)
    left = weakref.ref(Cycle())
    steps.plan(small)
    gc.collect(1)
    assert left() is None
