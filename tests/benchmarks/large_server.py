"""Guidewright with ten times the rings, guide unit sizes and bushing sizes, all competing for each query."""

from dataclasses import replace

from guidewright.knowledge import cylinder, guide_unit
from guidewright.knowledge.bushing.sizes import sizes as bushing_sizes
from guidewright.server.cli import main

COPIES = range(1, 10)

cylinder.rings().extend([replace(ring, width=ring.width + n / 10) for n in COPIES for ring in cylinder.rings()])
guide_unit.sizes().update({f"{name} copy {n}": size for n in COPIES for name, size in guide_unit.sizes().items()})
for rows in bushing_sizes().values():
    rows.extend([row._replace(width=row.width + n / 10) for n in COPIES for row in rows])

main(["serve"])
