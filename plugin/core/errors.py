"""The errors that a user can cause and cure. Any other exception is a bug."""


class GeodesyError(Exception):
    """A refusal whose translated message names the cause and the way out."""


class InputError(GeodesyError):
    """The data or the options cannot give a trustworthy result."""


class FormatError(GeodesyError):
    """A file is damaged, ambiguous or not of the expected format."""


class LimitError(GeodesyError):
    """The input is past a stated size limit."""


class OutputError(GeodesyError):
    """A result could not be written."""


class Cancelled(GeodesyError):
    """The user stopped the run."""
