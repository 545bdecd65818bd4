"""The errors that the library raises on purpose."""


class AcquaintanceError(Exception):
    """Base of every error whose message is meant for the user."""


class ParameterError(AcquaintanceError, ValueError):
    """An argument is outside its domain."""


class ReadError(AcquaintanceError, ValueError):
    """A file is not a network or a stored result that can be read with certainty."""


class UnreachableError(AcquaintanceError, RuntimeError):
    """The soft-cutoff model did not reach its link count within the allowed effort."""


class TooLargeError(AcquaintanceError, MemoryError):
    """A request needs more memory than this process may use."""
