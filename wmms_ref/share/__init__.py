"""Weighted maximin shares: exact, or between honest bounds when time runs out."""

from wmms_ref.share.exact import Share, shares

__all__ = ["Share", "shares"]
