"""Finds a stern of less resistance, with SciPy's SLSQP if it is installed and a compass search if not.

usage: python3 optimize.py sternflow serve HULL [OPTIONS]
"""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "python"))
import sternflow


def search(server):
    original = server.evaluate()

    def resistance(values):
        """Per cent of the original's."""
        return 100 * server.evaluate(values)["rV"] / original["rV"]

    def gradient(values):
        return [100 * slope / original["rV"] for slope in server.gradient(values)["rV"]]

    def spare_volume(values):
        return 100 * (server.particulars(values)["volume"] / original["hull"]["volume"] - 1)

    best = [0.0] * len(server.bounds)
    try:
        from scipy.optimize import minimize
    except ImportError:
        for share in (0.5, 0.25):
            for axis, (lower, upper) in enumerate(server.bounds):
                moved = [min(max(best[axis] + share * end, lower), upper) for end in (lower, upper)]
                trials = [best[:axis] + [value] + best[axis + 1 :] for value in moved]
                best = min([best] + [trial for trial in trials if spare_volume(trial) >= 0], key=resistance)
    else:
        best = minimize(
            resistance,
            best,
            jac=gradient,
            bounds=server.bounds,
            constraints={"type": "ineq", "fun": spare_volume},
            method="SLSQP",
            options={"maxiter": 8, "ftol": 0.01},
        ).x
    return {"values": list(best), "percent": resistance(best), "spareVolume": spare_volume(best)}


if len(sys.argv) < 2:
    sys.exit(__doc__)
try:
    with sternflow.Server.from_arguments(sys.argv[1:]) as server:
        print(json.dumps(search(server)))
except sternflow.SternflowError as error:
    sys.exit(f"error: {error}")
