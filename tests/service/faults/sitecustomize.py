"""Put on a service's path, this makes its workers die on a member named `doomed`, and hang on one named `endless`."""

import os
import sys
import time

if "worker" in sys.orig_argv or "--multiprocessing-fork" in sys.orig_argv:
    from checker.engine.examiner import Examiner

    examine = Examiner.examine

    def faulty(self, member):
        if member.id == "doomed":
            os._exit(1)
        if member.id == "endless":
            time.sleep(3600)
        return examine(self, member)

    Examiner.examine = faulty
