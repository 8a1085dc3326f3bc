"""Finding, installing and running the tools that the build and the checks need."""
