"""The steps that turn ``site/`` and the package into a deployable folder."""
