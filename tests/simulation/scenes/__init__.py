"""Sequences that chance alone would seldom play. The routine goes on around them.

A scene takes the director. It begins and ends with one real incident open and all at work in it,
and the director compares everything with the truth after it.
"""

from tests.simulation.scenes import counting, field, handover, incidents, roster, server

SCENES = [
    scene
    for group in (counting, field, handover, incidents, roster, server)
    for scene in group.SCENES
]
