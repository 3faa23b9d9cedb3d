"""Finds the example tanker's stern of least delivered power at equal displacement, with SciPy.

usage: python3 least_power.py [BEST.stl]
"""

import json
import sys
from pathlib import Path

import numpy as np
from scipy.optimize import minimize

PACKAGE = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(PACKAGE / "python"))
import sternflow

HULL = PACKAGE / "hulls" / "tanker.json"
CONFIG = {"controls": ["frames", "fullness", "buttock-slope", "stern-bulb", "lackenby"]}

with sternflow.Server(HULL, reynolds=4.6e6, propeller="auto", config=CONFIG) as server:
    original = server.evaluate()["propulsion"]["deliveredPower"]
    # SLSQP does best with variables and an objective of about one: shares of each control's range, and per cent.
    ranges = np.ptp(server.bounds, axis=1)

    def power(shares):
        return 100 * server.evaluate(shares * ranges)["propulsion"]["deliveredPower"] / original

    def slopes(shares):
        return 100 * ranges * server.gradient(shares * ranges)["deliveredPower"] / original

    def margins(shares):
        """They hold the displacement and the centre of buoyancy, and keep the hull clear of the propeller."""
        return server.constraints(shares * ranges)["margins"]

    found = minimize(
        power,
        np.zeros(len(ranges)),
        jac=slopes,
        bounds=server.bounds / ranges[:, None],
        constraints={"type": "ineq", "fun": margins},
        method="SLSQP",
        options={"ftol": 1e-3},
    )
    if not found.success:
        sys.exit(found.message)
    best = found.x * ranges
    if len(sys.argv) > 1:
        server.save(best, sys.argv[1])
    print(json.dumps({"values": dict(zip(server.names, best)), "percent": found.fun}, indent=2))
