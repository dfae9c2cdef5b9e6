"""Plates for the tests, and a plain linear program to compare with."""

import numpy as np
from scipy.optimize import linprog

from checker.solver.plate.laminate import Laminate
from tests.models import model

CONCRETE = {"dbn-2009": "C25/30", "sp63-2018": "B25", "snip-1984": "B25"}


def layer(direction, z, d=12, spacing=200, steel="A500C"):
    return {"steel": steel, "d": d, "spacing": spacing, "z": z, "direction": direction}


MESHES = [layer("x", 36), layer("y", 48), layer("x", 164), layer("y", 152)]
WALL = {"kind": "wall", "length": 3000, "effective_length": 3000, "support": "continuous"}


def plate(*rows, code="dbn-2009", section=None, project=None, **member):
    shape = {"shape": "slab", "h": 200, "concrete": CONCRETE[code], "layers": MESHES}
    section = {"b": None, "bars": None, "links": None} | shape | (section or {})
    usual = {"kind": "slab", "length": None, "support": None, "environment": "indoor", "creep": 2}
    return model(*rows, section=section, project={"code": code} | (project or {}), **usual | member)


def laminate(areas, h=200, a=35, strengths=(435,) * 4, turn=0.0):
    """Areas in mm²/m: bottom x and y, then top x and y."""
    return Laminate(
        h, np.array([a, a, h - a, h - a], float), np.radians([0, 90, 0, 90]) + turn, np.array(areas) / 1000,
        np.array(strengths, float), np.minimum(strengths, 400.0), np.full(4, 2e5),
    )  # fmt: skip


def linear_program(section, forces, strength, layers=40, planes=64):
    """The utilisation, with each layer's cone replaced by tangent planes."""
    h, angles = section.h, np.arange(planes) * np.pi / planes
    normal = np.kron(np.eye(layers), np.column_stack([np.cos(angles) ** 2, np.sin(angles) ** 2, np.sin(2 * angles)]))
    levers = 0.5 - (np.arange(layers) + 0.5) / layers
    concrete = np.kron(np.array([np.ones(layers), levers]) / layers, np.eye(3))
    cos, sin = np.cos(section.angle), np.sin(section.angle)
    pull = np.array([cos**2, sin**2, sin * cos]) * section.area / h
    load = np.asarray(forces) / np.repeat([h, h * h], 3)
    balance = np.hstack([concrete, np.vstack([pull, pull * (0.5 - section.z / h)]), -load[:, None]])
    limits = np.pad(np.vstack([normal, -normal]), ((0, 0), (0, len(cos) + 1)))
    bounds = [(None, None)] * (3 * layers) + [*zip(-section.compression, section.tension, strict=True), (0, None)]
    cost = -np.eye(len(bounds))[-1]
    return -1 / linprog(cost, limits, np.repeat([0, strength], len(normal)), balance, np.zeros(6), bounds).fun
