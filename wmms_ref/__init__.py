"""Weighted maximin shares for chores, in exact arithmetic, after Li, Wang and Xing (arXiv:2510.06581)."""

from wmms_ref.allocation import Allocation, Bounds, allocate
from wmms_ref.bounding import RatioBound, ratio_bound
from wmms_ref.errors import InputError, InputWarning, TooLargeError, WmmsError
from wmms_ref.files import load, save
from wmms_ref.grouped import Group, GroupedInstance
from wmms_ref.instance import Instance
from wmms_ref.share import Share, shares
from wmms_ref.surd import Surd, sqrt

__all__ = [
    "Allocation",
    "Bounds",
    "Group",
    "GroupedInstance",
    "InputError",
    "InputWarning",
    "Instance",
    "RatioBound",
    "Share",
    "Surd",
    "TooLargeError",
    "WmmsError",
    "allocate",
    "load",
    "ratio_bound",
    "save",
    "shares",
    "sqrt",
]
