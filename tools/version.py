"""The installed version, for the server's handshake and for reports."""

from importlib.metadata import version

VERSION = version("guidewright")
