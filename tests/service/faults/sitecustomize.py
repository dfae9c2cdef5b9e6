"""Put on a service's path, this makes its workers die on a member named `doomed`, and hang on one named `endless`.

One whose name begins with `slow` takes a second, so that a test can catch a chunk in hand.
"""

import os
import sys
import time

if "worker" in sys.orig_argv or "--multiprocessing-fork" in sys.orig_argv:
    from checker.engine.examiner import Examiner

    admit = Examiner.admit

    def faulty(self, member):
        if member.id == "doomed":
            os._exit(1)
        if member.id == "endless":
            time.sleep(3600)
        if member.id.startswith("slow"):
            time.sleep(1)
        return admit(self, member)

    Examiner.admit = faulty
